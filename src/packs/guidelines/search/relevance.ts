import type { Concept } from "./question.ts";
import type { Ranked, RankedPassage, Ranking } from "./rank.ts";
import type { Hit } from "./search.ts";

const MAX_PASSAGES = 3;
/** What a word shows by where it stands. A subject word in a name or heading is worth 1. */
const BY_FIELD: Readonly<Record<string, number>> = {
  name: 1,
  heading: 1,
  tags: 0.8,
  parents: 0.7,
  description: 0.7,
  body: 0.5,
};
/** What a word adds when the passage has it, and what it costs when the guideline does not. */
const BY_KIND: Record<Concept["kind"], { shared: number; stray: number }> = {
  subject: { shared: 1, stray: 0.05 },
  ambiguous: { shared: 0.6, stray: 0.15 },
  programming: { shared: 0.7, stray: 0.5 },
  everyday: { shared: 0.25, stray: 0.04 },
  pair: { shared: 0.6, stray: 0 },
  guess: { shared: 0, stray: 0 },
  fragment: { shared: 0.1, stray: 0 },
};
const SYNONYM = 0.85;
/** What must be left. */
const ENOUGH = 0.5;
/** A prompt names a passage by a rare word of its short heading: at most two words, and the pair that they make. */
const NAMING = { worth: 0.9, headingTerms: 3 };
/** A further passage must come this near to the best, or half as near if it answers another part of the prompt. */
const NEAR_BEST = 0.8;

export interface Chosen {
  entry: Ranked;
  passage: RankedPassage;
}

/**
 * The passages worth adding to a prompt that did not ask for them. A search score only orders guidelines, and the
 * best of a bad lot still comes first, so this weighs what a passage shares with the prompt against what it does not.
 */
export function relevantPassages(ranking: Ranking): Chosen[] {
  const candidates = ranking.ranked.flatMap((entry) => {
    const passages = entry.passages.length > 0 ? entry.passages : [{ position: 0, headingTerms: 0, score: 0, hits: new Map() }];
    const top = passages[0]?.score ?? 0;
    return passages
      .filter((passage, at) => (entry.trigger && at === 0) || isRelevant(ranking, entry, passage))
      .map((passage) => ({ entry, passage, score: top > 0 ? (entry.score * passage.score) / top : entry.score }));
  });
  const isTriggered = ({ entry, passage }: Chosen): boolean =>
    !!entry.trigger && passage === (entry.passages[0] ?? passage);
  candidates.sort((a, b) => Number(isTriggered(b)) - Number(isTriggered(a)) || b.score - a.score);
  const best = Math.max(...candidates.map(({ score }) => score));
  const answered = new Set<Concept>();
  const chosen: Chosen[] = [];
  for (const candidate of candidates) {
    const named = [...candidate.passage.hits]
      .filter(([{ kind }, hit]) => kind === "subject" && [...hit.fields, ...hit.synonymFields].includes("heading"))
      .map(([concept]) => concept);
    const bar = named.some((concept) => !answered.has(concept)) ? NEAR_BEST / 2 : NEAR_BEST;
    if (!isTriggered(candidate) && candidate.score < bar * best) continue;
    for (const concept of named) answered.add(concept);
    if (chosen.push(candidate) === MAX_PASSAGES) break;
  }
  return chosen;
}

function isRelevant({ concepts, spread, total }: Ranking, entry: Ranked, passage: RankedPassage): boolean {
  let balance = 0;
  let isNamed = false;
  let strayCodeWords = 0;
  for (const concept of concepts) {
    const { shared, stray } = BY_KIND[concept.kind];
    const inGuideline = entry.hits.get(concept);
    const inPassage = passage.hits.get(concept);
    const worth = Math.max(worthOf(inPassage), worthOf(inGuideline, ["body"])) * rarity(spread.get(concept) ?? 0, total);
    balance += inGuideline ? worth * shared : -stray;
    isNamed ||= concept.kind === "subject" && worth >= NAMING.worth && passage.headingTerms <= NAMING.headingTerms;
    strayCodeWords += Number(concept.kind === "programming" && !inGuideline);
  }
  // A pasted letter has many stray words, and still one subject.
  return balance >= ENOUGH || (isNamed && strayCodeWords <= 1);
}

function worthOf(hit: Hit | undefined, ignored: readonly string[] = []): number {
  const best = (fields: readonly string[] = []): number =>
    Math.max(0, ...fields.filter((field) => !ignored.includes(field)).map((field) => BY_FIELD[field] ?? 0));
  return Math.max(best(hit?.fields), SYNONYM * best(hit?.synonymFields));
}

/** From 1 for a word in few guidelines down to 0.3 for one in all of many. A small set says little either way. */
function rarity(spread: number, total: number): number {
  return 1 - (0.7 * Math.max(0, spread - 1)) / (total + 8);
}
