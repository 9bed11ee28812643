import { UsageError } from "../../../base/errors.ts";
import { stemOf } from "../../../base/files/paths.ts";
import { setFields } from "../../../base/markdown/edit-fields.ts";
import { findFrontmatter } from "../../../base/markdown/frontmatter-block.ts";
import { parseFrontmatter } from "../../../base/markdown/parse-yaml.ts";
import { normalise } from "../../../base/text/line-ends.ts";
import { capitalised, clip } from "../../../base/text/words.ts";
import { tidied } from "../../../pack-api/given-text.ts";
import { writtenIn } from "../../../pack-api/template.ts";
import type { Transaction } from "../../../records/change/transaction.ts";
import { corePath } from "./core-path.ts";
import { titleIn, withSections, withWholeText } from "./merge-text.ts";

export type Mode = "sections" | "add" | "whole";

const FILE_LINE = /^==> *(.*?)(?: *<==)? *$/m;

/** The text for each file. A line such as `==> core/voice.md` starts the next file's. */
export function splitByFile(root: string, first: string | undefined, text: string): [path: string, text: string][] {
  const [opening = "", ...rest] = normalise(text).split(FILE_LINE);
  const named = rest.flatMap((name, at): [string, string][] => (at % 2 === 0 ? [[name, rest[at + 1] ?? ""]] : []));
  if (opening.trim() !== "" || named.length === 0) {
    if (first === undefined) {
      const fix = "Name it, as in `onrecord core update voice`, or start the text with a line `==> core/voice.md`.";
      throw new UsageError("usage", "The text does not say which file it is for.", fix);
    }
    named.unshift([first, opening]);
  }
  return named.map(([name, content]) => {
    if (content.trim() === "") throw new UsageError("empty-text", `There is no text for ${name}.`, "Give it some.");
    return [corePath(root, name), tidied(content)];
  });
}

export function writeCoreFile(tx: Transaction, path: string, content: string, mode: Mode): void {
  const block = findFrontmatter(content);
  const fields = block ? parseFrontmatter(block).fields : {};
  if (!fields) {
    const fix = "Correct it, or leave it out: the file keeps its own.";
    throw new UsageError("invalid-yaml", `The frontmatter in the text for ${path} cannot be read.`, fix);
  }
  const given = content.slice(block?.bodyStart).trim();
  const name = stemOf(path).replaceAll("-", " ");
  const text = tx.read(path) ?? `# ${capitalised(name)}\n`;
  // A template that nobody has answered gives way to a whole file, which may be headed in another language.
  const isWhole = mode === "whole" || (titleIn(given) !== undefined && writtenIn(text) === "");
  const written = isWhole ? withWholeText(text, given) : withSections(path, text, given, mode === "add");
  tx.write(path, setFields(written, fields));
}

export function replaceWords(tx: Transaction, path: string, old: string, next: string): void {
  tx.edit(path, (text) => {
    const parts = text.split(normalise(old));
    if (old !== "" && parts.length === 2) return parts.join(normalise(next));
    const quoted = `"${clip(old, 60)}"`;
    throw parts.length < 2 || old === ""
      ? new UsageError("not-found", `${path} does not say ${quoted}.`, "Copy the words exactly, in single quotes.")
      : new UsageError(
          "ambiguous-text",
          `${path} says ${quoted} ${parts.length - 1} times.`,
          "Give a --replace and a --with for each place, with the words around it.",
        );
  });
}
