import type { Concept } from "./question.ts";
import type { Level, StoredIndex } from "./stored-index.ts";

const LABEL_BOOSTS: Record<Level, Record<string, number>> = {
  guideline: { name: 1.8, description: 0.6, tags: 0.6, headings: 0.4, opening: 0.3 },
  passage: { heading: 1, parents: 0.4 },
};
const BM25 = { k: 2, b: 0.7, d: 0 };
const WEIGHTS: Record<Concept["kind"], number> = {
  subject: 1,
  ambiguous: 1,
  programming: 1,
  everyday: 0.7,
  pair: 0.3,
  fragment: 0.4,
  guess: 0.8,
};
/** A synonym counts for less when the guidelines also use the very word that was asked. */
const SYNONYM_WEIGHTS = { instead: 0.7, beside: 0.4 };
/** A word in this many guidelines is the team's own word for the thing, and needs no synonym. */
const ESTABLISHED = 15;
/** A word that both of two guidelines have is not yet a common word. */
const UNSEEN_GUIDELINES = 10;
const MAX_WORDS = 16;

/** How one concept is found in one guideline or passage. */
export interface Hit {
  score: number;
  /** Where the word itself stands, and where its synonyms do. */
  fields: string[];
  synonymFields: string[];
}

export type Hits = Map<Concept, Hit>;

/** Of a question's words that the guidelines have, the rarest decide the ranking, and the rest only take time. */
export function worthSearching(index: StoredIndex, concepts: readonly Concept[]): Concept[] {
  const found = concepts.flatMap((concept) => {
    const spread = index.spreadOf(concept.term) || concept.synonyms.map((term) => index.spreadOf(term)).find(Boolean);
    return spread ? { concept, spread: concept.kind === "pair" ? 0 : spread } : [];
  });
  const words = found.filter(({ spread }) => spread > 0).sort((a, b) => a.spread - b.spread);
  const dropped = new Set(words.slice(MAX_WORDS).map(({ concept }) => concept));
  return concepts.filter((concept) => !dropped.has(concept));
}

/**
 * The hits of each wanted guideline or passage, by its id. Each concept is searched for alone, so that a word and its
 * synonyms count once, at the best of them.
 */
export function search(index: StoredIndex, level: Level, concepts: readonly Concept[], wants: (id: number) => boolean) {
  const total = index.header.guidelines.length;
  const idf = (spread: number): number => Math.log((total + UNSEEN_GUIDELINES) / (spread + 0.5));
  const queries = concepts.flatMap((concept) => {
    const own = index.spreadOf(concept.term);
    return [concept.term, ...(own < ESTABLISHED ? concept.synonyms : [])].flatMap((term) => {
      const spread = index.spreadOf(term);
      const rarity = idf(spread) / idf(1);
      if (spread === 0) return [];
      // A rare synonym of a common word says no more than the common word did.
      const asSynonym =
        own > 0 ? SYNONYM_WEIGHTS.beside * Math.min(1, idf(own) / idf(spread)) : SYNONYM_WEIGHTS.instead;
      return { concept, term, rarity, weight: WEIGHTS[concept.kind] * (term === concept.term ? 1 : asSynonym) };
    });
  });
  const engine = index.engineFor(level, [...new Set(queries.map(({ term }) => term))]);
  const boostDocument = (id: number): number => Number(wants(id));
  const found = new Map<number, Hits>();
  for (const { concept, term, rarity, weight } of queries) {
    // The engine counts each field apart, so a word that every body has would pass for rare among the names.
    const boosts = Object.entries(LABEL_BOOSTS[level]).map(([field, boost]) => [field, boost * rarity]);
    for (const result of engine.search(term, { boost: Object.fromEntries(boosts), bm25: BM25, boostDocument })) {
      const hits: Hits = found.get(result.id) ?? new Map();
      const hit = hits.get(concept) ?? { score: 0, fields: [], synonymFields: [] };
      hit.score = Math.max(hit.score, result.score * weight);
      (term === concept.term ? hit.fields : hit.synonymFields).push(...(result.match[term] ?? []));
      found.set(result.id, hits.set(concept, hit));
    }
  }
  return found;
}
