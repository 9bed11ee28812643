import { plural } from "../../../base/text/words.ts";
import { type Calibration, ENOUGH_TO_TELL } from "../../../stats/calibrate.ts";
import { isYesOrNo } from "../../../stats/figures.ts";
import { aimOf, describeBias, interpret, judgeClaude } from "../../../stats/interpret.ts";
import { type Content, type Html, html } from "../html.ts";
import type { Pen } from "../pen.ts";
import type { Report } from "../report.ts";
import { errorGap, trackName } from "../wording.ts";
import { betsAnswer } from "./bets.ts";
import { caveatCounts } from "./caveats.ts";
import { dueAnswer } from "./due.ts";
import type { Answer } from "./parts.ts";
import { isInUse } from "./tracks.ts";
import { weekAnswer } from "./week.ts";
import { worksAnswer } from "./works.ts";

const TOO_EARLY = "Too early to say.";

/** The questions that this workspace can answer, each with a sentence. The sections below give the detail. */
export function answers(report: Report, pen: Pen): Html {
  const tracks = report.tracks.filter(isInUse);
  const graded = tracks.filter(({ n }) => n > 0);
  // "Too early" has been said of these tracks just above, so it is repeated only when there is nothing else to say.
  const aimed = graded.some(aimOf) ? graded.filter(aimOf) : graded.slice(0, 1);
  const duels = tracks.filter(({ sideBySide }) => sideBySide);
  const each = <Item extends { name: string }>(
    items: readonly Item[],
    answer: (item: Item) => Answer,
    isNamed = items.length > 1,
  ): Answer[] => items.map((item) => ({ ...answer(item), about: isNamed ? item.name : undefined }));
  const question = (title: string, replies: readonly Answer[], note?: Content): Content =>
    replies.length > 0 &&
    html`<div class="answer"><div><h3>${title}</h3>${note && html`<small>${note}</small>`}</div>
      <div>${replies.map((reply) => sentence(reply, pen))}</div></div>`;
  return html`<section id="answers" class="card" aria-labelledby="answers-title">
    <h2 id="answers-title" class="unseen">In short</h2>
    ${question("What is due?", report.isShared ? [] : [dueAnswer(report, pen)])}
    ${question("Do you beat a naive guess?", each(tracks, skillAnswer), explainBaseline(tracks))}
    ${question("Do you aim high or low?", each(aimed, aimAnswer, tracks.length > 1 && graded.some(aimOf)))}
    ${question(
      "What works?",
      each(report.channels, (channel) => worksAnswer(channel, pen)),
    )}
    ${question("You or Claude?", each(duels, duelAnswer, tracks.length > 1))}
    ${question("How are your bets going?", report.bets.length > 0 ? [betsAnswer(report)] : [])}
    ${question("What is new?", report.week ? [weekAnswer(report.week)] : [])}
  </section>`;
}

function sentence({ about, tone, verdict, detail, aside }: Answer, pen: Pen): Html {
  return html`<p>${about && html`<span class="about">${pen.text(trackName(about))}</span> `}<b class="${tone}">${verdict}</b> ${detail}${aside && html`<small>${aside}</small>`}</p>`;
}

function explainBaseline(tracks: readonly Calibration[]): Html {
  const meaning = tracks.some(({ metric }) => metric)
    ? "It is what your past results alone would predict."
    : "It expects a bet to win as often as your earlier ones did.";
  return html`We call that guess the <dfn>baseline</dfn>. ${meaning}`;
}

function skillAnswer(track: Calibration): Answer {
  const { n, skill } = track;
  const { standing } = interpret(track);
  const aside = caveatCounts(track);
  if (standing === "no-baseline") {
    return { tone: "plain", verdict: "No way to tell.", detail: "There were no earlier results to guess from.", aside };
  }
  if (!skill || standing === "too-few" || standing === "nothing-graded") {
    const have =
      n >= ENOUGH_TO_TELL
        ? `only ${skill?.n ?? 0} of your ${n} can be compared fairly`
        : `you have ${n === 0 ? "none yet" : n}`;
    return { tone: "plain", verdict: TOO_EARLY, detail: `It takes ${ENOUGH_TO_TELL} results, and ${have}.`, aside };
  }
  const found = `Over ${plural(skill.n, "result")}, you had ${errorGap(skill.value)} the baseline`;
  if (standing === "better") return { tone: "good", verdict: "Yes.", detail: `${found}.`, aside };
  if (standing === "worse") return { tone: "bad", verdict: "No.", detail: `${found}.`, aside };
  return { tone: "plain", verdict: "Not clearly.", detail: `${found}, which could still be luck.`, aside };
}

function duelAnswer(track: Calibration): Answer {
  const [verdict, n] = [judgeClaude(track), track.sideBySide?.n ?? 0];
  if (verdict) return { tone: "plain", verdict, detail: `You both forecast the same ${n} posts.` };
  return {
    tone: "plain",
    verdict: TOO_EARLY,
    detail: `It takes ${ENOUGH_TO_TELL} results that you both forecast, and you have ${n}.`,
  };
}

function aimAnswer(track: Calibration): Answer {
  const aim = aimOf(track);
  if (!aim) {
    const late = track.n >= ENOUGH_TO_TELL && `It takes ${ENOUGH_TO_TELL} results that were read on time.`;
    return { tone: "plain", verdict: TOO_EARLY, detail: late || `This takes ${ENOUGH_TO_TELL} results too.` };
  }
  const { side, ratio } = aim;
  if (side === 0) {
    const isVisible = ratio !== undefined && Math.abs(ratio - 1) >= 0.01;
    const detail = isVisible
      ? `${describeBias(ratio)}, which could be luck.`
      : "No lean shows beyond what luck would give.";
    return { tone: "plain", verdict: "Neither, so far.", detail };
  }
  const byOdds = isYesOrNo(track)
    ? `You win ${side < 0 ? "less" : "more"} often than you say`
    : `Results come in ${side < 0 ? "lower" : "higher"} than you expect`;
  const detail = `${ratio === undefined ? byOdds : describeBias(ratio)}.`;
  return { tone: "wary", verdict: `You aim ${side < 0 ? "high" : "low"}.`, detail };
}
