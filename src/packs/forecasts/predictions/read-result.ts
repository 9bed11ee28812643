import { fieldOf } from "../../../core/tables/exports/fields.ts";
import { AMOUNT, amountOf, dateIn } from "../legacy/amounts.ts";
import { labelsIn } from "../legacy/labels.ts";
import { tablesIn, unmarked } from "../markdown-table.ts";
import { valueOfMetric } from "../tracks/metric.ts";
import type { Reading } from "./facts.ts";

const READING_START = /^(?=## |### Results on |\*\*(?:复盘时间|Retro time))/m;
const EARLY = /early reading|早期观察|非正式复盘/i;
const PAIR = new RegExp(
  `^(?:实际|总|累计|actual |total )?([\\p{L}_+/ ]{1,24}?)(?:[(（][^)）]*[)）])?[ :：=~≈约]*(-?${AMOUNT})(?![\\d%％]|[,.]\\d| [%％]|[-–~]\\d| \\d{3}\\b)`,
  "iu",
);
const VALUE = new RegExp(`^[~≈约 ]*(${AMOUNT})(?![\\d%％]|[,.]\\d|[-–~]\\d| \\d{3}\\b)`);
const ACTUAL = /^(actual|实际|实绩)/i;
const EXPECTED = /预测|预期|predict|expect|forecast/i;

/** The reading that is graded: the first that was not early. Failing that, the last early one. */
export function readResult(outcome: string, metric: string): Reading | undefined {
  let early: Reading | undefined;
  for (const part of outcome.split(READING_START)) {
    const metrics = metricsIn(part);
    const value = metrics.actual ?? valueOfMetric(metric, metrics);
    if (value === undefined) continue;
    const heading = /^### Results on .*/.exec(part)?.[0];
    const on = dateIn(heading ?? labelsIn(part)("抓取时间", "复盘时间", "retro time", "measured on"));
    // Only a mark above the numbers is about them.
    if (!EARLY.test(heading ?? part.split(/^[-|] /m, 1)[0] ?? "")) return { value, on };
    early = { value, on, early: true };
  }
  return early;
}

/** Numbers that stand right beside a metric's name. One in the middle of a sentence may be about any post. */
function metricsIn(text: string): Record<string, number> {
  const metrics = new Map<string, number>();
  const add = (label: string, amount: string | undefined): void => {
    const value = amountOf(amount);
    if (value === undefined) return;
    for (const part of label.split("/").map((each) => each.trim().toLowerCase())) {
      const name = fieldOf(part) ?? part.replaceAll(" ", "_");
      if (!metrics.has(name)) metrics.set(name, value);
    }
  };
  const stated = /^\*\*Actual\*\*: (-?[\d.]+) [a-z]\S*$/m.exec(text)?.[1];
  if (stated) return { actual: Number(stated) };
  for (const { header, rows } of tablesIn(text)) {
    const names = header.map(unmarked);
    const column = names.findIndex((name, at) => at > 0 && (ACTUAL.test(name) || names.length === 2));
    const valueAt = (cells: string[] | undefined, at: number): string | undefined =>
      VALUE.exec(unmarked(cells?.[at] ?? ""))?.[1];
    if (rows.length === 1) for (const [at, name] of names.entries()) if (fieldOf(name)) add(name, valueAt(rows[0], at));
    if (column === -1 && EXPECTED.test(names[1] ?? "")) continue;
    for (const cells of rows) add(unmarked(cells[0] ?? ""), valueAt(cells, Math.max(1, column)));
  }
  for (const line of text.split("\n").filter((each) => !/^\s*[|>#]/.test(each))) {
    const items = unmarked(line)
      .replace(/^[- ]*((实绩|数据|actuals?|results?|metrics)[:：] ?(?=[^\d\s]))?/i, "")
      .split(/ [/|·] |[，、；;]|, /);
    for (const item of items) {
      const [, label, amount] = PAIR.exec(item.trim()) ?? [];
      if (!label) break;
      add(label, amount);
    }
  }
  return Object.fromEntries(metrics);
}
