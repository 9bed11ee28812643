import type { Finding } from "../findings.ts";
import { findFrontmatter } from "../markdown/frontmatter-block.ts";
import { lineAt, normalise } from "../text/line-ends.ts";
import { clip } from "../text/words.ts";

/** A stretch of copy, and where it stands. */
export interface Passage {
  path: string;
  /** Normalised. */
  text: string;
  /** The line of the file on which `text` starts. */
  line: number;
}

export interface Span {
  start: number;
  end: number;
}

export interface CopyFinding extends Finding {
  line: number;
  /** The words at fault, as they were written. */
  quote: string;
  fix: string;
}

export interface Fault extends Pick<Finding, "severity" | "code"> {
  reason: string;
  fix: string;
}

const UNSEEN = /<!--[\s\S]*?(?:-->|$)|(?<=\])\([^()\s]*\)|\b(?:https?:\/\/|www\.)[^\s<>)]*[^\s<>).,!?]/g;

/** The body of a Markdown file. A `---` that opens plain copy and is never closed is no frontmatter. */
export function passageOf(path: string, source: string): Passage {
  const text = normalise(source);
  const start = findFrontmatter(text)?.bodyStart ?? 0;
  return { path, text: text.slice(start), line: lineAt(text, start) };
}

/** The text with spaces in place of comments and addresses, which are nobody's wording. Offsets do not move. */
export function proseOf(text: string): string {
  return text.replace(UNSEEN, (unseen) => unseen.replace(/[^\n]/g, " "));
}

export function findingAt(passage: Passage, { start, end }: Span, fault: Fault): CopyFinding {
  const quote = clip(passage.text.slice(start, end), 160);
  const line = passage.line + lineAt(passage.text, start) - 1;
  const { severity, code, reason, fix } = fault;
  return { severity, code, path: passage.path, line, quote, message: `"${clip(quote, 70)}": ${reason}`, fix };
}
