import type { Span } from "./passage.ts";
import { isWord, PAUSE, STOP, type Token, tokenise } from "./tokens.ts";

/** Tokens `from` up to but not including `to`, and the text that they cover. */
export interface PhraseMatch extends Span {
  from: number;
  to: number;
}

/** From a position in the tokens, each position that the step can lead to. */
type Step = (tokens: readonly Token[], at: number) => number[];
type WordTest = (word: string) => boolean;

const GAP_WORDS = 3;
const PART = /\([^()]*\)\??|\S+/g;
const CLASSES: ReadonlyMap<string, WordTest> = new Map<string, WordTest>([
  ["#", (word) => /^\p{Sc}?\d/u.test(word)],
  ["$", (word) => /^\p{Sc}\d|^\d[\d.,]*k$/u.test(word)],
  ["_", (word) => word !== PAUSE && word !== STOP],
  [PAUSE, (word) => word === PAUSE],
  [STOP, (word) => word === STOP],
]);

const compiled = new Map<string, Step[]>();

/**
 * Where a phrase occurs. Beside plain words it may hold `(one|or another)`, `(optional)?`, `prefix*`, `_` for any
 * word, `...` for up to three, `#` for a number, `$` for a sum of money, `,` for a pause, `.` for a sentence's end
 * and `^` for its start. Phrases come from config files, so they are not regular expressions: matching is linear.
 */
export function findPhrase(tokens: readonly Token[], phrase: string): PhraseMatch[] {
  const steps = compiled.get(phrase) ?? compile(phrase);
  compiled.set(phrase, steps);
  const matches: PhraseMatch[] = [];
  for (let from = 0; from < tokens.length; from++) {
    let ends = [from];
    for (const step of steps) {
      ends = ends.length === 1 ? step(tokens, ends[0] ?? 0) : [...new Set(ends.flatMap((at) => step(tokens, at)))];
      if (ends.length === 0) break;
    }
    if (ends.length === 0) continue;
    const to = Math.max(...ends);
    const words = tokens.slice(from, to).filter(isWord);
    const [first, last] = [words[0], words.at(-1)];
    if (first && last) matches.push({ from, to, start: first.start, end: last.end });
  }
  return matches;
}

function compile(phrase: string): Step[] {
  // Punctuation that closes a quoted sentence is no part of the phrase.
  const parts = phrase.replace(/(?<=[\p{L}\p{N}])[.!?]+$/u, "").match(PART) ?? [];
  return parts.map((part) => {
    if (part === "^") return (tokens, at) => (tokens[at]?.opens ? [at] : []);
    if (part === "...") return gap;
    const group = /^\((.*)\)(\?)?$/.exec(part);
    const options = group ? [...(group[1] ?? "").split("|"), ...(group[2] ? [""] : [])] : [part];
    const sequences = options.map((option) => option.split(" ").flatMap(testsOf));
    return (tokens, at) => {
      const ends: number[] = [];
      // The end of the text is the end of a sentence.
      for (const tests of sequences)
        if (tests.every((test, next) => test(tokens[at + next]?.word ?? STOP))) ends.push(at + tests.length);
      return ends;
    };
  });
}

function testsOf(written: string): WordTest[] {
  const wordClass = CLASSES.get(written);
  if (wordClass) return [wordClass];
  return tokenise(written).map(({ word }, at, all) =>
    at === all.length - 1 && written.endsWith("*") ? (found) => found.startsWith(word) : (found) => found === word,
  );
}

const gap: Step = (tokens, at) => {
  const ends = [at];
  for (let next = at, words = 0; next < at + GAP_WORDS * 2; next++) {
    const token = tokens[next];
    if (!token || token.word === STOP || (isWord(token) && ++words > GAP_WORDS)) break;
    ends.push(next + 1);
  }
  return ends;
};
