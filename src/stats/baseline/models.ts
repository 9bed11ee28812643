import { quantilesOf } from "../summarise.ts";
import { likenessTo, type Terms } from "../titles/likeness.ts";
import { withOutliersApart } from "./outliers.ts";
import { learnTitleEffects } from "./title-effects.ts";
import { againstNeighbours, type TraitEffects } from "./trait-effects.ts";
import { nextDrawQuantiles, orderOf, type QuantileFunction } from "./weighted-sample.ts";

/** In posts. */
const PLAIN_POSTS = 25;
const SIMILAR_POSTS_HALF_LIVES = [8, 25, 100];
const ADJUSTED_HALF_LIVES = [5, 15, 50];
const MISSES_HALF_LIFE = 60;
const REWORDED_HALF_LIFE = 30;
const LIKE_TITLES_HALF_LIVES = [15, 60];
const PRESENT_LEVEL_HALF_LIFE = 100;

/** How readily a title is believed. */
interface Reader {
  caution: number;
  /** A post weighs its title's likeness to this power, plus the floor. */
  power: number;
  floor: number;
}

const BOLD: Reader = { caution: 4, power: 2, floor: 0.001 };
const WARY: Reader = { caution: 16, power: 1, floor: 0.01 };

/** The share of each miss that moves the expected level, and its slope. */
interface Smoothing {
  level: number;
  slope: number;
}

const SLOW: Smoothing = { level: 0.1, slope: 0 };
const QUICK: Smoothing = { level: 0.3, slope: 0 };
const SMOOTHINGS: readonly Smoothing[] = [SLOW, QUICK, { level: 0.8, slope: 0 }, { level: 0.15, slope: 0.01 }];

/**
 * Simple models of the next post. Each suits another kind of history (steady, shifting, growing),
 * and the forecaster trusts whichever have lately been right. The first is the plainest. Needs two posts or more.
 */
export function modelsOf(positions: readonly number[], effects: TraitEffects): QuantileFunction[] {
  const adjusted = adjust(positions, effects);
  // Once a post is adjusted for its traits, it matters less that they differ from those of the next one.
  const softSimilarity = effects.similarity.map(Math.sqrt);
  const missWeights = decay(softSimilarity, MISSES_HALF_LIFE).slice(1);
  const latest = adjusted.slice(-PLAIN_POSTS);
  return [
    quantilesOf(latest),
    ...withOutliersApart(positions, (tamed) => samplesOf(tamed, effects.similarity, SIMILAR_POSTS_HALF_LIVES)),
    ...withOutliersApart(adjusted, (tamed) => [
      ...samplesOf(tamed, softSimilarity, ADJUSTED_HALF_LIVES),
      ...SMOOTHINGS.map((rates) => smoothedModel(tamed, rates, missWeights)),
    ]),
  ];
}

/** Models that read titles. Some add up what each word has been worth, and some follow the posts with like titles. */
export function titleModelsOf(
  positions: readonly number[],
  effects: TraitEffects,
  past: readonly Terms[],
  next: Terms,
): QuantileFunction[] {
  const adjusted = adjust(positions, effects);
  const softSimilarity = effects.similarity.map(Math.sqrt);
  const missWeights = decay(softSimilarity, MISSES_HALF_LIFE).slice(1);
  const likeness = likenessTo(next, past);
  const reading = (series: readonly number[], { caution, power, floor }: Reader): QuantileFunction[] => {
    const residuals = againstNeighbours(series);
    const reworded = adjust(series, learnTitleEffects(residuals, past, next, caution));
    const weights = likeness.map((like, at) => (floor + like ** power) * (softSimilarity[at] ?? 1));
    const { expected } = smooth(series, SLOW);
    const atPresentLevel = residuals.map((residual) => expected + residual);
    return [
      ...withOutliersApart(reworded, (tamed) => [
        ...samplesOf(tamed, softSimilarity, [REWORDED_HALF_LIFE]),
        ...[SLOW, QUICK].map((rates) => smoothedModel(tamed, rates, missWeights)),
      ]),
      ...samplesOf(series, weights, LIKE_TITLES_HALF_LIVES),
      ...samplesOf(atPresentLevel, weights, [PRESENT_LEVEL_HALF_LIFE]),
    ];
  };
  // The bold reader sees outliers as they are, because they may be a rare series.
  return [...reading(adjusted, BOLD), ...withOutliersApart(adjusted, (tamed) => reading(tamed, WARY))];
}

function samplesOf(
  series: readonly number[],
  weights: readonly number[],
  halfLives: readonly number[],
): QuantileFunction[] {
  const order = orderOf(series);
  return halfLives.map((halfLife) => nextDrawQuantiles(series, decay(weights, halfLife), order));
}

/** What each past post would have got with the traits or the title of the coming one. */
function adjust(positions: readonly number[], { past, next }: Pick<TraitEffects, "past" | "next">): number[] {
  return positions.map((position, at) => position - (past[at] ?? 0) + next);
}

function smoothedModel(series: readonly number[], rates: Smoothing, weights: readonly number[]): QuantileFunction {
  const { expected, misses } = smooth(series, rates);
  const missAt = nextDrawQuantiles(misses, weights);
  return (level) => expected + missAt(level);
}

function decay(weights: readonly number[], halfLife: number): number[] {
  const growth = 2 ** (1 / halfLife);
  let factor = growth ** -weights.length;
  return weights.map((weight) => {
    factor *= growth;
    return weight * factor;
  });
}

/** Exponential smoothing. Early on it moves as a least-squares fit would, so the first post does not dominate. */
function smooth(series: readonly number[], rates: Smoothing): { expected: number; misses: number[] } {
  let level = series[0] ?? 0;
  let slope = 0;
  const misses = series.slice(1).map((position, at) => {
    const seen = at + 2;
    const miss = position - level - slope;
    const fitted = rates.slope === 0 ? 1 / seen : (4 * seen - 2) / (seen * (seen + 1));
    level += slope + Math.max(rates.level, fitted) * miss;
    if (rates.slope > 0 && seen > 3) slope += Math.max(rates.slope, 6 / (seen * (seen + 1))) * miss;
    return miss;
  });
  return { expected: level + slope, misses };
}
