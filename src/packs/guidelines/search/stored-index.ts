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

export const lineStart = (level: Level, term: string): string => `${level[0]} ${term}\t`;

/** By field id, then by document id: how often a term is there. */
type Postings = AsPlainObject["index"][number][1];
const NEWLINE = 10;

/**
 * The search index as it is cached: a line of JSON, then a line for each term, sorted. Loading all of it would take
 * longer than a prompt can wait, so only the lines of a question's terms are ever parsed.
 */
export class StoredIndex {
  readonly header: Header;
  private readonly firstLine: number;
  private readonly parsed = new Map<string, Postings | undefined>();

  constructor(private readonly bytes: Buffer) {
    this.firstLine = bytes.indexOf(NEWLINE) + 1;
    this.header = JSON.parse(bytes.toString("utf8", 0, this.firstLine));
  }

  /** In how many guidelines a term is. */
  spreadOf(term: string): number {
    return Object.keys(this.postingsOf("guideline", term)?.[FIELDS.guideline.indexOf("body")] ?? {}).length;
  }

  termsStartingWith(start: string): string[] {
    const key = lineStart("guideline", start).trimEnd();
    const lines = this.bytes.toString("utf8", this.lineFrom(key), this.lineFrom(`${key}\uffff`));
    return lines.match(/(?<=^. )[^\t]+/gm) ?? [];
  }

  /** A search engine that knows these terms only, and scores them as the whole index would. */
  engineFor(level: Level, terms: readonly string[]): MiniSearch {
    const stored = this.header.levels[level];
    const index: AsPlainObject["index"] = [];
    const ids = new Set<string>();
    for (const term of terms) {
      const postings = this.postingsOf(level, term);
      if (postings) index.push([term, postings]);
      for (const counts of Object.values(postings ?? {})) for (const id in counts) ids.add(id);
    }
    const documentIds: AsPlainObject["documentIds"] = {};
    const fieldLength: AsPlainObject["fieldLength"] = {};
    for (const id of ids) {
      documentIds[id] = Number(id);
      fieldLength[id] = stored.fieldLength[id] ?? [];
    }
    return MiniSearch.loadJS({ ...stored, documentIds, fieldLength, index }, optionsFor(level));
  }

  private postingsOf(level: Level, term: string): Postings | undefined {
    const key = lineStart(level, term);
    if (!this.parsed.has(key)) {
      const start = this.lineFrom(key);
      const line = this.bytes.toString("utf8", start, this.bytes.indexOf(NEWLINE, start));
      this.parsed.set(key, line.startsWith(key) ? JSON.parse(line.slice(key.length)) : undefined);
    }
    return this.parsed.get(key);
  }

  /** Where the first line that does not sort before the key starts. */
  private lineFrom(key: string): number {
    let low = this.firstLine;
    let high = this.bytes.length;
    while (low < high) {
      const start = this.bytes.lastIndexOf(NEWLINE, ((low + high) >> 1) - 1) + 1;
      if (this.bytes.toString("utf8", start, start + 4 * key.length) >= key) high = start;
      else low = this.bytes.indexOf(NEWLINE, start) + 1 || high;
    }
    return low;
  }
}
