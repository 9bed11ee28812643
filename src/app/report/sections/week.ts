import { capitalised, plural } from "../../../base/text/words.ts";
import type { Happening } from "../../../pack-api/overview.ts";
import { formatPercent } from "../../../stats/format.ts";
import { date } from "../format-day.ts";
import { type Html, html } from "../html.ts";
import type { Pen } from "../pen.ts";
import type { Report, Week, WeekGroup } from "../report.ts";
import { listed } from "../wording.ts";
import { type Answer, list, type Section } from "./parts.ts";

/** A group's heading, and what one and several of it are called. */
const GROUPS: Readonly<Record<WeekGroup, [heading: string, one: string, many: string]>> = {
  decided: ["Decided", "decision", "decisions"],
  won: ["Won", "bet won", "bets won"],
  "won-late": ["Won late", "bet won late", "bets won late"],
  disputed: ["Verdict edited by hand", "verdict edited by hand", "verdicts edited by hand"],
  lost: ["Lost", "bet lost", "bets lost"],
  published: ["Published", "post published", "posts published"],
  measured: ["Results", "result", "results"],
  learned: ["Learned", "lesson", "lessons"],
  ended: ["Ended", "thing ended", "things ended"],
  started: ["Started", "thing started", "things started"],
  noted: ["Noted", "note", "notes"],
};
const MOST_IN_A_GROUP = 100;

export function weekAnswer({ since, groups }: Week): Answer {
  const counts = groups.map(([what, { length }]) => plural(length, GROUPS[what][1], GROUPS[what][2]));
  const told = counts.length > 5 ? `${counts.slice(0, 5).join(", ")} and more` : listed(counts);
  return { tone: "plain", verdict: "", detail: html`Since ${date(since)}: ${told || "nothing new was recorded"}.` };
}

function describeChance({ chance, outcome }: Week["odds"][number]["forecasts"][number], what: string): string {
  const given = `You gave it ${formatPercent(outcome === "won" ? chance : 1 - chance)}.`;
  return what === "won" && outcome !== "won" ? `${given} It is scored as a miss.` : given;
}

export function weekSection({ week }: Report, pen: Pen): Section | undefined {
  if (!week) return undefined;
  const { since, until, last, odds, groups } = week;
  const chances = new Map(odds.flatMap(({ forecasts }) => forecasts.map((each) => [each.path, each])));
  const row = ({ what, path, on, detail }: Happening): Html => {
    const given = /^(won|lost)$/.test(what) ? chances.get(path) : undefined;
    const told = detail?.replace(/^void, /, "Withdrawn: ").replace(/^a prediction$/, "a forecast");
    return html`<li><div class="line tight"><p>${pen.link(path)}</p><small>${date(on)}</small></div>
      ${told && html`<small>${pen.prose(/^(a|inconclusive|canceled)\b/.test(told) ? capitalised(told) : told)}</small>`}
      ${given && html`<small>${describeChance(given, what)}</small>`}</li>`;
  };
  const group = ([what, items]: Week["groups"][number]): Html =>
    html`<div class="entry"><h3 class="label">${GROUPS[what][0]}</h3><div>${list(items.toReversed(), row, { shown: 4, most: MOST_IN_A_GROUP })}</div></div>`;
  return {
    id: "week",
    title: "The week's review",
    lead: html`From ${date(since)} to ${date(until)}${last?.on === since && ", since your last review"}.`,
    body: html`<div class="card stack">
      ${last?.next && html`<p class="callout"><b>On ${date(last.on)} you chose to do this next:</b> ${pen.prose(last.next)}</p>`}
      ${groups.length > 0 ? html`<div>${groups.map(group)}</div>` : html`<p class="muted">Nothing new was recorded.</p>`}</div>`,
  };
}
