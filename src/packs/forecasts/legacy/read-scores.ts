import { tablesIn, unmarked } from "../markdown-table.ts";

const LEAST_DIMENSIONS = 3;
const SCORE = /\b(D\d(?=[ =:：])|[A-Z]{2,4}) ?[=:：]? ?(10|\d)(?![\d.%])/g;
const SCORE_LINE = /^[-*> ]*(?:分数|scores?|composite|\d ?维).*/gim;
const CODE = /^(D\d|[A-Z]{2,4})(?![A-Za-z\d])/;

/** Scores from one line (`ER2 / HP3`, `ER=4 HP=2`) or from a table with a row for each dimension. */
export function readScores(text: string): Record<string, number> | undefined {
  const inLines = (text.match(SCORE_LINE) ?? []).map((line) =>
    [...unmarked(line).matchAll(SCORE)].map(([, code = "", score]): [string, number] => [code, Number(score)]),
  );
  const found = [...inLines, ...tablesIn(text).map(({ header, rows }) => inTable(header, rows))];
  const scores = found.find((pairs) => pairs.length >= LEAST_DIMENSIONS);
  return scores && Object.fromEntries(scores);
}

function inTable(header: readonly string[], rows: readonly string[][]): [string, number][] {
  const column = [/final|decided|最终|采用/i, /^(分|分数|得分|评分|打分|score)/i, /blind|盲/i]
    .map((name) => header.findIndex((cell) => name.test(unmarked(cell))))
    .find((at) => at > 0);
  if (column === undefined) return [];
  return rows.flatMap((cells): [string, number][] => {
    const code = CODE.exec(unmarked(cells[0] ?? ""))?.[1];
    const score = /^(10|\d)(?: ?\/ ?\d+)?$/.exec(unmarked(cells[column] ?? ""))?.[1];
    return code && score ? [[code, Number(score)]] : [];
  });
}
