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
/** A word that both of two guidelines have is not yet a common word. */
const UNSEEN_GUIDELINES = 10;

/** How one concept is found in one guideline or passage. */
export interface Hit {
  score: number;
  /** Where the word itself stands, and where its synonyms do. */
  fields: string[];
  synonymFields: string[];
}

export type Hits = Map<Concept, Hit>;

/** The hits of each wanted guideline or passage, by its id. */
type Search = (level: Level, wants: (id: number) => boolean) => Map<number, Hits>;

/** Each concept is searched for alone, so that a word and its synonyms count once, at the best of them. */
export function searchFor(index: StoredIndex, concepts: readonly Concept[]): Search {
  const terms = [...new Set(concepts.flatMap(({ term, synonyms }) => [term, ...synonyms]))];
  const guidelines = index.engineFor("guideline", terms);
  const spreads = new Map(terms.map((term) => [term, guidelines.search(term, { fields: ["body"] }).length]));
  const idf = (spread: number): number => Math.log((guidelines.documentCount + UNSEEN_GUIDELINES) / (spread + 0.5));
  const rarityOf = (term: string): number => idf(spreads.get(term) || 1) / idf(1);
  return (level, wants) => {
    const engine = level === "guideline" ? guidelines : index.engineFor(level, terms);
    const boostDocument = (id: number): number => Number(wants(id));
    const found = new Map<number, Hits>();
    for (const concept of concepts) {
      for (const term of [concept.term, ...concept.synonyms]) {
        if (!spreads.get(term)) continue;
        const rarity = rarityOf(term);
        const isSynonym = term !== concept.term;
        const share = spreads.get(concept.term) ? SYNONYM_WEIGHTS.beside : SYNONYM_WEIGHTS.instead;
        // A rare synonym of a common word says no more than the common word did.
        const discount = isSynonym ? share * Math.min(1, rarityOf(concept.term) / rarity) : 1;
        // The engine counts each field apart, so a word that every body has would pass for rare among the names.
        const boosts = Object.entries(LABEL_BOOSTS[level]).map(([field, boost]) => [field, boost * rarity]);
        for (const result of engine.search(term, { boost: Object.fromEntries(boosts), bm25: BM25, boostDocument })) {
          const hits: Hits = found.get(result.id) ?? new Map();
          const hit = hits.get(concept) ?? { score: 0, fields: [], synonymFields: [] };
          hit.score = Math.max(hit.score, result.score * WEIGHTS[concept.kind] * discount);
          (isSynonym ? hit.synonymFields : hit.fields).push(...(result.match[term] ?? []));
          found.set(result.id, hits.set(concept, hit));
        }
      }
    }
    return found;
  };
}
