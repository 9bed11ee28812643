import { UsageError } from "../base/errors.ts";
import { outline } from "../base/markdown/outline.ts";
import { normalise } from "../base/text/line-ends.ts";
import type { VerbContext } from "./verbs/context.ts";

export const TEXT_OPTIONS = {
  text: { about: "The Markdown", value: "TEXT" },
  file: { about: "A file that holds the Markdown, or - for standard input", value: "FILE" },
} as const;

export async function givenText({ text, file }: { text?: string; file?: string }, context: VerbContext) {
  if (file === undefined) return text;
  if (text !== undefined) throw new UsageError("usage", "Both --text and --file are given.", "Keep one.");
  return context.readInput(file);
}

/** Whether a heading that followed this text would still be one. */
export function isClosed(text: string): boolean {
  return outline(`${text}\n\n# end`).at(-1)?.start === text.length + 2;
}

/** Text from outside, ready to be placed in a file. */
export function tidied(content: string): string {
  const text = normalise(content)
    .replace(/^\s*\n/, "")
    .trimEnd();
  if (text === "") throw new UsageError("empty-text", "The new text is empty.", "Give it with --text or --file.");
  if (isClosed(text)) return text;
  const message = "The new text opens a code block or comment and never closes it, which would hide what follows.";
  throw new UsageError("unclosed-block", message, "Close it.");
}

/** A heading as people compare it: without its marks, emphasis or letter case. */
export function plainTitle(title: string): string {
  return title
    .replace(/^\s*#+\s/, "")
    .replace(/[*_`]/g, "")
    .replace(/\s+/g, " ")
    .trim()
    .toLowerCase();
}
