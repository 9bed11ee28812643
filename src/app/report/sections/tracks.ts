import { plural } from "../../../base/text/words.ts";
import { type Calibration, ENOUGH_TO_TELL } from "../../../stats/calibrate.ts";
import { ifEnough } from "../../../stats/figures.ts";
import { formatAmount, formatPercent } from "../../../stats/format.ts";
import { widthOf } from "../../../stats/interpret.ts";
import { chanceGiven, ratioOf, worstMiss } from "../../../stats/misses.ts";
import type { ResolvedForecast } from "../../../stats/track.ts";
import { type Content, type Html, html } from "../html.ts";
import type { Pen } from "../pen.ts";
import { planOutcomes } from "../plan-charts.ts";
import type { Report } from "../report.ts";
import { against, spaced, trackName } from "../wording.ts";
import { caveatFolds, leftOutRecords } from "./caveats.ts";
import { chart, fold, type Section } from "./parts.ts";
import { resultsTable } from "./results-table.ts";
import { sideBySide } from "./side-by-side.ts";
import { statistics } from "./statistics.ts";

/** A track that has only imported posts has nothing to say about forecasts. */
export const isInUse = (track: Calibration): boolean => track.n + leftOutRecords(track).length > 0;

export function forecastsSection(report: Report, pen: Pen): Section | undefined {
  const tracks = report.tracks.filter((track) => track.metric && isInUse(track));
  if (tracks.length === 0) return undefined;
  const cards = tracks.map((track) => trackCard(pen.text(trackName(track.name)), track, report, pen));
  return { id: "tracks", title: "Your forecasts", body: html`<div class="stack">${cards}</div>` };
}

export function trackCard(title: Content, track: Calibration, report: Report, pen: Pen): Html {
  const { n, metric } = track;
  const count =
    n === 0 ? "No result yet" : `${plural(n, "result")}${metric ? `, in ${pen.plain(spaced(metric))}` : ""}`;
  const above = [sideBySide(track), missOf(track, report, pen), outcomesChart(track, pen)];
  const results = n > 0 && resultsTable(track, report, pen);
  // The list of bets has already told each one's result.
  const isFolded = n >= ENOUGH_TO_TELL || !metric;
  const folds = [
    isFolded && fold(`Table of ${plural(n, "result")}`, results),
    caveatFolds(track, report, pen),
    statistics(track),
  ];
  return html`<div class="card stack">
    <div class="heading"><h3>${title}</h3><small>${count}</small></div>
    ${above}${!isFolded && results && html`<div>${results}</div>`}<div class="folds">${folds}</div>
  </div>`;
}

function missOf(track: Calibration, { bets }: Report, pen: Pen): Content {
  const worst = worstMiss(track);
  if (!worst) return false;
  const isLate = bets.some(({ path, state }) => path === worst.path && state === "won-late");
  const ending = worst.outcome === 1 ? "you won" : isLate ? "it was won too late to count" : "you lost";
  const chance = worst.outcome === 1 ? chanceGiven(worst) : 1 - chanceGiven(worst);
  const told = track.metric
    ? describeMiss(worst, pen.plain(spaced(track.metric)))
    : `You gave it a chance of ${formatPercent(chance)}, and ${ending}.`;
  return html`<p class="callout"><b>Your worst miss:</b> ${pen.link(worst.path)}. ${told}</p>`;
}

function describeMiss(forecast: ResolvedForecast, metric: string): string {
  const { actual = 0, estimate = 0 } = forecast;
  const [got, ratio] = [`${formatAmount(actual)} ${metric}`, ratioOf(forecast)];
  if (ratio === undefined)
    return `It got ${got}, and you gave a result of that size a chance of ${formatPercent(chanceGiven(forecast))}.`;
  return `You said ${formatAmount(estimate)} and it got ${got}${ratio > 0 ? `, ${against(ratio, "your estimate")}` : ""}.`;
}

function outcomesChart(track: Calibration, pen: Pen): Content {
  const outcomes = planOutcomes(track, pen);
  if (!outcomes) return false;
  const { points } = outcomes;
  const key = html`<span class="key"><span><i class="estimate"></i>you said</span><span><i class="range"></i>your likely range</span>
    <span><i class="actual"></i>result</span><span><i class="outside"></i>result outside your range</span></span>`;
  const coverage = ifEnough(track.coverage);
  const advice = ["Give wider ranges.", "", "You can afford narrower ones."][widthOf(track) + 1];
  const notes = [
    "Your likely range is the one you were 80% sure of.",
    coverage && `It held ${coverage.held} of ${coverage.n} results, and about 8 in 10 is right. ${advice}`,
    points.length < track.n && `The chart has the latest ${points.length}.`,
  ];
  const hint =
    points.some(({ href }) => href) && html` <span class="on-screen">Choose a point to open its record.</span>`;
  return html`<div>${chart("What you said, and what happened", key, outcomes)}<p><small>${notes.filter(Boolean).join(" ")}${hint}</small></p></div>`;
}
