import { isAmbiguous, isEveryday, isProgramming } from "./common-words.ts";
import { STOP_WORDS } from "./stop-words.ts";
import { synonymsOf } from "./synonyms.ts";
import { bigramsOf, isUnspaced, pairsOf, termsOf, wordsOf } from "./terms.ts";

/** A request that comes with a pasted document says what it wants at its start or its end. */
const EDGE_CHARACTERS = 600;

/** One thing that a question mentions. */
export interface Concept {
  term: string;
  synonyms: string[];
  /**
   * `pair`: two neighbouring words. `fragment`: characters that may straddle two Chinese words.
   * `guess`: what a misspelt word may have been. common-words.ts has the rest.
   */
  kind: "subject" | "ambiguous" | "everyday" | "programming" | "pair" | "fragment" | "guess";
}

export function conceptsOf(question: string): Concept[] {
  const isLong = question.length > 2 * EDGE_CHARACTERS;
  const text = isLong ? `${question.slice(0, EDGE_CHARACTERS)}\n${question.slice(-EDGE_CHARACTERS)}` : question;
  const segmented = new Set(wordsOf(text).filter(isUnspaced).flatMap(segment).flatMap(bigramsOf));
  const kindOf = (term: string): Concept["kind"] => {
    if (isProgramming(term)) return "programming";
    if (isAmbiguous(term)) return "ambiguous";
    if (isUnspaced(term) && !segmented.has(term) && synonymsOf(term).length === 0) return "fragment";
    return isEveryday(term) || /^\d+$/.test(term) ? "everyday" : "subject";
  };
  const terms = [...new Set(termsOf(text))].filter((term) => !(isUnspaced(term) && STOP_WORDS.has(term)));
  const words = terms.map((term) => ({ term, synonyms: synonymsOf(term), kind: kindOf(term) }));
  if (words.every(({ kind }) => kind === "fragment")) return [];
  return [...words, ...[...new Set(pairsOf(text))].map((term): Concept => ({ term, synonyms: [], kind: "pair" }))];
}

/** The words of a Chinese run. A word that the dictionary lacks comes as single characters, which are joined again. */
function segment(run: string): string[] {
  const pieces = [...new Intl.Segmenter("zh", { granularity: "word" }).segment(run)].map((piece) => piece.segment);
  const spaced = pieces.map((piece) => (STOP_WORDS.has(piece) ? " " : piece.length > 1 ? ` ${piece} ` : piece));
  return spaced.join("").split(" ").filter(Boolean);
}
