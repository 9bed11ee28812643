import type { StoredListing } from "../../../core/files/listing.ts";
import type { Finding } from "../../../core/findings.ts";
import type { WordKind } from "./lexicon.ts";

export interface IndexedGuideline {
  name: string;
  tags: string[];
  triggers: string[];
  alwaysOn: boolean;
  /** The id of its first passage. The rest follow in order. */
  firstPassage: number;
  passageCount: number;
}

export interface Header {
  key: string;
  listing: StoredListing;
  guidelines: IndexedGuideline[];
  /** The length of all their text. */
  characters: number;
  unreadable: Finding[];
  phrases: [first: string, seconds: readonly string[]][];
}

/** A term in one guideline or passage. */
export interface Posting {
  id: number;
  /** How often it is there, weighted by where it stands and by the length of the text around it. */
  weight: number;
  /** Whether it is in the guideline's name, or in the passage's heading. */
  names: boolean;
}

export interface Term {
  kind: WordKind;
  /** In how many guidelines it is. */
  spread: number;
  /** Those of its related terms that some guideline has. */
  related: string[];
  inGuidelines(): Posting[];
  inPassagesOf(guideline: number): Posting[];
}

const NEWLINE = 10;

/** A posting in a line, with its weight in tenths. */
export const packPosting = ({ id, weight, names }: Posting): string =>
  `${id}:${Math.ceil(weight * 10)}${names ? ":" : ""},`;

function unpackPostings(text: string): Posting[] {
  return text
    .split(",")
    .slice(0, -1)
    .map((packed) => {
      const fields = packed.split(":");
      return { id: Number(fields[0]), weight: Number(fields[1]) / 10, names: fields.length > 2 };
    });
}

/**
 * The search index as it is cached: a line of JSON, then a line for each term, sorted. Loading all of it would take
 * longer than a prompt can wait, so only the lines of a question's terms are ever parsed. A line holds, between tabs:
 * the term, its kind, spread, related terms and postings, and for each guideline ` ID=` and its passages' postings.
 */
export class StoredIndex {
  readonly header: Header;
  private readonly firstLine: number;
  private readonly parsed = new Map<string, Term>();

  constructor(private readonly bytes: Buffer) {
    this.firstLine = bytes.indexOf(NEWLINE) + 1;
    this.header = JSON.parse(bytes.toString("utf8", 0, this.firstLine));
  }

  lookUp(term: string): Term {
    const found = this.parsed.get(term) ?? this.parse(term);
    this.parsed.set(term, found);
    return found;
  }

  termsStartingWith(start: string): string[] {
    const lines = this.bytes.toString("utf8", this.lineFrom(start), this.lineFrom(`${start}\uffff`));
    return lines.match(/^[^\t]+(?=\t\w+\t[1-9])/gm) ?? [];
  }

  private parse(term: string): Term {
    const start = this.lineFrom(`${term}\t`);
    const line = this.bytes.toString("utf8", start, this.bytes.indexOf(NEWLINE, start));
    const columns = line.startsWith(`${term}\t`) ? line.split("\t") : [];
    const [, kind = "subject", spread = "0", related = "", guidelines = "", passages = ""] = columns;
    if (!/^\d+$/.test(spread)) throw new Error(`The index is damaged at "${term}".`);
    return {
      kind: kind as WordKind,
      spread: Number(spread),
      related: related ? related.split(" ") : [],
      inGuidelines: () => unpackPostings(guidelines),
      inPassagesOf(guideline) {
        const at = passages.indexOf(` ${guideline}=`);
        return at === -1
          ? []
          : unpackPostings(
              passages
                .slice(passages.indexOf("=", at) + 1)
                .split(" ", 1)
                .join(""),
            );
      },
    };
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
