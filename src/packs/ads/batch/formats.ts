import { UsageError } from "../../../base/errors.ts";

export const FORMATS = ["static-ad", "hook-library", "video-script", "search-ad"] as const;
/** Meta widened `credit` to financial products and services. Stored batches and their hashes have the older name. */
export const CATEGORIES = ["none", "employment", "housing", "financial", "credit", "politics"] as const;
export const SCOPES = ["full", "copy", "images"] as const;

export type Format = (typeof FORMATS)[number];
export type Category = (typeof CATEGORIES)[number];
export type Scope = (typeof SCOPES)[number];

export interface Range {
  min: number;
  max: number;
}

interface Shape {
  /** The start of its file names. */
  file: string;
  title: string;
  /** The noun for one of the things in a batch. */
  item: string;
  /** How many a batch has when its `count` does not say. */
  count: Range;
}

export const SHAPES: Readonly<Record<Format, Shape>> = {
  "static-ad": { file: "static-ads", title: "Static ads", item: "ad", count: { min: 5, max: 6 } },
  "hook-library": { file: "hook-library", title: "Hook library", item: "hook", count: { min: 30, max: 30 } },
  "video-script": { file: "video-scripts", title: "Video scripts", item: "script", count: { min: 15, max: 30 } },
  "search-ad": { file: "search-ads", title: "Search ads", item: "ad", count: { min: 1, max: 3 } },
};

export function platformOf(format: unknown): "google" | "meta" {
  return format === "search-ad" ? "google" : "meta";
}

export interface Style {
  name: string;
  /** How a heading names it. */
  pattern: RegExp;
  words: Range;
}

/** The five primary texts of a static ad, in order. */
export const STYLES: readonly Style[] = [
  { name: "Deep", pattern: /\bdeep\b/i, words: { min: 500, max: 800 } },
  { name: "UGC", pattern: /\b(ugc|native)\b/i, words: { min: 100, max: 300 } },
  { name: "Direct response", pattern: /\b(dr|direct)\b/i, words: { min: 100, max: 400 } },
  { name: "Pattern interrupt", pattern: /\binterrupt\b/i, words: { min: 1, max: 99 } },
  { name: "Testimonial", pattern: /\btestimonial\b/i, words: { min: 200, max: 400 } },
];

export const IMAGE_TYPES = ["graphic", "lo-fi", "interrupt"];
export const HEADLINE_TYPES = ["proof", "mechanism", "outcome", "curiosity", "benefit"];
export const HOOK_LENGTH: Range = { min: 123, max: 135 };

export function formatRange({ min, max }: Range): string {
  return min === max ? `${min}` : `${min} to ${max}`;
}

export function isWithin(value: number, { min, max }: Range): boolean {
  return value >= min && value <= max;
}

const MAX_COUNT = 200;

export function requireCount(count: number | undefined): void {
  if (count === 0 || (count ?? 0) > MAX_COUNT)
    throw new UsageError("usage", `--count is ${count}.`, `Give a number from 1 to ${MAX_COUNT}.`);
}

export function requireTexts(texts: number | undefined, { format, scope }: { format?: Format; scope?: Scope }): void {
  if (texts !== undefined && (format !== "static-ad" || scope === "images" || texts < 1 || texts > STYLES.length))
    throw new UsageError(
      "usage",
      "--texts is for the copy of static ads, from 1 to 5.",
      "Correct it, or leave it out.",
    );
}
