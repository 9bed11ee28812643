import { outline } from "../../../base/markdown/outline.ts";
import { languageOf } from "../../../pack-api/language.ts";
import { RETROSPECTIVE } from "../kinds.ts";

export type Language = "en" | "zh";

/**
 * Predictions are composed with English headings, and translated here as they are written. The seal knows `预测` and
 * `复盘`, and the readers of the script, comments and observations know theirs.
 */
const CHINESE: Readonly<Record<string, string>> = {
  Retrospective: "复盘",
  Factors: "推理因素",
  Anchors: "锚点对比",
  "What a result would teach": "反事实场景",
  Hypothesis: "关键校准假设",
  Script: "稿子",
  Comments: "评论",
  "What held": "被验证的判断",
  "What did not": "被推翻的判断",
  Observations: "新观察",
};

/** The words of `Results on 2026-03-05 (day 2, early reading)`, which is translated back to be read. */
const RESULTS: readonly [english: string, chinese: string][] = [
  ["Results on ", "实绩记录 "],
  ["(day ", "(T+"],
  [", early reading", ", 早期数据"],
];

function inChinese(title: string): string {
  if (title.startsWith("Results on ")) return RESULTS.reduce((text, [from, to]) => text.replace(from, to), title);
  return Object.hasOwn(CHINESE, title) ? (CHINESE[title] ?? title) : title.replace(/^Prediction(?= v\d+$)/, "预测");
}

/** Only real headings change, so the fenced copy of a script keeps its own. */
export function inLanguage(language: Language, markdown: string): string {
  if (language === "en") return markdown;
  return outline(markdown)
    .filter(({ level }) => level > 1)
    .reduceRight(
      (text, { start, title }) => text.slice(0, start) + text.slice(start).replace(title, () => inChinese(title)),
      markdown,
    );
}

export function withEnglishResults(outcome: string): string {
  return outcome.replace(/^### 实绩记录 \d{4}-.*/gm, (line) =>
    RESULTS.reduce((text, [to, from]) => text.replace(from, to), line),
  );
}

/** What is added to a prediction follows the headings that it has, whatever the settings say now. */
export function languageOfRecord(text: string): Language {
  const own = outline(text).filter(({ level }) => level === 2);
  const deciding = own.findLast(({ title }) => RETROSPECTIVE.heading.test(title)) ?? own[0];
  return /\p{Script=Han}/u.test(deciding?.title ?? "") ? "zh" : "en";
}

interface Writing {
  settings: { language?: Language };
  predictions: readonly { title: string }[];
}

/** For a new record: the setting, or else Chinese when one of its texts is, or most earlier titles are. */
export function languageFor({ settings, predictions }: Writing, ...texts: string[]): Language {
  const isUsual = 2 * predictions.filter(({ title }) => isChinese(title)).length > predictions.length;
  return settings.language ?? (isUsual || texts.some(isChinese) ? "zh" : "en");
}

const isChinese = (text: string): boolean => languageOf(text) === "zh";
