// A count grows as its post ages, so a baseline and a result compare only when they were read at about the same age.
import { daysBetween } from "../../../base/dates.ts";
import { plural } from "../../../base/text/words.ts";
import { formatPercent, twoDigits } from "../../../stats/format.ts";
import { mean } from "../../../stats/summarise.ts";
import type { Flag, ResolvedForecast } from "../../../stats/track.ts";
import { kindOf } from "../../../tables/exports/fields.ts";
import type { BaselineBasis } from "../predictions/facts.ts";
import type { Prediction } from "../predictions/list.ts";
import type { KnownResult } from "./history.ts";

/** What a track forecasts: a metric, this many days after publishing. */
export interface Target {
  metric: string;
  retro_days: number;
}

export interface Ages {
  basis: BaselineBasis;
  /** A result at the track's day ÷ an older total. Absent until there are both. */
  age_ratio?: number;
  /** The results of the track's day that it was learnt from. */
  learnt_from?: number;
}

/** The baseline leans on about this many results, so only they decide its age. */
const RECENT = 25;
/** The ratio is applied in full from this many results of the track's day, and trusted in a verdict from the second. */
const [ENOUGH_TO_SCALE, ENOUGH_TO_COMPARE] = [3, 5];

/** Rates and averages settle, where counts add up. */
export function growsWithAge(metric: string): boolean {
  return metric.split("+").every((name) => !["rate", "seconds"].includes(kindOf(name)));
}

/** Up to day 7 on a track of day 3, a reading is near enough to be compared. */
const isFarPast = (age: number, day: number): boolean => age > 2 * day + 1;

/** An imported result of unknown age is a lifetime total. A retro of unknown age is taken to be on time. */
export function isOlder({ age, path }: Pick<KnownResult, "age" | "path">, { metric, retro_days }: Target): boolean {
  return growsWithAge(metric) && (age === undefined ? path === undefined : isFarPast(age, retro_days));
}

/** The results as they would have stood on the track's day, as far as the results of that day can tell. Oldest first. */
export function likeForLike<Result extends KnownResult>(
  known: readonly Result[],
  target: Target,
): { results: Result[]; ages: Ages } {
  const older = known.filter((past) => isOlder(past, target));
  const onTime = known.filter((past) => !isOlder(past, target));
  // Imported totals and late retros are of very different ages, so each kind has its own ratio.
  const [imported, late] = [older.filter(({ path }) => !path), older.filter(({ path }) => path)].map((group) =>
    ratioTo(group, onTime),
  );
  const results = known.map((past) => {
    const ratio = isOlder(past, target) ? (past.path ? late : imported) : undefined;
    if (ratio === undefined || ratio === 1) return past;
    return { ...past, value: Number.isInteger(past.value) ? Math.round(past.value * ratio) : past.value * ratio };
  });
  if (!restsOnOlder(known, target)) return { results, ages: { basis: "same-age" } };
  const isLearnt = onTime.length >= Math.min(ENOUGH_TO_COMPARE, older.length + 1);
  const ratio = imported ?? late;
  const learnt =
    ratio === undefined ? {} : { age_ratio: twoDigits(ratio), learnt_from: Math.min(RECENT, onTime.length) };
  return { results, ages: { basis: isLearnt ? "scaled" : "lifetime", ...learnt } };
}

function restsOnOlder(known: readonly KnownResult[], target: Target): boolean {
  return known.slice(-RECENT).some((past) => isOlder(past, target));
}

/** Of geometric means, between the posts that are nearest in time. Age never lowers a count, so it is at most 1. */
function ratioTo(older: readonly KnownResult[], onTime: readonly KnownResult[]): number | undefined {
  if (older.length === 0 || onTime.length === 0) return undefined;
  const level = (posts: readonly KnownResult[]): number =>
    Math.expm1(mean(posts.map(({ value }) => Math.log1p(Math.max(0, value)))));
  const last = older.at(-1)?.on ?? "";
  const next = onTime.findIndex(({ on = "" }) => on >= last);
  const near = onTime
    .slice(Math.max(0, Math.min(next < 0 ? onTime.length : next, onTime.length - RECENT)))
    .slice(0, RECENT);
  const [now, then] = [level(near), level(older.slice(-RECENT))];
  return now >= then ? 1 : (now / then) ** Math.min(1, onTime.length / ENOUGH_TO_SCALE);
}

/** A sentence without its full stop, or nothing when all results are of the track's day. */
export function describeAges(
  { basis, age_ratio, learnt_from = 0 }: Ages,
  { retro_days: day }: Target,
): string | undefined {
  if (basis === "same-age") return undefined;
  const scaled =
    age_ratio !== undefined &&
    age_ratio < 1 &&
    `scaled to ${age_ratio < 0.01 ? "under 1%" : formatPercent(age_ratio)} by ${plural(learnt_from, "result")} of day ${day}`;
  if (basis === "scaled") return scaled ? `The baseline's lifetime totals are ${scaled}` : undefined;
  return `The baseline rests on lifetime totals${scaled ? `, so far ${scaled},` : ""} and this post is graded on day ${day}, so expect less. Beating it counts as skill once ${ENOUGH_TO_COMPARE} results of that day are in`;
}

/** Which side of a graded prediction is not of the track's day, if either. */
export function unlikeOf(
  prediction: Prediction,
  known: readonly KnownResult[],
  target: Target,
): ResolvedForecast["unlike"] {
  const { path, on = "", result, baselineBasis, baselineOdds } = prediction;
  if (isOlder({ age: result?.age, path }, target)) return "result";
  if (baselineBasis || !baselineOdds) return baselineBasis === "lifetime" ? "baseline" : undefined;
  // A baseline that was sealed without its basis was never scaled.
  const then = known.filter((past) => past.path !== path && (past.knownOn ?? "") <= on);
  const recent = then.slice(-RECENT);
  return recent.filter((past) => isOlder(past, target)).length * ENOUGH_TO_COMPARE > recent.length
    ? "baseline"
    : undefined;
}

export function ageFlags({ path, age, unlike }: ResolvedForecast, target: Target): Flag[] {
  const late = age === undefined ? undefined : describeLate(age, target);
  const detail = `graded on day ${target.retro_days}, so it does not count toward skill`;
  return [
    ...(late ? [{ path, reason: "late-reading", detail: late } as const] : []),
    ...(unlike === "baseline" ? [{ path, reason: "lifetime-baseline", detail } as const] : []),
  ];
}

/** Why a reading on that day is late, as a clause. */
export function lateness({ metric, publishedOn, on: madeOn, dueOn }: Prediction, on: string): string | undefined {
  const since = publishedOn ?? madeOn;
  if (!since || !dueOn) return undefined;
  return describeLate(daysBetween(since, on), { metric, retro_days: daysBetween(since, dueOn) });
}

/** A day's delay, or a fifth of a longer wait, is on time: ages are known only to the day. */
export function describeLate(age: number, { metric, retro_days: day }: Target): string | undefined {
  if (!growsWithAge(metric) || age <= day + Math.max(1, day / 5)) return undefined;
  const effect = isFarPast(age, day) ? "does not count toward skill or advice" : "may run high";
  return `read on day ${age} and not day ${day}, so it ${effect}`;
}
