import { languageOf } from "../../../pack-api/language.ts";
import { type Figure, figuresIn } from "./figures.ts";

export interface Terms {
  target: string;
  metric: string;
  hypothesis: string;
}

export interface Target {
  figure: Figure;
  /** Undefined for a value that the target's words leave open. */
  isMetBy(value: number): boolean | undefined;
}

type Test = (value: number, target: number) => boolean;

/** Words before the figure, words after it, and the test that either one states. */
const BOUNDS: readonly [before: RegExp, after: RegExp | undefined, Test][] = [
  [
    /(at least|no (?:less|fewer) than|min(?:imum)?(?: of)?|>=|≥|al menos|por lo menos|no menos de|(?:como )?mínimo|至少|不少于|不低于)$/,
    /^\+|\bor (more|above|higher|over|greater)\b|\b(at least|minimum)\b|\bo más|以上/,
    (value, target) => value >= target,
  ],
  [
    /(at most|no more than|max(?:imum)?(?: of)?|<=|≤|no más de|(?:como )?máximo|最多|不超过|不高于)$/,
    /\bor (less|fewer|below|lower|under)\b|\b(at most|max(imum)?)\b|\bo menos|以下|以内/,
    (value, target) => value <= target,
  ],
  [/(\b(?:(?:more|greater|higher) than|over|above)|>|más de|超过|高于)$/, undefined, (value, target) => value > target],
  [/(\b(?:(?:less|fewer|lower) than|under|below)|<|menos de|低于|少于)$/, undefined, (value, target) => value < target],
  [/\bexactly$/, undefined, (value, target) => value === target],
];

/** With these the figure is a guess, a change, or one condition of several. */
const NOT_A_LEVEL =
  /[~≈±+&;<>]|\b(about|around|roughly|approx\w*|nearly|by|and|or|but|if|unless|while|without|no|not|never|than|more|less|fewer|higher|lower|above|below|over|under|extra|additional|(?<!\w-|sign(ed)? )up|down|increase\w*|decrease\w*|reduc\w+|grow\w*|cut|drop\w*|lift|improve\w*|faster|slower|top|each|más|menos|mais|moins|plus|meno|weniger|mehr|minder|unos|unas|casi|hasta)\b|[约且或不]|左右|提[高升]|增|降|减/;
const LESS_IS_BETTER =
  /\b(churn|costs?|spend|expenses?|burn|cac|cp[aclmi]|price|refund|returns?|returned|cancel|unsub|complain|ticket|bug|error|defect|fail|crash|incident|bounce|abandon|drop|loss|lost|waste|debt|late|delay|wait|time|latency|downtime|duration|seconds?|minutes?|hours?|days?|rank|position|no-show|chargeback|dispute|backlog|overdue|spam|attrition|turnover|miss|weight|size)(?:s|e?d|ing|ures?|ts?|l?ations?|led|scribes?|ment)?\b|\b(bajas?|cancelaci|reembols|devoluci|quejas?|cost[eo]s?|gastos?|abandon|tiempo|retras|errores)|成本|流失|取消|退|投诉|时[长间]|排名|跳出/;
const MORE_IS_BETTER =
  /\b(sign[- ]?ups?|sales|sold|revenue|[ma]rr|profit|subscri\w+|followers|members|customers|clients|users|orders|bookings|leads|replies|views|downloads|installs|trials|conversions?|retention|altas|ventas|ingresos|clientes|socios|suscri\w+|inscri\w+|pedidos|reservas|seguidores)\b|播放|粉丝|收入|销|订单|注册|订阅|付费|年付|购买|报名/;
const AIMS_LOWER =
  /\b(reduc\w+|cuts?|lower\w*|drops?|falls?|fewer|less|under|below|down|halve\w*|shrinks?|decreas\w+)\b/;

const PERIOD = "(?:hours?|days?|weeks?|months?|quarters?)";
const WINDOW = `(?:(?:with)?in|over|after|during|by) (?:the )?(?:(?:first|next|last) )?\\d+ ${PERIOD}|(?:by|in|on) (?:day|week|month) \\d+`;
const WINDOWS = new RegExp(`(?<=\\d.*) (?:${WINDOW})\\b`, "g");

/** The figures of a text, each with all that stands before and after it. A window such as "in 30 days" is none. */
export function figuresWithContext(text: string): Figure[] {
  const plain = text
    .slice(0, 500)
    .normalize("NFKC")
    .toLowerCase()
    .replace(/(?<=\d) ?\/ ?(?=\d)/g, " of ")
    .replace(/^(\d+)\. /, "$1, ");
  return figuresIn(plain.replace(WINDOWS, " "), plain.length);
}

/** What a target asks for, when it is one number or one range. */
export function readTarget(terms: Terms): Target | undefined {
  const [figure, upper, ...others] = figuresWithContext(terms.target);
  if (!figure || others.length > 0) return undefined;
  // A date was taken out, and has left its "by" behind.
  const rest = (upper ?? figure).rest.replace(/\bby( {2,}|\s*$| (the )?(deadline|end)\b)/, " ");
  const lead = figure.lead.trimEnd();
  if (upper) return NOT_A_LEVEL.test(rest) ? undefined : rangeOf(figure, upper, terms);
  const [before, after, test] = BOUNDS.find(([first, last]) => first.test(lead) || last?.test(rest)) ?? [];
  if (NOT_A_LEVEL.test(`${lead.replace(before ?? "", "")} ${rest.replace(after ?? "", "")}`)) return undefined;
  if (test) return { figure, isMetBy: (value) => test(value, figure.value) };
  const isFloor = figure.value > 0 && isMoreBetter(terms, figure);
  return { figure, isMetBy: (value) => value === figure.value || (isFloor ? value > figure.value : undefined) };
}

/** Above a range may be a triumph or a miss, so that is left to the user. */
function rangeOf(low: Figure, high: Figure, terms: Terms): Target | undefined {
  const joined = /^\s*(between\s*)?$/.test(low.lead) && /^\s*([-–—]|to|and)\s*[$€£¥]?\d/.exec(low.rest)?.[1];
  if (!joined || (joined === "and") !== low.lead.includes("between") || low.value >= high.value) return undefined;
  // In "2-3k" the scale belongs to both ends.
  const isScaled = ({ text }: Figure): boolean => /\d\s?([km万]|thousand)/.test(text);
  if ((isScaled(high) && !isScaled(low)) || (low.unit && high.unit && low.unit !== high.unit)) return undefined;
  const isMetBy = (value: number): boolean | undefined =>
    value < low.value ? (isMoreBetter(terms, high) ? false : undefined) : value <= high.value || undefined;
  return { figure: high.unit ? high : { ...low, rest: high.rest }, isMetBy };
}

/** A bare number is a floor, unless the bet may be about bringing something down. */
function isMoreBetter({ metric, hypothesis }: Terms, { lead, rest }: Figure): boolean {
  const counted = `${metric} ${lead} ${rest}`.toLowerCase();
  if (LESS_IS_BETTER.test(counted) || AIMS_LOWER.test(counted)) return false;
  if (MORE_IS_BETTER.test(counted)) return true;
  // The words for what should fall are known in full only in English.
  const isEnglish = languageOf(hypothesis, metric) === "en" && !/(?![a-z])\p{L}/u.test(counted);
  return isEnglish && !AIMS_LOWER.test(hypothesis.toLowerCase());
}
