import { round } from "./summarise.ts";
import type { Estimate } from "./uncertainty.ts";

export function formatPercent(share: number): string {
  return `${round(100 * share, 0)}%`;
}

export function formatSignedPercent(share: number): string {
  return `${round(100 * share, 0) > 0 ? "+" : ""}${formatPercent(share)}`;
}

export function formatScore(score: number): string {
  return score.toFixed(3);
}

/** A metric's value: `12,400`, `3.25`, `0.0182`. */
export function formatAmount(value: number): string {
  return value.toLocaleString(
    "en-US",
    Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 },
  );
}

/** `0.412 to 0.621`, or nothing when there is no interval. */
export function formatInterval({ low, high }: Estimate, format: (value: number) => string): string {
  return low === undefined || high === undefined ? "" : `${format(low)} to ${format(high)}`;
}

/** More digits would claim a precision that no forecast has. */
export function twoDigits(value: number): number {
  return Number(value.toPrecision(2));
}

export const formatForecast = (value: number): string => formatAmount(twoDigits(value));
