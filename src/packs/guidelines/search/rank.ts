import type { Concept } from "./question.ts";
import { stem } from "./stem.ts";
import type { IndexedGuideline, Level, StoredIndex } from "./stored-index.ts";
import { isUnspaced, wordsOf } from "./terms.ts";

const BOOSTS = {
  guideline: { name: 1, description: 0.6, tags: 0.6, headings: 0.4, body: 1 },
  passage: { heading: 1.2, parents: 0.4, body: 1 },
};
const BM25 = { k: 1.5, b: 0.7, d: 0 };
const WEIGHTS: Record<Concept["kind"], number> = {
  subject: 1,
  programming: 1,
  everyday: 0.6,
  pair: 0.3,
  fragment: 0.4,
};
const SYNONYM_WEIGHT = 0.6;
/** How much a guideline gains from its best passage. */
const PASSAGE_SHARE = 0.5;
/** Passages are ranked in at least this many of the best guidelines. */
const SHORTLIST = 12;

/** How one concept is found in one guideline or passage. */
export interface Hit {
  score: number;
  fields: string[];
  isSynonym: boolean;
}

export type Hits = Map<Concept, Hit>;

export interface RankedPassage {
  /** Its position among the guideline's passages. */
  position: number;
  score: number;
  hits: Hits;
}

export interface Ranked {
  guideline: IndexedGuideline;
  score: number;
  hits: Hits;
  /** The trigger keyword that the question holds. */
  trigger?: string;
  /** Best first. Empty when only the guideline's labels match. */
  passages: RankedPassage[];
}

export interface Ranking {
  /** Those with a trigger keyword first, then best first. */
  ranked: Ranked[];
  concepts: readonly Concept[];
  /** In how many guidelines each concept is found, and how many there are. */
  spread: Map<Concept, number>;
  total: number;
}

export interface RankOptions {
  limit?: number;
  accepts?(guideline: IndexedGuideline): boolean;
}

export function rank(
  index: StoredIndex,
  question: string,
  concepts: readonly Concept[],
  options: RankOptions,
): Ranking {
  const { guidelines, owners } = index.header;
  const found = search(index, "guideline", concepts, () => true);
  const spread = new Map<Concept, number>();
  for (const hits of found.values())
    for (const concept of hits.keys()) spread.set(concept, (spread.get(concept) ?? 0) + 1);
  const holds = keywordTest(question);
  const candidates = guidelines.flatMap((guideline, id): [number, Ranked][] => {
    const hits: Hits = found.get(id) ?? new Map();
    const trigger = guideline.triggers.find(holds);
    const isCandidate = (hits.size > 0 || trigger) && (options.accepts?.(guideline) ?? true);
    return isCandidate ? [[id, { guideline, hits, trigger, score: sum(hits), passages: [] }]] : [];
  });
  candidates.sort(([, a], [, b]) => bestFirst(a, b));
  const shortlist = new Map(candidates.slice(0, Math.max(SHORTLIST, options.limit ?? 0)));
  for (const [id, hits] of search(index, "passage", concepts, (id) => shortlist.has(owners[id] ?? -1))) {
    const owner = shortlist.get(owners[id] ?? -1);
    owner?.passages.push({ position: id - owner.guideline.firstPassage, hits, score: sum(hits) });
  }
  for (const entry of shortlist.values()) {
    entry.passages.sort((a, b) => b.score - a.score || a.position - b.position);
    entry.score += PASSAGE_SHARE * (entry.passages[0]?.score ?? 0);
  }
  return { ranked: [...shortlist.values()].sort(bestFirst), concepts, spread, total: guidelines.length };
}

const bestFirst = (a: Ranked, b: Ranked): number => Number(!!b.trigger) - Number(!!a.trigger) || b.score - a.score;

const sum = (hits: Hits): number => [...hits.values()].reduce((total, { score }) => total + score, 0);

/** Each concept is searched for alone, so that a word and its synonyms count once, at the best of them. */
function search(index: StoredIndex, level: Level, concepts: readonly Concept[], wants: (id: number) => boolean) {
  const engine = index.engineFor(level, [...new Set(concepts.flatMap(({ term, synonyms }) => [term, ...synonyms]))]);
  const options = { boost: BOOSTS[level], bm25: BM25, boostDocument: (id: number) => Number(wants(id)) };
  const found = new Map<number, Hits>();
  for (const concept of concepts) {
    for (const term of [concept.term, ...concept.synonyms]) {
      const isSynonym = term !== concept.term;
      for (const result of engine.search(term, options)) {
        const hits: Hits = found.get(result.id) ?? new Map();
        const score = result.score * WEIGHTS[concept.kind] * (isSynonym ? SYNONYM_WEIGHT : 1);
        const earlier = hits.get(concept);
        if (score > (earlier?.score ?? 0)) hits.set(concept, { score, fields: result.match[term] ?? [], isSynonym });
        found.set(result.id, hits);
      }
    }
  }
  return found;
}

/** Whether the question holds a word or phrase, in any inflection. */
function keywordTest(question: string): (keyword: string) => boolean {
  const spell = (text: string): string =>
    wordsOf(text)
      .map((word) => (isUnspaced(word) ? word : ` ${stem(word)} `))
      .join("");
  let spelled: string | undefined;
  return (keyword) => {
    spelled ??= spell(question);
    const wanted = spell(keyword);
    return wanted !== "" && spelled.includes(wanted);
  };
}
