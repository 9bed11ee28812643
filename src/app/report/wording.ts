import { folderOf, stemOf } from "../../base/files/paths.ts";
import { capitalised } from "../../base/text/words.ts";
import { formatPercent, formatRounded } from "../../stats/format.ts";

/** `3.2 times the usual`, `40% above the usual`, `82% below the usual`. */
export function against(ratio: number, other: string): string {
  if (ratio >= 2) return `${formatRounded(ratio)} times ${other}`;
  const gap = gapOf(ratio);
  return gap === "0%" ? `the same as ${other}` : `${gap} ${ratio < 1 ? "below" : "above"} ${other}`;
}

/** The same where there is little room: `1.4×`, `−82%`. */
export function shortRatio(ratio: number): string {
  if (ratio < 1) return `−${gapOf(ratio)}`;
  return `${ratio < 1.1 ? ratio.toFixed(2) : formatRounded(ratio)}×`;
}

/** What was wrong with an estimate, given result ÷ estimate: `6.2× too low`. */
export function offBy(ratio: number): string {
  if (ratio === 0) return "Too high";
  const factor = formatRounded(Math.max(ratio, 1 / ratio));
  return factor === "1" ? "Spot on" : `${factor}× too ${ratio < 1 ? "high" : "low"}`;
}

/** Only a result of nothing is 100% below. */
function gapOf(ratio: number): string {
  return formatPercent(ratio > 0 ? Math.min(0.99, Math.abs(ratio - 1)) : 1);
}

/** `43% less error`. Skill is the share of the baseline's error that was avoided. */
export function errorGap(skill: number): string {
  if (skill <= -1) return `${formatRounded(1 - skill)} times as much error as`;
  const gap = formatPercent(Math.abs(skill));
  return gap === "0%" ? "as much error as" : `${gap} ${skill < 0 ? "more" : "less"} error than`;
}

/** `a, b and c` */
export function listed(parts: readonly string[]): string {
  return parts.length < 2 ? parts.join("") : `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}`;
}

/** `watch_hours` is "watch hours". */
export const spaced = (name: string): string => name.replaceAll("_", " ");

/** A track that nobody has named is called `main`. */
export const trackName = (name: string): string => capitalised(spaced(name.replace(/^main(?=$|\/)/, "posts")));

/** `2026-03-02_5d1c0a7be914_knife-care.md` is "Knife care". */
export function titleFromName(path: string): string {
  const name = /^(brief|journal|push|offer|campaign)$/.test(stemOf(path))
    ? stemOf(folderOf(path).replace(/\/$/, ""))
    : stemOf(path);
  const words = name
    .replace(/\d{4}-\d\d-\d\d|(?<![^_-])(?=[a-f]*\d)[\da-f]{8,}(?![^_-])/g, "")
    .replace(/[-_]+/g, " ")
    .trim();
  return words ? capitalised(words) : "Untitled";
}

/** Puts a name in place of each file that is named by its day and a hash. */
export function withoutHashes(text: string): string {
  if (!text.includes("_")) return text;
  return text.replace(
    /(?<![\w./-])[\w./-]{0,80}?(\d{4}-\d\d-\d\d_[\da-f]{12}_[\p{L}\p{N}_-]*)(?:\/[\w.-]*\w|\/|\.md)?/gu,
    (_, name) => titleFromName(`${name}.md`),
  );
}
