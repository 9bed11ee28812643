import { KnownError } from "../../../core/errors.ts";
import { hasErrors } from "../../../core/findings.ts";
import { parseRecord } from "../../../core/records/parse-record.ts";
import { normalise } from "../../../core/text/line-ends.ts";
import { defineVerb, type VerbContext } from "../../../core/verb.ts";
import { CATEGORIES, FORMATS } from "../batch/formats.ts";
import { lintRecord } from "./lint-record.ts";

export const lintVerb = defineVerb({
  name: "ads lint",
  summary: "Check a batch, or any Markdown file of ad copy, for claims, hooks, lengths and unsourced numbers",
  args: { file: { about: "A Markdown file; - for standard input" } },
  options: {
    offer: { about: "Which offer its numbers come from", value: "SLUG" },
    category: { about: "Apply a special ad category's rules", value: "CATEGORY", choices: CATEGORIES },
    format: { about: "Hold a plain file to the shape of a batch", value: "FORMAT", choices: FORMATS },
    source: { about: "Another file that numbers may come from", value: "FILE", many: true },
  },
  examples: [
    "onrecord ads lint pushes/2026-03-02-spring/static-ads-batch-001.md",
    "onrecord ads lint draft.md --category employment --source prices.md",
  ],
  async run({ file, source, ...options }, context) {
    const text = await context.readInput(file);
    const record = parseRecord(await pathOf(file, context), text);
    const sources = await Promise.all(
      source.map(async (path) => ({ path, text: normalise(await context.readInput(path)) })),
    );
    const { findings, pieces } = lintRecord(await context.workspaceIfAny(), record, { ...options, sources });
    return {
      data: { path: record.path, pieces },
      text: hasErrors(findings) ? undefined : `${record.path} passes the lint.`,
      findings,
    };
  },
});

/** From the workspace root where there is one around the file, and otherwise as it was given. */
async function pathOf(file: string, context: VerbContext): Promise<string> {
  try {
    return file === "-" ? file : await context.workspacePath(file);
  } catch (error) {
    if (error instanceof KnownError) return file;
    throw error;
  }
}
