import MiniSearch, { type AsPlainObject, type Options } from "minisearch";
import type { Listing } from "../../../core/files/listing.ts";
import type { Finding } from "../../../core/findings.ts";

export const FIELDS = {
  guideline: ["name", "description", "tags", "headings", "opening", "body"],
  passage: ["heading", "parents", "body"],
} as const;

export type Level = keyof typeof FIELDS;

export interface IndexedGuideline {
  name: string;
  tags: string[];
  triggers: string[];
  alwaysOn: boolean;
  /** The id of its first passage. The rest follow in order. */
  firstPassage: number;
}

export interface Header {
  key: string;
  listing: Listing;
  guidelines: IndexedGuideline[];
  /** By passage id, the position of its guideline. */
  owners: number[];
  unreadable: Finding[];
  levels: Record<Level, Omit<AsPlainObject, "index" | "documentIds">>;
}

/** Fields hold terms that are ready to use, separated by spaces. */
export function optionsFor(level: Level): Options {
  return { fields: [...FIELDS[level]], tokenize: (terms) => terms.split(" "), processTerm: (term) => term };
}

export const linePrefix = (level: Level, term: string): string => `\n${level[0]} ${term}\t`;

/**
 * The search index as it is cached: a line of JSON, then a line for each term. Loading all of it would take longer
 * than a prompt can wait, so only the lines of a question's terms are ever parsed.
 */
export class StoredIndex {
  readonly header: Header;

  constructor(private readonly bytes: Buffer) {
    this.header = JSON.parse(bytes.toString("utf8", 0, bytes.indexOf("\n")));
  }

  termsStartingWith(start: string): string[] {
    const prefix = Buffer.from(linePrefix("guideline", start).trimEnd());
    const terms: string[] = [];
    for (let at = this.bytes.indexOf(prefix); at !== -1; at = this.bytes.indexOf(prefix, at + 1)) {
      terms.push(start + this.bytes.toString("utf8", at + prefix.length, this.bytes.indexOf("\t", at)));
    }
    return terms;
  }

  /** A search engine that knows these terms only, and scores them as the whole index would. */
  engineFor(level: Level, terms: readonly string[]): MiniSearch {
    const index = terms.flatMap((term): AsPlainObject["index"] => {
      const prefix = Buffer.from(linePrefix(level, term));
      const at = this.bytes.indexOf(prefix);
      if (at === -1) return [];
      const start = at + prefix.length;
      return [[term, JSON.parse(this.bytes.toString("utf8", start, this.bytes.indexOf("\n", start)))]];
    });
    const stored = this.header.levels[level];
    const documentIds = Object.fromEntries(Object.keys(stored.fieldLength).map((id) => [id, Number(id)]));
    return MiniSearch.loadJS({ ...stored, documentIds, index }, optionsFor(level));
  }
}
