import { round } from "./summarise.ts";
import type { Estimate } from "./uncertainty.ts";

let formats: Record<"large" | "small", Intl.NumberFormat> | undefined;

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
  // `toLocaleString` with options builds a formatter for every call, and the report makes thousands.
  formats ??= {
    large: new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 }),
    small: new Intl.NumberFormat("en-US", { maximumSignificantDigits: 3 }),
  };
  return formats[Math.abs(value) >= 100 ? "large" : "small"].format(value);
}

/** To two digits: `2.5`, `37`, `1,200`. */
export function formatRounded(value: number): string {
  return formatAmount(twoDigits(value));
}

/** `0.412 to 0.621`, or nothing when there is no interval. */
export function formatInterval({ low, high }: Estimate, format: (value: number) => string): string {
  return low === undefined || high === undefined ? "" : `${format(low)} to ${format(high)}`;
}

/** More digits would claim a precision that no forecast has. */
export function twoDigits(value: number): number {
  return Number(value.toPrecision(2));
}
