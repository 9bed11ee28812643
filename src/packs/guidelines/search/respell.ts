import { distance } from "fastest-levenshtein";
import type { Concept } from "./question.ts";
import type { StoredIndex } from "./stored-index.ts";

const SHORTEST_WORD = 5;

/** For each word that no guideline has, a word that is one slip away: a letter wrong, missing, added or swapped. */
export function respellings(index: StoredIndex, concepts: readonly Concept[]): Concept[] {
  const letters = (word: string): string => [...word].sort().join("");
  return concepts.flatMap(({ term, kind, synonyms }): Concept[] => {
    if (kind !== "subject" || synonyms.length > 0 || term.length < SHORTEST_WORD || !/^[a-z]+$/.test(term)) return [];
    const known = index.termsStartingWith(term.slice(0, 1));
    const isNear = (word: string): boolean => distance(word, term) <= (letters(word) === letters(term) ? 2 : 1);
    const guess = known.includes(term) ? undefined : known.find(isNear);
    return guess ? [{ term: guess, synonyms: [], kind: "guess" }] : [];
  });
}
