import { sum } from "../summarise.ts";

/** The value below which the outcome falls with the given chance. */
export type QuantileFunction = (level: number) => number;

/** The order of `values`, smallest first, for reuse under several weightings. */
export function orderOf(values: readonly number[]): number[] {
  return values.map((_, at) => at).sort((a, b) => (values[a] ?? 0) - (values[b] ?? 0));
}

/**
 * Quantiles for the next draw, not of the sample: n values cut the line into n + 1 equally likely parts,
 * so a share of the chance lies beyond the smallest and the largest, in tails that thin out exponentially.
 */
export function nextDrawQuantiles(
  values: readonly number[],
  weights: readonly number[],
  order = orderOf(values),
): QuantileFunction {
  const total = sum(weights);
  const beyond = sum(weights.map((weight) => weight * weight)) / total;
  const sorted = order.map((at) => values[at] ?? 0);
  let passed = beyond / 2;
  const levels = order.map((at) => {
    const weight = weights[at] ?? 0;
    passed += weight;
    return (passed - weight / 2) / (total + beyond);
  });

  const within: QuantileFunction = (level) => {
    const above = levels.findIndex((candidate) => candidate >= level);
    if (above <= 0) return sorted.at(above) ?? 0;
    const [fromLevel = 0, toLevel = 1] = levels.slice(above - 1, above + 1);
    const [from = 0, to = 0] = sorted.slice(above - 1, above + 1);
    return from + ((to - from) * (level - fromLevel)) / (toLevel - fromLevel);
  };

  const first = levels[0] ?? 0.5;
  const last = levels.at(-1) ?? 0.5;
  const tail = (): number => (within(0.9) - within(0.1)) / 4;
  return (level) => {
    if (level < first) return within(first) - tail() * Math.log(first / level);
    if (level > last) return within(last) + tail() * Math.log((1 - last) / (1 - level));
    return within(level);
  };
}
