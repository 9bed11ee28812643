import { clip, plural } from "../../../base/text/words.ts";
import { formatPercent } from "../../../stats/format.ts";
import { date } from "../format-day.ts";
import { type Content, type Html, html } from "../html.ts";
import type { Pen } from "../pen.ts";
import type { BetRow, BetState, Report } from "../report.ts";
import { dueBadge } from "./due.ts";
import { type Answer, badge, list, MOST_ROWS, type Section, type Tone } from "./parts.ts";
import { timeline } from "./timeline.ts";
import { isInUse, trackCard } from "./tracks.ts";

const ENDED_SHOWN = 5;
const MOST_SHOWN = 15;
const RESULT_LENGTH = 200;

const STATES: Readonly<Record<BetState, [Tone, string]>> = {
  open: ["plain", "Running"],
  paused: ["plain", "Paused"],
  won: ["good", "Won"],
  "won-late": ["wary", "Won late"],
  lost: ["bad", "Lost"],
  inconclusive: ["plain", "No clear result"],
  canceled: ["plain", "Canceled"],
  disputed: ["wary", "Verdict edited by hand"],
  closed: ["plain", "Closed with no verdict"],
  unknown: ["plain", "Result unknown"],
};

export function betsAnswer({ bets }: Report): Answer {
  const count = (...states: BetState[]): number => bets.filter(({ state }) => states.includes(state)).length;
  const among = (test: (bet: BetRow) => boolean): number => bets.filter(test).length;
  const [won, late, lost] = [count("won"), count("won-late"), count("lost")];
  const [running, overdue, broken] = [
    among((bet) => bet.running),
    among((bet) => bet.overdue),
    among((bet) => bet.isBroken),
  ];
  const [canceled, unjudged] = [count("canceled"), count("closed")];
  const other = bets.length - won - late - lost - running - canceled - unjudged;
  const verdict =
    won + late + lost > 0
      ? `${won} won, ${lost} lost${late > 0 ? `, ${late} won late` : ""}.`
      : "None marked won or lost yet.";
  const parts = [
    running > 0 && `${running} still running${overdue > 0 ? `, ${overdue} of them overdue` : ""}`,
    canceled > 0 && `${canceled} canceled`,
    unjudged > 0 && `${unjudged} closed with no verdict`,
    other > 0 && `${other} with no clear result`,
  ].filter((part) => part !== false);
  const aside = broken > 0 && `This counts ${plural(broken, "bet")} with a broken seal.`;
  return { tone: "plain", verdict, detail: parts.length > 0 && `${parts.join(". ")}.`, aside };
}

export function betsSection(report: Report, pen: Pen): Section | undefined {
  const { today, isShared, seals, tracks } = report;
  const odds = tracks.filter((track) => !track.metric && track.n > 0 && isInUse(track));
  if (report.bets.length === 0) return undefined;
  const bets = report.bets.filter(({ isPublic }) => isPublic || !isShared);
  const causes = new Map(seals.broken.map(({ path, cause }) => [path, cause]));
  const { axis, lane } = timeline(bets.slice(0, MOST_ROWS), today);
  const row = (bet: BetRow): Html => {
    const cause = causes.get(bet.path);
    return html`<li class="${bet.overdue ? "bad" : STATES[bet.state][0]}"><div>
      <p class="titled">${pen.link(bet.path)} ${badges(bet, today)}</p>
      <small>${terms(bet, pen)}</small><small>${dates(bet)}</small>${moves(bet, pen)}
      ${cause && html`<small class="bad toned">${cause}${bet.state !== "unknown" && " It counts in no score until it is restored."}</small>`}
      </div>${lane(bet)}</li>`;
  };
  const live = bets.filter(({ running, isBroken }) => running || isBroken).length;
  const shown = Math.min(MOST_SHOWN, live + ENDED_SHOWN);
  const untold = report.bets.length - bets.length;
  return {
    id: "bets",
    title: "Bets",
    lead: untold > 0 && `${plural(untold, "private bet is", "private bets are")} counted, but not listed.`,
    body: html`<div class="stack">${bets.length > 0 && html`<div class="card lanes timeline">${axis}${list(bets, row, { shown })}</div>`}
      ${odds.map((track) => trackCard("The chances you gave them", track, report, pen))}</div>`,
  };
}

function badges({ state, running, deadline, isBroken, isScored }: BetRow, today: string): Html {
  const [tone, label] = STATES[state];
  const due = running && dueBadge(deadline, today);
  const own = state === "won-late" && isScored ? "Won late, scored as a miss" : label;
  return html`${isBroken && badge("bad", "Broken seal")} ${!(due && state === "open") && badge(tone, own)} ${due}`;
}

function terms({ target, metric, result }: BetRow, pen: Pen): Content {
  // A target is often only a number, and the metric says of what.
  const aim =
    target && metric && /^[\d.,\s]+k?$/i.test(target)
      ? `${target} ${metric}`
      : target && metric
        ? `${target} (${metric})`
        : target;
  return [
    aim && html`Target: ${pen.text(aim.replace(/\.$/, ""))}. `,
    result && html`Result: ${pen.prose(clip(result, RESULT_LENGTH).replace(/[.。]$/, ""))}. `,
  ];
}

function dates({ chance, opened, closed }: BetRow): Content {
  return [
    chance !== undefined && `You gave it ${formatPercent(chance)}. `,
    opened && (closed ? html`Ran ${date(opened)} to ${date(closed)}.` : html`Opened on ${date(opened)}.`),
  ];
}

function moves(bet: BetRow, pen: Pen): Html[] {
  return bet.moves.map(({ to, reason }, at) => {
    const from = bet.moves[at - 1]?.to ?? bet.firstDeadline ?? bet.deadline;
    return html`<small class="moved-note">Deadline moved ${from && html`from ${date(from)} `}to ${date(to)}${reason ? html`: ${pen.prose(reason)}` : "."}</small>`;
  });
}
