import { stemmer } from "stemmer";

const COMMON = new Set(
  `a about after again all also always am an and any are as at back be because been before being but by can could day
  did do does doing done down each even ever every few first for from get go going got had has have he her here him his
  how i if in into is it its just know last like made make many me more most much my need never new no nobody not now
  of off on once one only or other our out over own people post really said same say see she should so some still such
  take than that the their them then there these they thing things think this those through time to too two up us used
  very want was way we week well went were what when where which while who why will with would year you your
  我们 你们 他们 这个 那个 一个 没有 因为 所以 但是 就是 可以 什么 自己`.split(/\s+/),
);

let segmenter: Intl.Segmenter | undefined;

/** The words that say what a text is about, in order, in any script. */
function topicWords(text: string): string[] {
  segmenter ??= new Intl.Segmenter("und", { granularity: "word" });
  const plain = text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/https?:\/\/\S+/g, " ");
  // Segmenting takes quadratic time in the length of its input, so it gets a run of letters at a time.
  return (plain.match(/[\p{L}\p{M}\p{N}'’]{1,200}/gu) ?? [])
    .flatMap((run) => [...(segmenter?.segment(run) ?? [])].map(({ segment }) => segment))
    .map((word) => word.replace(/n['’]t$|['’]\w*$/, ""))
    .filter((word) => word.length > 1 && /\p{L}/u.test(word) && !COMMON.has(word));
}

export function termsOf(text: string): Set<string> {
  return new Set(topicWords(text).map(stemmer));
}

/** From 0 to 1: how many of the wanted terms are among the others. */
export function shareOf(wanted: ReadonlySet<string>, among: ReadonlySet<string>): number {
  return wanted.size === 0 ? 0 : [...wanted].filter((term) => among.has(term)).length / wanted.size;
}

/** The most frequent topic words of a text; among equals, the earliest. */
export function keywordsOf(text: string, most: number): string[] {
  const byStem = new Map<string, { word: string; count: number }>();
  for (const word of topicWords(text)) {
    const seen = byStem.get(stemmer(word)) ?? { word, count: 0 };
    byStem.set(stemmer(word), { ...seen, count: seen.count + 1 });
  }
  return [...byStem.values()]
    .sort((a, b) => b.count - a.count)
    .slice(0, most)
    .map(({ word }) => word);
}
