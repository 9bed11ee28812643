import { stem } from "./stem.ts";

/** The term for an entry of a list: a word, or words joined by `_`. */
export const termOfEntry = (entry: string): string => entry.split("_").map(stem).join("_");

/**
 * Gives the entries of a list that have a term. Stemming whole lists would take a good part of the prompt hook's time,
 * so only the entries that start as the term does are stemmed.
 */
export function entryFinder(list: string): (term: string) => string[] {
  const byStart = new Map<string, [entry: string, term: string][]>();
  const spaced = ` ${list.replaceAll("\n", " ")} `;
  return (term) => {
    const start = term.slice(0, 2);
    let entries = byStart.get(start);
    if (!entries) {
      entries = [];
      for (let at = spaced.indexOf(` ${start}`); at !== -1; at = spaced.indexOf(` ${start}`, at + 1)) {
        const entry = spaced.slice(at + 1, spaced.indexOf(" ", at + 1));
        entries.push([entry, termOfEntry(entry)]);
      }
      byStart.set(start, entries);
    }
    return entries.filter(([, known]) => known === term).map(([entry]) => entry);
  };
}
