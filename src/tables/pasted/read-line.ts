import { isDateText, isInexact, isPlaceholder, isValue } from "../cells/classify.ts";
import { fieldOf, namesMetric } from "../exports/fields.ts";
import { splitAge, withoutFiller } from "./read-sentence.ts";

export interface Pair {
  label: string;
  value: string;
}

/** A `label` or a `value` has its other half on the line above or below. */
export type Line = { kind: "pairs"; pairs: Pair[] } | { kind: "label" | "value" | "text" | "blank"; text: string };

const MAX_LENGTH = 500;
const DIGITS = String.raw`(?<!rate_)[<>]?[$€£¥]?[-+]?\d(?:[\d.,:'’]*\d)?(?: \d{3}\b)*`;
const SUFFIX = String.raw`(?:[万萬](?:\d{4}|\d千?)|分\d+秒| ?(?:(?:[kmbw]|thousand|million|billion|min|hours?|hrs?)(?![a-z])|s(?!\p{L})|小时|[万萬亿千%秒]))?\+?[次个条]?`;
const WITHHELD = String.raw`(?<=[\s:：])(?:hidden|n/a|--?|—|隐藏)(?=$| ?[,;，|·])`;
const VALUE = new RegExp(`(${DIGITS}${SUFFIX}|${WITHHELD})`, "iu");
const EDGES = /^[\s:=,;·•|/：，；、"—–-]+|[\s:=,;·•|/：，；、"。—–-]+$/g;
const JOINING = /^(?:and|with)(?: |$)| (?:and|with)$/gi;
const AGE = /[ ·•|,]*\d+ ?(?:(?:minute|hour|day|week|month|year)s? ago|(?:分钟|小时|天|周|个月|年)前)$/i;
const AFTER_TITLE = /: |：| [—–|·-] |\t/g;
/** The start of a name such as `2s跳出率`. */
const MOMENT = /^\d{1,2} ?[s秒]/;
const RATE_NAME = /^(?:跳出|划走|完播|留存|播放率|bounce|skip|completion|retention)/i;

function withoutMarks(source: string): string {
  return source
    .slice(0, MAX_LENGTH)
    .replace(/[０-９．％]/g, (wide) => wide.normalize("NFKC"))
    .replace(/^([-*•]|#+) |\*\*|`/g, "")
    .trim();
}

export function readLine(source: string): Line {
  const text = withoutMarks(source);
  if (text === "") return { kind: "blank", text };
  if (/^https?:\/\/\S+$/.test(text)) return { kind: "pairs", pairs: [{ label: "url", value: text }] };
  if (isDateText(text)) return { kind: "pairs", pairs: [{ label: "published", value: text }] };
  if (namesMetric(text) && !/\d/.test(text.replace(MOMENT, "")))
    return { kind: "label", text: text.replace(EDGES, "") };
  if (isValue(text) || isPlaceholder(text) || (isInexact(text) && text.length < 12)) return { kind: "value", text };
  const pairs = descriptionPair(text) ?? pairsWithDate(text) ?? numbersIn(text.replace(AGE, ""));
  const best = pairs?.every(({ label }) => fieldOf(label)) ? pairs : (readSentence(text)?.pairs ?? pairs);
  return best ? { kind: "pairs", pairs: best } : { kind: "text", text };
}

/**
 * Numbers as a person says them, with the post's age in days if that is said too. Nothing else may be on the line,
 * so the "in 5 days" of a title is never taken for an age.
 */
export function readSentence(source: string): { pairs: Pair[]; days?: number } | undefined {
  const { rest, days } = splitAge(withoutMarks(source).replace(AGE, ""));
  if (days !== undefined && rest === "") return { pairs: [], days };
  const pairs = metricPairs(withoutFiller(rest));
  // An unknown name is told from the words of a title by the known one that comes first.
  const isClear = pairs?.every(({ label }, at) => namesMetric(label) || (at > 0 && !/\s.*\s/.test(label)));
  return pairs && isClear ? { pairs, days } : undefined;
}

const numbersIn = (text: string): Pair[] | undefined =>
  pairsAfterSeparator(text) ?? pairsAfterTitle(text) ?? metricPairs(text);

/** `12,345 views • Mar 3, 2026`, as it stands under a video. */
function pairsWithDate(text: string): Pair[] | undefined {
  for (const { index } of text.matchAll(/ /g)) {
    const date = text.slice(index + 1);
    const pairs = isDateText(date) ? numbersIn(text.slice(0, index).replace(EDGES, "")) : undefined;
    if (pairs?.every(({ label }) => fieldOf(label))) return [...pairs, { label: "published", value: date }];
  }
  return undefined;
}

/** `Views were low` and `12K views before lunch` start with a metric, so they are not titles. */
export function startsWithMetric(text: string): boolean {
  const [before = "", , after = ""] = text.split(VALUE);
  return (before === "" ? after.trim() : text).split(/[\s\d:：,]+/, 1).some(namesMetric);
}

/** The metrics whose names stand right beside a number, anywhere in a text. */
export function metricsStatedIn(text: string): string[] {
  const between = text.split(VALUE).filter((_, at) => at % 2 === 0);
  return between.flatMap((part, at) => {
    const words = part.match(/\p{L}+/gu) ?? [];
    const beside = [at > 0 && words[0], at < between.length - 1 && words.at(-1)];
    return beside.flatMap((word) => (word && namesMetric(word) && fieldOf(word)) || []);
  });
}

/** `Title: Knife care`, `发布时间：2026-05-04` */
function descriptionPair(text: string): Pair[] | undefined {
  const [, label = "", value = ""] = /^([^:：\t,|]+)[:：\t,|](.*)$/.exec(text.replace(/^\||\|$/g, "")) ?? [];
  return fieldOf(label) && !namesMetric(label) ? [{ label: label.trim(), value: value.trim() }] : undefined;
}

/** `Knife care: 1.2w views, 300 likes` */
function pairsAfterSeparator(text: string): Pair[] | undefined {
  for (const { 0: separator, index } of text.matchAll(AFTER_TITLE)) {
    const title = text.slice(0, index).trim();
    if (namesMetric(title) || metricPairs(title)) return undefined;
    const pairs = metricPairs(text.slice(index + separator.length));
    if (pairs?.[0] && namesMetric(pairs[0].label)) return [{ label: "title", value: title }, ...pairs];
  }
  return undefined;
}

/** `Top 10 knives 12.5K views`. With no mark to end the title, every name after it has to be a known one. */
function pairsAfterTitle(text: string): Pair[] | undefined {
  if (namesMetric(metricPairs(text)?.[0]?.label ?? "")) return undefined;
  for (const { index } of text.matchAll(/ /g)) {
    const title = text.slice(0, index).replace(EDGES, "");
    const pairs = metricPairs(text.slice(index + 1));
    if (!pairs?.every(({ label }) => namesMetric(label))) continue;
    // "Profile views 40" has a longer name, not a title.
    if (/^[a-z]/i.test(text.slice(index + 1)) && text[index - 1] !== ",") return undefined;
    // "Episode 12 300 views" could be 12,300, and "Views 1200 likes" names no post.
    const isUnclear = /\d \d/.test(pairs[0]?.value ?? "") || title.split(VALUE).some(namesMetric);
    return isUnclear ? undefined : [{ label: "title", value: title }, ...pairs];
  }
  return undefined;
}

/** In `12K views, likes 300`, two names stand between the numbers. */
function namesIn(text: string): string[] {
  const parts = text.split(/ ?[,;·•|，；、] ?|(?<=\p{Script=Han}) /u);
  const splits = [parts, text.split(" ")];
  return (!namesMetric(text) && splits.find((names) => names.length === 2 && names.every(namesMetric))) || [text];
}

/** The `5s` of `5s 完播率 22%` is part of the name, unless the name before it still waits for its number. */
function joinMoments(tokens: { isValue: boolean; text: string }[]): void {
  for (let at = 0; at < tokens.length; at++) {
    const [before, moment, name] = [tokens[at - 1], tokens[at], tokens[at + 1]];
    if (!moment?.isValue || !name || !MOMENT.test(moment.text) || !RATE_NAME.test(name.text)) continue;
    if (at % 2 === 0 || before?.isValue) tokens.splice(at, 2, { isValue: false, text: `${moment.text} ${name.text}` });
  }
}

/** The whole line must alternate, `Views 12K Likes 300` or `12K views · 300 likes`, so that prose yields no number. */
function metricPairs(text: string): Pair[] | undefined {
  const withoutRemarks = text.replace(/(?<=\d ?\p{L}?%?) ?[(（][^()（）]*[)）]/gu, " ");
  const tokens = withoutRemarks
    .split(VALUE)
    .flatMap((token, at) => {
      if (at % 2 === 1) return { isValue: true, text: token };
      return namesIn(token.replace(EDGES, "").replace(JOINING, "")).map((name) => ({ isValue: false, text: name }));
    })
    .filter((token) => token.text !== "");
  joinMoments(tokens);
  const pairs: Pair[] = [];
  // A line may mix "name value" with "value name" only when all its names are known metrics.
  const isKnown = tokens.every((token) => token.isValue || namesMetric(token.text));
  for (let at = 0; at < tokens.length; at += 2) {
    const [label, value] = tokens[isKnown ? at : 0]?.isValue
      ? [tokens[at + 1], tokens[at]]
      : [tokens[at], tokens[at + 1]];
    if (!label || !value || label.isValue || !value.isValue) return undefined;
    pairs.push({ label: label.text, value: value.text });
  }
  return pairs.some(({ label }) => namesMetric(label)) ? pairs : undefined;
}
