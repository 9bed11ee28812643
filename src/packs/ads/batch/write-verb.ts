import { UsageError } from "../../../base/errors.ts";
import { hasErrors } from "../../../base/findings.ts";
import { setFields } from "../../../base/markdown/edit-fields.ts";
import { shellWord } from "../../../base/text/words.ts";
import type { VerbContext } from "../../../pack-api/verbs/context.ts";
import { defineVerb, type VerbResult } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { transition } from "../../../records/change/transition.ts";
import { parseRecord } from "../../../records/parse-record.ts";
import { arrangeFindings } from "../lint/arrange-findings.ts";
import { lintRecord } from "../lint/lint-record.ts";
import { briefLenses } from "../review/lenses-verb.ts";
import { BATCH_ARGUMENT, batchFields, copyHash } from "./batch.ts";
import { CATEGORIES, requireCount, requireTexts } from "./formats.ts";
import { mergeCopy, replaceWords } from "./merge-copy.ts";

export const writeVerb = defineVerb({
  name: "ads write",
  summary: "Put copy in a batch or change its words, and lint it",
  reach: "writes",
  args: {
    batch: BATCH_ARGUMENT,
    file: {
      about:
        "`##` sections, each in place of the batch's own of that name. An empty one is removed; - for standard input",
      optional: true,
    },
  },
  options: {
    old: { about: "Words that stand once in the batch", value: "TEXT", many: true },
    new: { about: "What takes their place; one for each --old", value: "TEXT", many: true },
    count: { about: "How many ads, hooks or scripts it should now have", value: "N", type: "count" },
    texts: { about: "For static ads: how many primary texts each should now have", value: "N", type: "count" },
    category: { about: "Its special ad category, if that was wrong", value: "CATEGORY", choices: CATEGORIES },
  },
  examples: [
    "onrecord ads write static-ads-batch-001 -",
    "onrecord ads write static-ads-batch-001 --old 'only $29' --new '$39'",
  ],
  async run({ batch: { path }, file, old, new: replacements, count, texts, category }, context) {
    if (old.length !== replacements.length)
      throw new UsageError("usage", "--old and --new do not pair up.", "Give one --new for each --old.");
    const settings = Object.entries({ count, texts, special_ad_category: category }).filter(
      ([, value]) => value !== undefined,
    );
    if (file === undefined && old.length + settings.length === 0)
      throw new UsageError("usage", "There is nothing to write.", "Give sections on -, or --old and --new.");
    requireCount(count);
    const copy = file === undefined ? undefined : await context.readInput(file);
    const { result: text } = await change(await context.workspace(), (tx) => {
      if (copy !== undefined) tx.edit(path, (text) => mergeCopy(text, copy));
      for (const [at, words] of old.entries())
        tx.edit(path, (text) => replaceWords(text, words, replacements[at] ?? ""));
      tx.edit(path, (text) => setFields(text, Object.fromEntries(settings)));
      const record = parseRecord(path, tx.read(path) ?? "");
      requireTexts(texts, batchFields(record));
      if (record.fields.status === "ready" && String(record.fields.cleared) !== copyHash(record))
        transition(tx, path, "draft", { fields: { cleared: undefined } });
      return tx.read(path) ?? "";
    });
    return afterWriting(context, path, text, `Wrote ${path}.`);
  },
});

/** The lint of what was just written, and the next step: to mend it, to write the rest, or to start the lenses. */
export async function afterWriting(
  context: VerbContext,
  path: string,
  text: string,
  done: string,
): Promise<VerbResult> {
  const catalog = await context.catalog();
  const { findings: found, pieces } = lintRecord(catalog, parseRecord(path, text));
  const findings = arrangeFindings(found);
  const batch = shellWord(path);
  const result = { path, data: { pieces }, findings };
  if (context.isPreview) return result;
  if (hasErrors(findings))
    return { ...result, text: `${done} Mend its errors with: onrecord ads write ${batch} --old TEXT --new TEXT` };
  if (findings.some(({ code }) => code === "batch-shape")) {
    const next = `Add the rest with: onrecord ads write ${batch} -\nIf it is meant to stay so: onrecord ads lenses ${batch}`;
    return { ...result, text: `${done} It is not complete. ${next}` };
  }
  const { text: next, ...lenses } = briefLenses(catalog, path);
  return { ...result, data: { pieces, ...lenses }, text: `${done} It passes the lint.\n\n${next}` };
}
