import { formatAmount, twoDigits } from "../../../stats/format.ts";
import { brierScore } from "../../../stats/scores.ts";
import { round } from "../../../stats/summarise.ts";
import { bucketOf, type Graded } from "../predictions/list.ts";
import { directionOf } from "../rubrics/why-bump.ts";
import { bucketLabels } from "../tracks/buckets.ts";
import { missOf } from "../tracks/confidence.ts";

export interface Verdict {
  bucket?: string;
  /** In percent: what the prediction and the baseline gave that bucket. */
  chance?: number;
  baseline_chance?: number;
  claude_chance?: number;
  brier?: number;
  /** Result ÷ estimate. */
  ratio?: number;
  estimate_was?: "high" | "low" | "close";
  in_interval?: boolean;
}

export function verdictOn(prediction: Graded): Verdict {
  const { result, edges, odds, baselineOdds, interval, unreadable } = prediction;
  const miss = missOf(prediction);
  const verdict: Verdict = {
    ratio: miss && twoDigits(miss),
    estimate_was: miss === undefined ? undefined : (directionOf(miss) ?? "close"),
    in_interval: interval && interval.low <= result.value && result.value <= interval.high,
  };
  if (!edges || !odds || unreadable) return verdict;
  const at = bucketOf(result.value, edges);
  const brier = round(brierScore(odds, at), 4);
  return {
    bucket: bucketLabels(edges)[at],
    chance: odds[at],
    baseline_chance: baselineOdds?.[at],
    claude_chance: prediction.claude?.odds[at],
    brier,
    ...verdict,
  };
}

export function describeVerdict(verdict: Verdict, estimate = 0): string[] {
  const { bucket, chance, baseline_chance, claude_chance, ratio, estimate_was, in_interval } = verdict;
  const baseline = baseline_chance === undefined ? "" : `, and the baseline ${baseline_chance}%`;
  const claude = claude_chance === undefined ? "" : `, Claude ${claude_chance}%`;
  return [
    bucket && `It landed in "${bucket}". The prediction gave that ${chance}%${claude}${baseline}.`,
    estimate_was &&
      `It is ${ratio}× the estimate of ${formatAmount(estimate)}, which was ${estimate_was === "close" ? "" : "too "}${estimate_was}.`,
    in_interval !== undefined && `It is ${in_interval ? "inside" : "outside"} the 80% range.`,
  ].flatMap((line) => line || []);
}
