import type { Concept } from "./question.ts";
import { type Hits, search, worthSearching } from "./search.ts";
import { stem } from "./stem.ts";
import { FIELDS, type IndexedGuideline, type StoredIndex } from "./stored-index.ts";
import { isUnspaced, wordsOf } from "./terms.ts";

/** How much a guideline gains from its best passage. */
const PASSAGE_SHARE = 0.5;
/** Passages are ranked in at least this many of the best guidelines. */
const SHORTLIST = 8;

export interface RankedPassage {
  /** Its position among the guideline's passages. */
  position: number;
  headingTerms: number;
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
  passageCount: number;
}

interface RankOptions {
  limit?: number;
  accepts?(guideline: IndexedGuideline): boolean;
}

export function rank(index: StoredIndex, question: string, asked: readonly Concept[], options: RankOptions): Ranking {
  const { guidelines, owners, levels } = index.header;
  const concepts = worthSearching(index, asked);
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
    const headingTerms = levels.passage.fieldLength[id]?.[FIELDS.passage.indexOf("heading")] ?? 0;
    owner?.passages.push({ position: id - owner.guideline.firstPassage, headingTerms, hits, score: sum(hits) });
  }
  for (const entry of shortlist.values()) {
    entry.passages.sort((a, b) => b.score - a.score || a.position - b.position);
    entry.score += PASSAGE_SHARE * (entry.passages[0]?.score ?? 0);
  }
  return {
    ranked: [...shortlist.values()].sort(bestFirst),
    concepts,
    spread,
    total: guidelines.length,
    passageCount: owners.length,
  };
}

const bestFirst = (a: Ranked, b: Ranked): number => Number(!!b.trigger) - Number(!!a.trigger) || b.score - a.score;

const sum = (hits: Hits): number => [...hits.values()].reduce((total, { score }) => total + score, 0);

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
