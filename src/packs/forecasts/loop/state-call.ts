import { UsageError } from "../../../base/errors.ts";
import { formatAmount, formatPercent, twoDigits } from "../../../stats/format.ts";
import { chancesBelow, middleOf, oddsAround, valueAt } from "../../../stats/stated-interval.ts";
import { amountFlag, amountsFlag } from "../flags.ts";
import { oddsProblems } from "../predictions/read-fields.ts";
import { bucketLabels } from "../tracks/buckets.ts";
import type { Outlook } from "../tracks/outlook.ts";

/** What one forecaster typed. */
interface Words {
  odds?: string;
  times?: number;
  estimate?: string;
  interval?: string;
}

interface Setting {
  outlook: Outlook;
  /** The command that gives a track its usual result. */
  setTypical: string;
  /** What this forecaster's flags start with. */
  prefix: string;
}

export interface StatedCall {
  odds: number[];
  estimate?: number;
  interval?: number[];
}

type Numbers = Omit<StatedCall, "odds">;

/** How far odds may be from a quantile that is given with them. People round both. */
const CHANCE_SLACK = 0.1;
const RATIO_SLACK = 1.25;
/** With no baseline to take a width from, four posts in five are taken to be within this factor of the estimate. */
const DEFAULT_REACH = 3.5;

/** Odds, an estimate and an 80% range that agree, from whichever of them were given. With none, the baseline's. */
export function stateCall(words: Words, setting: Setting): StatedCall {
  const { prefix, outlook } = setting;
  const estimate = words.estimate === undefined ? undefined : amountFlag(`${prefix}estimate`, words.estimate);
  const interval = words.interval === undefined ? undefined : intervalFlag(`${prefix}interval`, words.interval);
  requireOrdered({ estimate, interval });
  if (words.odds !== undefined) {
    if (words.times === undefined) return fromOdds(words.odds, { estimate, interval }, setting);
    throw new UsageError("usage", `${prefix}odds and ${prefix}times say the same thing.`, "Give one.");
  }
  const multiple = words.times === undefined ? undefined : multipleOfUsual(words.times, estimate, setting);
  if (interval) {
    const [low = 0, high = 0] = interval;
    const middle = estimate ?? multiple ?? Math.min(high, Math.max(low, twoDigits(middleOf({ low, high }))));
    requireOrdered({ estimate: middle, interval });
    return { odds: oddsAround(middle, { low, high }, outlook.edges), estimate: middle, interval };
  }
  return estimate === undefined ? movedBaseline(outlook, words.times ?? 1) : fromEstimate(estimate, setting);
}

function intervalFlag(flag: string, text: string): number[] {
  const ends = amountsFlag(flag, text.replace(/(?<=[^\s,])(?:\s*(?:to|[–~到至]|\.\.)\s*|-| - )(?=\d)/, " "));
  if (ends.length === 2) return ends;
  throw new UsageError("invalid-odds", `${flag} needs two values.`, `Write it as ${flag} 150,2400.`);
}

function requireOrdered({ estimate, interval }: Numbers): void {
  const [problem] = oddsProblems({ estimate, interval });
  if (!problem) return;
  const middle = estimate === undefined ? "" : `, and the estimate ${formatAmount(estimate)}`;
  const fix = `The 80% range is ${interval?.map(formatAmount).join(" to ")}${middle}. Change what was not meant.`;
  throw new UsageError("invalid-odds", problem.message, fix);
}

function multipleOfUsual(times: number, estimate: number | undefined, setting: Setting): number | undefined {
  const { prefix, outlook, setTypical } = setting;
  if (times <= 0) {
    throw new UsageError("usage", `${prefix}times must be above 0.`, "Write 2 for twice the usual, 0.5 for half.");
  }
  const usual = outlook.baseline.range?.p50;
  if (usual === undefined) {
    if (times === 1) return undefined;
    const fix = `Give ${prefix}estimate, or name a usual result with ${setTypical}.`;
    throw new UsageError("no-baseline", `${prefix}times needs a usual result, and this track has none yet.`, fix);
  }
  const multiple = twoDigits(usual * times);
  if (estimate === undefined || estimate === multiple) return multiple;
  if (estimate / multiple <= RATIO_SLACK && estimate / multiple >= 1 / RATIO_SLACK) return multiple;
  const message = `${prefix}times ${times} means about ${formatAmount(multiple)}, and ${prefix}estimate says ${formatAmount(estimate)}.`;
  throw new UsageError("invalid-odds", message, "Give only the one that is meant.");
}

function movedBaseline({ baseline, edges, odds }: Outlook, times: number): StatedCall {
  if (!baseline.range) return { odds, ...impliedBy(odds, edges) };
  const { p10, p50, p90 } = baseline.range;
  return {
    odds: times === 1 ? odds : baseline.odds(edges.map((edge) => edge / times)),
    estimate: twoDigits(p50 * times),
    interval: [p10, p90].map((end) => twoDigits(end * times)),
  };
}

/** The range is as wide as the baseline's, in proportion. */
function fromEstimate(estimate: number, { outlook, prefix }: Setting): StatedCall {
  if (estimate <= 0) {
    const fix = `Add the 80% range, as in ${prefix}interval ${estimate},${estimate + 5}.`;
    throw new UsageError("invalid-odds", `An estimate of ${estimate} is not enough to set odds from.`, fix);
  }
  const { p10 = 0, p50 = 0, p90 = 0 } = outlook.baseline.range ?? {};
  const shares = p10 >= 0 && p50 > p10 && p90 > p50 ? [p10 / p50, p90 / p50] : [1 / DEFAULT_REACH, DEFAULT_REACH];
  const [below = 0, above = 0] = shares.map((share) => twoDigits(estimate * share));
  const [low, high] = [Math.min(below, estimate), Math.max(above, estimate)];
  return { odds: oddsAround(estimate, { low, high }, outlook.edges), estimate, interval: [low, high] };
}

function fromOdds(text: string, given: Numbers, { outlook: { edges }, prefix }: Setting): StatedCall {
  const odds = amountsFlag(`${prefix}odds`, text);
  const problem = odds.some((chance) => chance < 0)
    ? "`odds` cannot be negative."
    : oddsProblems({ edges, odds })[0]?.message;
  if (problem) {
    throw new UsageError("invalid-odds", problem, `Give a percentage for each of: ${bucketLabels(edges).join("; ")}.`);
  }
  const quantiles = [
    ["estimate", 0.5, given.estimate],
    ["interval", 0.1, given.interval?.[0]],
    ["interval", 0.9, given.interval?.[1]],
  ] as const;
  for (const [flag, level, value] of quantiles) {
    if (value === undefined) continue;
    const { low, high } = chancesBelow(value, odds, edges);
    if (Math.max(low - level, level - high) <= CHANCE_SLACK + 1e-9) continue;
    const theirs = level < low ? `at least ${formatPercent(low)}` : `at most ${formatPercent(high)}`;
    const message = `${prefix}${flag} gives a result under ${formatAmount(value)} a chance of ${formatPercent(level)}, and ${prefix}odds give it ${theirs}.`;
    throw new UsageError("invalid-odds", message, `Leave out ${prefix}odds, and they are worked out from the numbers.`);
  }
  const implied = impliedBy(odds, edges);
  const call = { odds, estimate: given.estimate ?? implied.estimate, interval: given.interval ?? implied.interval };
  requireOrdered(call);
  return call;
}

function impliedBy(odds: readonly number[], edges: readonly number[]): Numbers {
  const at = (level: number): number => twoDigits(valueAt(level, odds, edges));
  return edges.length < 2 ? {} : { estimate: at(0.5), interval: [at(0.1), at(0.9)] };
}
