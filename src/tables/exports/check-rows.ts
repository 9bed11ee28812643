import { daysBetween } from "../../base/dates.ts";
import { spellNumber, tidy } from "../../base/text/spell-number.ts";
import { listSome } from "../../base/text/words.ts";
import type { Caveat, Cell } from "../sheet.ts";
import { splitUnit } from "./fields.ts";
import type { MetricsRow } from "./metrics-file.ts";

/** Metrics whose total on a platform is the plain sum of its rows. Reach and subscribers are not. */
const CHECKED = ["spend", "views", "impressions", "clicks", "likes", "comments", "shares", "conversions", "leads"];
const DAYS_IN_A_ROW = 28;
/** A channel's total also counts its deleted posts, so its rows may fall short by this share. Ads must add up. */
const DELETED_SHARE = 0.005;

export const formatSum = (value: number): string =>
  value.toLocaleString("en-US", {
    minimumFractionDigits: Number.isInteger(tidy(value)) ? 0 : 2,
    maximumFractionDigits: 2,
  });

export function sumOf(rows: readonly MetricsRow[], metric: string): number {
  return rows.reduce((sum, { metrics }) => sum + (metrics[metric] ?? 0), 0);
}

/** Holds our sums against the file's own. Of several totals one must agree, or all of them together. */
export function checkTotals(
  rows: readonly MetricsRow[],
  columns: Readonly<Record<string, string>>,
  totalsIn: (name: string) => Cell[],
): Caveat[] {
  const gaps = CHECKED.flatMap((metric) => {
    const name = columns[metric];
    if (name === undefined || splitUnit(name).unit.scale) return [];
    const sum = sumOf(rows, metric);
    const byGap = (a: number, b: number): number => Math.abs(a - sum) - Math.abs(b - sum);
    const stated = totalsIn(name).flatMap(({ text, value, row }) => {
      const { point, comma, scaled } = spellNumber(text) ?? {};
      const [total] = (value === undefined ? [point ?? [], comma ?? []].flat() : [value]).sort(byGap);
      return total === undefined || scaled ? [] : { row, total };
    });
    const [nearest] = stated.sort((a, b) => byGap(a.total, b.total));
    const slack = metric === "spend" || metric === "conversions" ? 0.005 * (rows.length + 1) : 0;
    const together = stated.reduce((all, { total }) => all + total, 0);
    if (!nearest || [nearest.total, together].some((total) => Math.abs(total - sum) <= slack)) return [];
    const isNearlyAll = sum < nearest.total && sum >= nearest.total * (1 - DELETED_SHARE);
    return isNearlyAll && columns.spend === undefined ? [] : { metric, sum, ...nearest };
  });
  const [first] = gaps;
  if (!first) return [];
  const each = gaps.map(({ metric, sum, total }) => `${metric} ${formatSum(sum)} against ${formatSum(total)}`);
  const fix = gaps.some(({ sum, total }) => sum > total * 1.01)
    ? "A subtotal or a copy may be among the rows. Leave it out with --skip-row NUMBER."
    : `The rows were used. A platform's total also counts what is deleted, filtered or cut off. If row ${first.row} is no total, pass --keep-row ${first.row}.`;
  const message = `The rows do not add up to the total in row ${first.row}: ${listSome(each, 3)}.`;
  return [{ code: "total-differs", line: first.row, message, fix }];
}

/** Signs that the rows of a table of posts are not one post each. */
export function checkPosts(rows: readonly MetricsRow[]): Caveat[] {
  const seen = new Map<string, number>();
  for (const { id, row } of rows) {
    const earlier = id && seen.get(id);
    if (earlier) {
      const message = `Rows ${earlier} and ${row} have the same id, ${id}, and each counts as a post.`;
      const fix =
        "Leave a copy out with --skip-row NUMBER. If each row is one day, name its dates with --column day=NAME.";
      return [{ code: "repeated-id", line: row, message, fix }];
    }
    if (id) seen.set(id, row);
  }
  if (rows.length < DAYS_IN_A_ROW || rows.some(({ id, url, title, published }) => id || url || title || !published))
    return [];
  const days = [...new Set(rows.map(({ published = "" }) => published))].sort();
  if (days.length < rows.length || daysBetween(days[0] ?? "", days.at(-1) ?? "") >= rows.length) return [];
  const message = "There is one row for every day and none names a post, so these may be the days of a whole account.";
  return [{ code: "maybe-days", message, fix: "If so, pass --column day=NAME, or export the table of posts." }];
}
