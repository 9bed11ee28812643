import type { Calibration } from "./calibrate.ts";
import { normalise } from "./round-odds.ts";
import { rankedProbabilityScore } from "./scores.ts";
import type { ResolvedForecast } from "./track.ts";

/** An estimate within a tenth of its result is no miss. */
const LEAST_MISS = Math.log(1.1);

/** Result ÷ estimate, where that has a meaning. */
export function ratioOf({ actual, estimate }: ResolvedForecast): number | undefined {
  return actual !== undefined && estimate !== undefined && actual >= 0 && estimate > 0 ? actual / estimate : undefined;
}

/** The chance that was given to what happened. */
export function chanceGiven({ odds, outcome }: ResolvedForecast): number {
  return normalise(odds)[outcome] ?? 0;
}

/** How far off it was, in either direction. A result of zero counts as a hundredth of the estimate, as it does in bias. */
export function sizeOfMiss(forecast: ResolvedForecast): number | undefined {
  const ratio = ratioOf(forecast);
  return ratio === undefined ? undefined : Math.abs(Math.log(ratio || 0.01));
}

/**
 * The forecast that was furthest off: by its estimate when every one has an estimate, and otherwise by its odds.
 * A result that was read at the wrong age is no fair miss, and neither is one that fell where it was most expected.
 */
export function worstMiss({ forecasts }: Calibration): ResolvedForecast | undefined {
  const fair = forecasts.filter(({ unlike }) => unlike !== "result");
  const byEstimate = fair.every((each) => sizeOfMiss(each) !== undefined);
  const byOdds = ({ odds, outcome }: ResolvedForecast): number =>
    odds[outcome] === Math.max(...odds) ? 0 : rankedProbabilityScore(odds, outcome);
  const sizes = fair.map((each) => (byEstimate ? (sizeOfMiss(each) ?? 0) : byOdds(each)));
  const largest = sizes.reduce((a, b) => Math.max(a, b), 0);
  return largest > (byEstimate ? LEAST_MISS : 0) ? fair[sizes.lastIndexOf(largest)] : undefined;
}
