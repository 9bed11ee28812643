import { type Figure, findFigures } from "./figures.ts";
import { type CopyFinding, findingAt, type Passage, proseOf } from "./passage.ts";

export interface Source {
  path: string;
  text: string;
}

/** A number that claims something, and the first source that has it. */
export interface TracedNumber {
  figure: Figure;
  source?: string;
}

interface Stated extends Figure {
  /** A little of its line on either side. */
  before: string;
  after: string;
}

const MONTH =
  "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sept?(?:ember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)";
/** Dates, times, ratios, telephone numbers, addresses and footnote marks. */
const NOT_AMOUNTS =
  /\b\d{4}-\d\d-\d\d\b|\b\d{1,4}[/.]\d\d?[/.]\d{2,4}\b|\b\d\d?:\d\d?\b|\b24\/7(?:\/365)?|\b1-on-1\b|(?:\+\d{1,3}[ -]|\b1-)?(?:\(\d{3}\) ?|\b\d{3}[-.])\d{3}[-.]\d{4}\b|(?<![\w.+-])[\w.+-]+@[\w.-]+|\[\^?\d+\]/g;
const LABEL_BEFORE = new RegExp(
  String.raw`(?:[a-z_#@第]|\b(?:step|part|day|week|chapter|lesson|module|episode|level|phase|version|page|room|rule|tip|option|no\.|number|fortune|iphone|windows|covid|${MONTH}\.?)[ -])$`,
  "i",
);
const LABEL_AFTER = new RegExp(
  String.raw`^(?:(?:st|nd|rd|th|s|d|p|g|fa)\b|\(?k\)| ?[ap]\.?m\b| o'clock| (?!may\b)${MONTH}\b|[年月日号])`,
  "i",
);
/** A number up to ten claims something only when it measures a time, a weight or a result. */
const MEASURE =
  /^\+?[ -]?(?:(?:new|more|paying|extra|business) )?(?:(?:second|minute|min|hour|hr|day|week|month|year|lb|pound|kg|kilo|star|figure|client|customer|sale|deal|spot|seat|place)s?\b|out of\b|in \d|\/(?:5|10)\b|[天周]|小时)/i;
const PRICE_WORDS = /price|cost|fee|revenue|[ma]rr|budget|salary|价/i;

/** The numbers of a text that claim something. Years, dates, labels, list marks and "3 tips" do not. */
export function traceNumbers(text: string, sources: readonly Source[]): TracedNumber[] {
  const known = sources.map(({ path, text }) => ({ path, figures: statedIn(text).filter((one) => !isLabel(one)) }));
  return statedIn(text)
    .filter(isClaim)
    .map((figure) => ({
      figure,
      source: known.find(({ figures }) => figures.some((evidence) => supports(evidence, figure)))?.path,
    }));
}

/** An error for each number or price that no source has. `where` names the sources: "the offer or proof files". */
export function checkNumbers(passage: Passage, sources: readonly Source[], where: string): CopyFinding[] {
  return traceNumbers(passage.text, sources)
    .filter(({ source }) => source === undefined)
    .map(({ figure }) =>
      findingAt(passage, figure, {
        severity: "error",
        code: "unsourced-number",
        reason: `this ${figure.unit === "money" ? "amount" : "number"} is not in ${where}.`,
        fix: "Use the recorded figure or cut it. If it is true, record it there first, with where it comes from.",
      }),
    );
}

function statedIn(text: string): Stated[] {
  const prose = proseOf(text).replace(NOT_AMOUNTS, (other) => " ".repeat(other.length));
  return findFigures(prose).map((figure) => ({
    ...figure,
    before: `${figure.start < 40 ? "\n" : ""}${prose.slice(Math.max(0, figure.start - 40), figure.start)}`,
    after: prose.slice(figure.end, figure.end + 40),
  }));
}

function isLabel({ unit, values: [value = 0], before, after, inWords, start, end }: Stated): boolean {
  if (unit !== "count") return false;
  if (/\n[\s>#*]*$/.test(before) && /^(?:[.)/]\**\s|\ufe0f?\u20e3|\/\d+\s*\n)/.test(after)) return true;
  const isYear = !inWords && end - start === 4 && value >= 1900 && value < 2100;
  const isDated = /\b(?:in|since|until|of|class|spring|summer|autumn|fall|winter|©)\s$/i.test(before);
  if (isYear && (isDated || !/^\+|^ (?:people|(?!was|has)[a-z]{2,}s)\b/i.test(after))) return true;
  return LABEL_AFTER.test(after) || LABEL_BEFORE.test(before) || /[A-Z]-$/.test(before);
}

function isClaim(figure: Stated): boolean {
  const { unit, values, inWords, after } = figure;
  const [value = 0] = values;
  if (unit === "money" || unit === "percent") return true;
  if (unit === "times") return !inWords || /^ (?:more|as|the|\w+er)\b/.test(after);
  if (isLabel(figure)) return false;
  if (inWords) return value > 12 && !/^ (?:things|ways|reasons|words|miles)\b/.test(after);
  return value > 10 || !Number.isInteger(value) || (value > 1 && MEASURE.test(after));
}

function supports(evidence: Stated, claim: Stated): boolean {
  const isSameUnit = evidence.unit === claim.unit && evidence.currency === claim.currency;
  // `price: 97` bears out $97, and $97 bears out "97 a month".
  const isBarePrice =
    (claim.unit === "money" && evidence.unit === "count" && PRICE_WORDS.test(evidence.before.replace(/.*\n/s, ""))) ||
    (claim.unit === "count" && evidence.unit === "money" && /^ ?(?:\/|a |per )(?:mo|y|w)|^ pounds/.test(claim.after));
  if (!isSameUnit && !isBarePrice) return false;
  const [low, high] = allowance(claim);
  return claim.values.some((said) => evidence.values.some((known) => known >= said * low && known <= said * high));
}

/** Honest rounding passes: "over 1,200" for 1,240. The result is the range of the true value, as factors. */
function allowance({ before, after }: Stated): [number, number] {
  if (/\b(?:over|more than|at least|above) $|超过$/i.test(before) || /^[+多]/.test(after)) return [1, 1.5];
  if (/\b(?:under|less than|fewer than|nearly|almost) $|近$/i.test(before)) return [0.85, 1];
  return /(?:\b(?:about|around|roughly) |~|约)$/i.test(before) ? [0.9, 1.1] : [1, 1];
}
