import type { Concept } from "./question.ts";
import type { Ranked, RankedPassage, Ranking } from "./rank.ts";
import type { Hit } from "./search.ts";

/** What a word shows by where it stands. A subject word in a name or heading is worth 1. */
const BY_LABEL: Readonly<Record<string, number>> = { name: 1, heading: 1, tags: 0.8, parents: 0.7, description: 0.7 };

/** What a word adds when the passage has it, and what it costs when the guideline does not. */
const BY_KIND: Record<Concept["kind"], { shared: number; stray: number }> = {
  subject: { shared: 1, stray: 0.05 },
  ambiguous: { shared: 0.6, stray: 0.15 },
  programming: { shared: 0.7, stray: 0.5 },
  everyday: { shared: 0.25, stray: 0.04 },
  pair: { shared: 0.6, stray: 0 },
  fragment: { shared: 0.1, stray: 0 },
  guess: { shared: 0, stray: 0 },
};

/**
 * In a few pages, a shared word is telling and a missing one is no surprise. In a thousand sections, some section
 * shares a word or two with any prompt by chance, and a word that is missing says that the subject is another.
 */
const SMALL = { passages: 40, body: 0.5, synonym: 0.85, missingSubject: 0, enough: 0.5 };
const LARGE = { passages: 1000, body: 0.45, synonym: 0.6, missingSubject: 0.25, enough: 0.75 };
type Scale = typeof SMALL;

/** Everyday words can support a match, and never make one. */
const MOST_FROM_EVERYDAY = 0.3;

/** A prompt names a passage by a rare word of its short heading: at most two words, and the pair that they make. */
const NAMING = { worth: 0.9, headingTerms: 3 };

/**
 * A search score only orders guidelines, and the best of a bad lot still comes first. This weighs what a passage
 * shares with the prompt against what it does not.
 */
export function isRelevant(ranking: Ranking, entry: Ranked, passage: RankedPassage): boolean {
  const scale = scaleFor(ranking.passageCount);
  let balance = 0;
  let everyday = 0;
  let isNamed = false;
  let strayCodeWords = 0;
  for (const concept of ranking.concepts) {
    const { kind } = concept;
    const inGuideline = entry.hits.get(concept);
    if (!inGuideline) {
      balance -= BY_KIND[kind].stray + (kind === "subject" ? scale.missingSubject : 0);
      strayCodeWords += Number(kind === "programming");
      continue;
    }
    const place = Math.max(worthOf(passage.hits.get(concept), scale), worthOf(inGuideline, { ...scale, body: 0 }));
    const worth = place * rarity(ranking.spread.get(concept) ?? 0, ranking.total);
    if (kind === "everyday") everyday += worth * BY_KIND[kind].shared;
    else balance += worth * BY_KIND[kind].shared;
    isNamed ||= kind === "subject" && worth >= NAMING.worth && passage.headingTerms <= NAMING.headingTerms;
  }
  // A pasted letter has many stray words, and still one subject.
  return balance + Math.min(everyday, MOST_FROM_EVERYDAY) >= scale.enough || (isNamed && strayCodeWords <= 1);
}

function scaleFor(passages: number): Scale {
  const share = Math.log(passages / SMALL.passages) / Math.log(LARGE.passages / SMALL.passages);
  const blend = (key: keyof Scale): number => SMALL[key] + Math.min(1, Math.max(0, share)) * (LARGE[key] - SMALL[key]);
  return {
    passages,
    body: blend("body"),
    synonym: blend("synonym"),
    missingSubject: blend("missingSubject"),
    enough: blend("enough"),
  };
}

function worthOf(hit: Hit | undefined, { body, synonym }: Scale): number {
  const best = (fields: readonly string[] = []): number =>
    Math.max(0, ...fields.map((field) => (field === "body" ? body : (BY_LABEL[field] ?? 0))));
  return Math.max(best(hit?.fields), synonym * best(hit?.synonymFields));
}

/** From 1 for a word in few guidelines down to 0.3 for one in all of many. A small set says little either way. */
function rarity(spread: number, total: number): number {
  return 1 - (0.7 * Math.max(0, spread - 1)) / (total + 8);
}
