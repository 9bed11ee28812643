import { isRelevant } from "./evidence.ts";
import type { Concept } from "./question.ts";
import type { Ranked, RankedPassage, Ranking } from "./rank.ts";
import type { Hits } from "./search.ts";

const MAX_PASSAGES = 3;
/** When the best guideline is no answer, one that scores less than this share of it is none either. */
const CONTENDING = 0.6;
/** A further passage must come this near to the best, or half as near if it answers another part of the prompt. */
const NEAR_BEST = 0.8;

export interface Chosen {
  entry: Ranked;
  passage: RankedPassage;
}

/** The passages worth adding to a prompt that did not ask for them, best first. */
export function relevantPassages(ranking: Ranking): Chosen[] {
  const candidates = ranking.ranked.flatMap((entry) => {
    const passages =
      entry.passages.length > 0 ? entry.passages : [{ position: -1, headingTerms: 0, score: 0, hits: new Map() }];
    const top = passages[0]?.score ?? 0;
    return passages
      .slice(0, MAX_PASSAGES)
      .filter((passage, at) => (entry.trigger && at === 0) || isRelevant(ranking, entry, passage))
      .map((passage) => ({ entry, passage, score: top > 0 ? (entry.score * passage.score) / top : entry.score }));
  });
  const isTriggered = ({ entry, passage }: Chosen): boolean =>
    !!entry.trigger && passage === (entry.passages[0] ?? passage);
  candidates.sort((a, b) => Number(isTriggered(b)) - Number(isTriggered(a)) || b.score - a.score);
  const best = Math.max(...candidates.map(({ score }) => score));
  if (best < CONTENDING * Math.max(...ranking.ranked.map(({ score }) => score))) return candidates.filter(isTriggered);
  const answered = new Set<Concept>();
  const chosen: Chosen[] = [];
  for (const candidate of candidates) {
    const named = subjectsIn(candidate.passage.hits, "heading");
    const bar = named.some((concept) => !answered.has(concept)) ? NEAR_BEST / 2 : NEAR_BEST;
    if (!isTriggered(candidate) && candidate.score < bar * best) continue;
    for (const concept of named) answered.add(concept);
    if (chosen.push(candidate) === MAX_PASSAGES) break;
  }
  return chosen;
}

/** The prompt's subject words that a field has, itself or by a synonym. */
export function subjectsIn(hits: Hits, field: string): Concept[] {
  return [...hits]
    .filter(
      ([{ kind }, { fields, synonymFields }]) => kind === "subject" && [...fields, ...synonymFields].includes(field),
    )
    .map(([concept]) => concept);
}
