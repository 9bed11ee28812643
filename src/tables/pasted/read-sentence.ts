const NUMBER_WORDS = "one two three four five six seven eight nine ten".split(" ");
const CHINESE_NUMBERS = "一二三四五六七八九十";
const COUNT = String.raw`\d{1,3}(?:\.\d)? ?|(?:an?|${NUMBER_WORDS.join("|")}) `;
const UNIT = "(?<unit>hours?|hrs?|days?|weeks?|months?|[hd])";
const PUBLISHING = "(?:publishing|posting|upload(?:ing)?|release)";
const CHINESE_SPAN = String.raw`第?(?<count>(?<![\d.])\d{1,3}|(?<!十)[${CHINESE_NUMBERS}两]) ?个?(?<unit>天|小时|周|星期|(?<=个)月)`;

/** Ways to say how old a post was. "5 days ago" and "the last 7 days" say something else, and are not among them. */
const AGES = [
  String.raw`\b(?:after|at|in|within|over)(?: (?:just|only|about))? (?:(?:the|its) )?(?:first )?(?<count>${COUNT})${UNIT}\b(?: of ${PUBLISHING})?(?! ago)`,
  String.raw`\b(?:it(?:'s| has) )?(?:been )?(?:out|up|live) for (?<count>${COUNT})${UNIT}\b(?: and\b)?`,
  String.raw`\b(?:(?:after|in|on) )?(?:(?:the|its) )?first (?<count>${COUNT})?${UNIT}\b`,
  String.raw`(?<![\w.,])(?<count>${COUNT})${UNIT} (?:in|later|old|after ${PUBLISHING})\b`,
  `(?<=^|[,;(] ?)(?<count>${COUNT})(?<unit>days?|weeks?)(?=$|[,;:)])`,
  String.raw`\b(?:(?:on|at|by|after) )?day (?<count>\d{1,3})\b(?![.,]\d)`,
  String.raw`\b(?:at )?T ?\+ ?(?<count>\d{1,3})(?: ?(?:${UNIT}\b|天))?`,
  `(?:发布|发出去?|上线|发)[了后]? ?${CHINESE_SPAN}[后内了]?(?!前)`,
  // Without a verb, a number of hours may be the watch time.
  `(?<![近去过] ?)${CHINESE_SPAN}(?:[后内了]|(?<!小时))(?!前)`,
].map((pattern) => new RegExp(pattern, "i"));

const DAYS_IN: readonly [RegExp, number][] = [
  [/^(h|小时)/i, 1 / 24],
  [/^(w|周|星期)/i, 7],
  [/^(m|月)/i, 30],
];

const BEFORE_A_NUMBER =
  /(?:\b(?:it|it's|i|we|got|did|has|had|hit|is|was|were|of|at|about|around|roughly|only|just|now) |[~≈] ?|(?:大概|大约|约|只有|才|有|是|为|达到|到了) ?)+(?=\d)/gi;
const ASIDES = /\b(?:so far|in total|the|an?)\b|左右|目前|现在|[.!！]$|\.(?= )/gi;

/** A text without the words that say how old the post was, and that age in whole days. */
export function splitAge(text: string): { rest: string; days?: number } {
  for (const pattern of AGES) {
    const found = pattern.exec(text);
    if (!found) continue;
    const { count = "1", unit = "" } = found.groups ?? {};
    const days = countOf(count.trim().toLowerCase()) * (DAYS_IN.find(([name]) => name.test(unit))?.[1] ?? 1);
    const rest = text
      .replace(pattern, ", ")
      .replace(/[(（], [)）]/, "")
      .replace(/ ?,[ ,，:：]+/g, ", ");
    return { rest: rest.replace(/^[\s,，:：]+|[\s,，.。]+$/g, ""), days: Math.floor(days + 1e-9) };
  }
  return { rest: text };
}

function countOf(word: string): number {
  if (/^\d/.test(word)) return Number(word);
  return NUMBER_WORDS.indexOf(word) + 1 || CHINESE_NUMBERS.indexOf(word.replace("两", "二")) + 1 || 1;
}

/** `It got about 12k views, and the CTR was 3 percent` as names and numbers alone. */
export function withoutFiller(text: string): string {
  return text
    .replace(/(\d+) ?m(?:in(?:ute)?s?)? ?([0-5]?\d) ?s(?:ec(?:ond)?s?)?\b/gi, (_, minutes, seconds) => {
      return `${minutes}:${seconds.padStart(2, "0")}`;
    })
    .replace(/(?<=\d) ?(?:sec(?:ond)?s?\b|s(?=\p{Script=Han}))/giu, "s ")
    .replace(/(?<=\d) ?(?:minutes?|mins)\b|(?<=\d)分钟/gi, "min ")
    .replace(/(?<=\d) ?per ?cent\b/gi, "%")
    .replace(/,? +(?:and|but|with) /gi, ", ")
    .replace(ASIDES, " ")
    .replace(/ {2,}/g, " ")
    .replace(BEFORE_A_NUMBER, " ")
    .replace(/ {2,}/g, " ")
    .trim();
}
