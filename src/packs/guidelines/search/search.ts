import type { Concept } from "./question.ts";
import type { Level, StoredIndex } from "./stored-index.ts";

const LABEL_BOOSTS: Record<Level, Record<string, number>> = {
  guideline: { name: 1, description: 0.6, tags: 0.6, headings: 0.4, opening: 0.4 },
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
const SYNONYM_WEIGHT = 0.6;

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
  const idf = (spread: number): number => Math.log(1 + (guidelines.documentCount - spread + 0.5) / (spread + 0.5));
  const rarities = new Map(
    terms.map((term) => [term, idf(Math.max(1, guidelines.search(term, { fields: ["body"] }).length)) / idf(1)]),
  );
  return (level, wants) => {
    const engine = level === "guideline" ? guidelines : index.engineFor(level, terms);
    const boostDocument = (id: number): number => Number(wants(id));
    const found = new Map<number, Hits>();
    for (const concept of concepts) {
      for (const term of [concept.term, ...concept.synonyms]) {
        const rarity = rarities.get(term) ?? 1;
        const isSynonym = term !== concept.term;
        // A rare synonym of a common word says no more than the common word did.
        const discount = isSynonym ? SYNONYM_WEIGHT * Math.min(1, (rarities.get(concept.term) ?? 1) / rarity) : 1;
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
