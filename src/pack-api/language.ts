import { LANGUAGES, type Language, nameIn } from "../base/markdown/heading-names.ts";

export const LANGUAGE_OPTION = {
  about: "The language of its headings. By default, that of the text",
  value: "CODE",
  choices: LANGUAGES,
} as const;

/** Frequent small words. One that is also common in English, such as "a", "die" or "per", counts for no other language. */
const SMALL_WORDS: readonly (readonly [Language, string])[] = [
  ["en", "the a an of to and or in on for with by at is are will would if we our it that this not no than from per"],
  ["es", "el la los las un una de del al y en por para con que qué si es se su sus más porque nuestro año mes"],
  ["pt", "o os um uma de da dos das ao e em na nos por para com que se é não mais porque nosso vão ano mês"],
  ["fr", "le la les un une de des du au aux et en pour avec que qui si est pas ne nous notre par parce mois dans"],
  ["de", "der das den dem des ein eine einen und für mit von zu im ist nicht wir wenn weil werden auf uns zum"],
  ["it", "il lo la le gli un una di del della dei al e è con che se non più perché nostro anno mese nel"],
  ["nl", "de het een van en voor met dat als niet wij ons onze zijn op te omdat naar jaar maand"],
];

/** A title alone seldom has this many, and English is the safe answer. */
const LEAST_SMALL_WORDS = 2;

/** The language of what someone wrote. It is English where that is unsure, or one that has no headings of its own. */
export function languageOf(...texts: (string | readonly string[] | undefined)[]): Language {
  const text = texts
    .flat()
    .join(" ")
    .replace(/\S*[/@]\S*[a-z]/gi, " ")
    .toLowerCase();
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const words = text.match(/\p{Script=Latin}+/gu) ?? [];
  const [han, kana] = [count(/\p{Script=Han}/gu), count(/[\p{Script=Hiragana}\p{Script=Katakana}]/gu)];
  if (count(/\p{Script=Hangul}/gu) > words.length) return "ko";
  if (han + kana > words.length) return 10 * kana > han ? "ja" : "zh";
  // These letters belong to the other languages that are written in Cyrillic.
  if (count(/\p{Script=Cyrillic}+/gu) > words.length) return /[іїєґўјљњћђ]/.test(text) ? "en" : "ru";
  const scores = SMALL_WORDS.map(([, list]) => new Set(words.filter((word) => list.split(" ").includes(word))).size);
  const best = Math.max(...scores);
  const isClear = best >= LEAST_SMALL_WORDS && scores.filter((score) => score === best).length === 1;
  return (isClear && SMALL_WORDS[scores.indexOf(best)]?.[0]) || "en";
}

/** A title such as `Outcome of {}`, with its subject. */
export function titleIn(language: Language, pattern: string, subject: string): string {
  return nameIn(language, pattern).replace("{}", () => subject);
}
