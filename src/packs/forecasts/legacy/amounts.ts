import { isDate } from "../../../core/dates.ts";
import { spellNumber } from "../../../core/tables/cells/spell-number.ts";

/** The source of a pattern for `334`, `5,000`, `71.1w` and `3 万`. */
export const AMOUNT = String.raw`(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?(?: ?[万亿千]| ?[kKmMwW](?![a-zA-Z]))?`;

/** cheat-on-content writes a decimal point, whatever the language. */
export function amountOf(text: string | undefined): number | undefined {
  if (text && /^[1-9]\d{0,8}$/.test(text)) return Number(text);
  return text === undefined ? undefined : spellNumber(text.replaceAll(" ", ""))?.point;
}

/** The first date in a text, written `2026-07-04`, `2026/7/4` or `2026年7月4日`. */
export function dateIn(text: string | undefined): string | undefined {
  const [, year, month = "", day = ""] = /(20\d\d)[-/.年](\d\d?)[-/.月](\d\d?)/.exec(text ?? "") ?? [];
  const date = `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
  return isDate(date) ? date : undefined;
}
