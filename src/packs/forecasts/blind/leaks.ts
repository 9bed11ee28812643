import { outline } from "../../../base/markdown/outline.ts";
import { oneLine } from "../../../base/text/words.ts";
import { RETROSPECTIVE } from "../kinds.ts";

const METRIC =
  "(?:播放|浏览|阅读|曝光|观看|点赞|收藏|实绩|实际|views?|plays|reads|impressions|reach|likes|listens|downloads|clicks|actuals?)";
const NUMBER = "\\d[\\d,.]* ?[kmw万]?";
const RESULT = new RegExp(
  `(?<![a-z])${METRIC}[量数]?[ *:：=~≈约]{0,6}\\d|${NUMBER} ?[次个]?${METRIC}(?![a-z])|\\d ?万|\\d[kmw](?![a-z])`,
  "i",
);
const RESULT_LINE = new RegExp(`^[-*>| ]*${METRIC}[量数]?\\** ?[:：|=][ *~≈约]*\\d.*\\n?`, "gim");

/** A definition without the results that it cites. Empty when they cannot be cut out cleanly. */
export function withoutResults(definition = ""): string {
  const kept = definition.replace(/ ?[(（][^()（）]*[)）]/g, (aside) => (RESULT.test(aside) ? "" : aside));
  return RESULT.test(kept) ? "" : kept;
}

export const isWithheld = (definition: string): boolean => definition !== "" && withoutResults(definition) === "";

const RATE = "(?:率|完播|跳出|留存|涨粉|rate|retention|completion|ctr|bounce|watch(?:ed| time))";
/** Remarks mix rules with evidence, so rates, multiples, large numbers and talk of past posts count as results too. */
const EVIDENCE = new RegExp(
  [
    RESULT.source,
    `${RATE}.*\\d ?%|\\d ?%.*${RATE}`,
    "\\d ?(?:[x倍](?![a-z])|vs|times (?:as|more|the))",
    "\\d[\\d,]{2}(?![\\d,]* ?(?:[字词秒年%-]|words?|char|sec|s\\b))",
    "样本|实绩|爆了|扑了|\\b(?:flopped|went viral|(?:out|under)performed|(?:best|worst) (?:post|video))",
  ].join("|"),
  "i",
);
const EVIDENCE_LABEL =
  /^(?:📊|📈|[^:：。.]{0,16}(?:验证|证据|数据|实绩|锚点|样本|evidence|validat\w+|verifi\w+|results?|data|anchors?)(?:注释|记录|来源| notes?)?(?: ?[(（][^)）]*[)）])?[:：])/i;

/** A remark under a dimension, without its evidence. `isCut` is whether more than an aside had to go. */
export function blindNote(note: string): { text: string; isCut: boolean } {
  if (EVIDENCE_LABEL.test(note)) return { text: "", isCut: true };
  const sentences = note
    .replace(/ ?[(（][^()（）]*[)）]/g, (aside) => (EVIDENCE.test(aside) ? "" : aside))
    .split(/(?<=[。！？\n]|[.!?] )/);
  const kept = sentences.filter((sentence) => !EVIDENCE.test(sentence));
  return { text: oneLine(kept.join("")), isCut: kept.length < sentences.length };
}

/** A script without hidden comments, a retrospective, or lines that are only a result. Figures in its prose stay. */
export function blindText(script: string): string {
  const isRetro = (title: string): boolean => RETROSPECTIVE.heading.test(title) && !/^retro\s+\p{L}/iu.test(title);
  const retro = outline(script).find(({ level, title }) => level > 1 && isRetro(title));
  const text = retro ? blindText(script.slice(0, retro.start) + script.slice(retro.end)) : script;
  return text
    .replace(/<!--[\s\S]*?-->/g, "")
    .replace(RESULT_LINE, "")
    .trim();
}
