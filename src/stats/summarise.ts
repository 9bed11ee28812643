export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

/** The sample variance, with n − 1 below. 0 for a single value. */
export function variance(values: readonly number[]): number {
  const centre = mean(values);
  return values.length < 2 ? 0 : sum(values.map((value) => (value - centre) ** 2)) / (values.length - 1);
}

/** Interpolates between order statistics, as NumPy and spreadsheets do. NaN for no values. */
export function quantile(values: readonly number[], level: number): number {
  return quantilesOf(values)(level);
}

/** The same for many levels, with one sort. */
export function quantilesOf(values: readonly number[]): (level: number) => number {
  const sorted = new Float64Array(values).sort();
  return (level) => {
    const position = (sorted.length - 1) * level;
    const below = sorted[Math.floor(position)] ?? Number.NaN;
    const above = sorted[Math.ceil(position)] ?? Number.NaN;
    return below + (above - below) * (position % 1);
  };
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5);
}

export function round(value: number, digits: number): number {
  // Adding zero turns −0 into 0.
  return Number(value.toFixed(digits)) + 0;
}
