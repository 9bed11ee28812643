import { UsageError } from "../../../base/errors.ts";
import { normalise } from "../../../base/text/line-ends.ts";
import { lines, shellWord } from "../../../base/text/words.ts";
import { givenText, TEXT_OPTIONS } from "../../../pack-api/given-text.ts";
import { writtenIn } from "../../../pack-api/template.ts";
import { refuseNewErrors } from "../../../pack-api/verbs/shared/write-verbs.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import type { Catalog } from "../../../records/catalog/catalog.ts";
import { change } from "../../../records/change/change.ts";
import type { FileChange } from "../../../records/change/change-log.ts";
import { essentialGaps } from "../setup/gaps.ts";
import { listDecisions } from "../think/decisions.ts";
import { corePath } from "./core-path.ts";
import { replaceWords, splitByFile, writeCoreFile } from "./edit-core.ts";

export const coreUpdateVerb = defineVerb({
  name: "core update",
  summary: "Write core files. Each given section takes the place of the one with its heading, and the rest stays",
  reach: "writes",
  args: {
    name: {
      about: "offer, audience, voice, soul, or a path in core/. For several, start each text with a line `==> PATH`",
      optional: true,
    },
  },
  options: {
    ...TEXT_OPTIONS,
    add: { about: "Keep what each section says, and add the text after it" },
    whole: { about: "The text takes the place of all that the file says" },
    replace: { about: "Words that the file has once, to change in place", value: "TEXT", many: true },
    with: { about: "What takes the place of each --replace, in the same order", value: "TEXT", many: true },
  },
  examples: [
    "onrecord core update --file core-files.md",
    "onrecord core update offer --replace '$29 a month' --with '$34 a month'",
    "onrecord core update testimonials --add --text '> We cook five nights a week now.'",
  ],
  async run({ name, add, whole, replace, with: replacements, ...input }, context) {
    const catalog = await context.catalog();
    const { workspace } = catalog;
    const text = await givenText(input, context);
    if (add && whole) throw new UsageError("usage", "Both --add and --whole are given.", "Keep one.");
    if (replace.length !== replacements.length || (replace.length > 0 && name === undefined)) {
      const fix = "Write it as `onrecord core update offer --replace 'OLD' --with 'NEW'`.";
      throw new UsageError("usage", "Each --replace needs a --with, and the file's name.", fix);
    }
    if (text === undefined && replace.length === 0) {
      const fix = "Give it on standard input with `--file -`, or change a few words with --replace and --with.";
      throw new UsageError("usage", "There is no text to write.", fix);
    }
    const { root } = workspace;
    const { files } = await change(workspace, (tx) => {
      for (const [at, old] of replace.entries())
        replaceWords(tx, corePath(root, name ?? ""), old, replacements[at] ?? "");
      for (const [path, given] of text === undefined ? [] : splitByFile(root, name, text))
        writeCoreFile(tx, path, given, add ? "add" : whole ? "whole" : "sections");
      for (const path of tx.staged.keys()) refuseNewErrors(tx, { path, findings: catalog.get(path)?.findings ?? [] });
    });
    const written = files.map((file) => ({ path: file.path, created: !file.before, removed: removedLines(file) }));
    const described = written.flatMap(({ path, created, removed }) => [
      `${created ? "Created" : "Updated"} ${path}.${removed.length > 0 ? " These lines were replaced:" : ""}`,
      ...removed.map((line) => `  ${line}`),
    ]);
    const next = context.isPreview ? [] : nextSteps(await context.catalog(), written);
    return { data: { files: written }, text: lines(lines(...described) || "The files say this already.", ...next) };
  },
});

/** In full, so that a line that was dropped by mistake can be put back. */
function removedLines({ before = Buffer.alloc(0), after }: FileChange): string[] {
  const kept = new Set(normalise(`${after}`).split("\n"));
  return writtenIn(normalise(`${before}`))
    .split("\n")
    .filter((line) => !kept.has(line));
}

function nextSteps(catalog: Catalog, written: readonly { path: string }[]): string[] {
  const isWritten = (name: string): boolean => written.some(({ path }) => `/${path}`.endsWith(`/${name}`));
  const waiting = listDecisions(catalog).filter(
    ({ status, facts }) => status === "accepted" && facts.names.some(isWritten),
  );
  if (waiting.length > 0)
    return waiting.map(({ path }) => `If that is all that it changes: onrecord decision codify ${shellWord(path)}`);
  const essential = essentialGaps(catalog);
  const gaps = (essential.some(({ path }) => isWritten(path)) ? essential : [])
    .filter(({ state }) => state !== "complete")
    .map(({ path, state, blank }) => `${path} (${state === "partial" ? blank.join(", ") : state})`);
  return gaps.length > 0 ? [`Still to write: ${gaps.join(", ")}.`] : [];
}
