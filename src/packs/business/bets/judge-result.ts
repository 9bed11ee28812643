import type { Figure } from "./figures.ts";
import { figuresWithContext, readTarget, type Terms } from "./read-target.ts";

export interface Judgement {
  verdict: "won" | "lost";
  /** The figure that was held against the target, as written. */
  measure: string;
}

/** Words that may stand beside a figure without changing what it counts. */
const NEUTRAL =
  "only just we i got had have made saw reached hit counted measured ended final result total was were is at the a per new people sold " +
  "solo sólo hubo tuvimos conseguimos logramos fueron nuevos nuevas personas";
/** The same in Chinese, which has no spaces to find them by. */
const NEUTRAL_CHINESE = /最终|结果|一共|总共|只有|达到|共有|[共有为是了新人个位名]/g;
/** Where the words about a figure end. */
const PHRASE_END = /[,.;:!()，。]| [-–—] |\b(in|of|out|from|against|vs|by|on|at|after|so|but|with)\b/;
/** What stands before a figure that is only there for comparison: "of 30", "target was 30". */
const BACKGROUND =
  /(\d[^\s,;]* ([^\s,;]+ ){0,3}(?<!total )(of|from)|\b(against|vs\.?|versus|target|goal|needed))( (was|is|of|a|the))?:?\s*$/;
const TIME_UNIT = /^\s*(ms|milli|s(?=ec|\b)|min|h(?=our|rs?\b|\b)|d(?=ay|\b)|week|month|year)/;
const RATE =
  /(?:\b(?:per|an?) |\/ ?)(?=(?:hour|day|week|wk|mo|quarter|year|yr))(\w)|\b(d)aily|\b([wmy])(?:eek|onth|ear)ly/;
const CURRENCIES = [/\$|dollars|usd/, /€|eur/, /£|gbp/, /[¥元]/];

/** The verdict that the numbers give, or undefined wherever a careful reader could doubt it. */
export function judgeResult(terms: Terms, result: string): Judgement | undefined {
  const target = readTarget(terms);
  const measure = target && measureIn(result, terms);
  if (!measure || [target.figure, measure].some(isUnclear) || !isComparable(target.figure, measure)) return undefined;
  const isMet = target.isMetBy(measure.value);
  return isMet === undefined ? undefined : { verdict: isMet ? "won" : "lost", measure: measure.text };
}

/** Whether a name, such as that of a `--measure`, has no word that the bet's metric lacks. */
export function namesMetric(name: string, metric: string): boolean {
  const [words, known] = [stemsOf(name), stemsOf(metric)];
  return words.length > 0 && words.every((word) => known.includes(word));
}

/** The first figure, when it plainly counts the metric and any others are background: "12 sign-ups from 410 members". */
function measureIn(result: string, { metric, target }: Terms): Figure | undefined {
  const [figure, ...others] = figuresWithContext(result);
  if (!figure || /[~≈<>≤≥+]\s*$/.test(figure.lead) || figure.rest.startsWith("+")) return undefined;
  if (!others.every(({ lead, rest }) => BACKGROUND.test(lead) || /^short\b/.test(rest))) return undefined;
  const words = `${figure.lead} ${figure.rest.split(PHRASE_END, 1)[0]}`;
  // A target's own "under" or "more than" would make the result a bound, not a measure.
  const named =
    figuresWithContext(target)
      .at(-1)
      ?.rest.replace(/\bor \w+/, "") ?? "";
  const known = stemsOf(`${NEUTRAL} ${metric} ${named}`);
  const isKnown = (word: string): boolean => known.includes(word) || isKnownChinese(word, known);
  return stemsOf(words).every(isKnown) ? figure : undefined;
}

function isKnownChinese(run: string, known: readonly string[]): boolean {
  const terms = known.filter((word) => /^\p{sc=Han}+$/u.test(word));
  return terms.reduce((rest, term) => rest.replace(term, ""), run).replace(NEUTRAL_CHINESE, "") === "";
}

/** "Sign-ups", "signups" and "signed up" give one stem. */
function stemsOf(text: string): string[] {
  const joined = text.toLowerCase().replace(/(?:ed)?[- ](?=ups?\b)|-/g, "");
  return (joined.match(/\p{L}+/gu) ?? []).map((word) => word.replace(/(?<=...)s$|(?<=^up)s$/, ""));
}

/** It is negative, has a comma or a point that other countries read otherwise, or has an "m" that may be minutes. */
function isUnclear({ text, unit, lead, rest }: Figure): boolean {
  const isAmbiguous = /(?<!\d)[1-9]\d{0,2}\.\d{3}(?!\d)/.test(text) || (/\d\s?m$/.test(text) && unit === "");
  return isAmbiguous || /(^|[\s:(])[-−–]$/.test(lead) || /^[,.']\d/.test(rest);
}

function isComparable(target: Figure, measure: Figure): boolean {
  const currencies = [target, measure].map(({ text }) => CURRENCIES.findIndex((each) => each.test(text)));
  if (Math.min(...currencies) >= 0 && currencies[0] !== currencies[1]) return false;
  if (target.unit.replace("$", "") !== measure.unit.replace("$", "")) return false;
  if (TIME_UNIT.exec(target.rest)?.[1] !== TIME_UNIT.exec(measure.rest)?.[1]) return false;
  const rateOf = ({ rest }: Figure): string | undefined => RATE.exec(rest)?.slice(1).join("");
  return rateOf(target) === rateOf(measure) || measure.rest.trim() === "";
}
