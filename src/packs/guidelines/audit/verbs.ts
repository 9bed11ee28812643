import { UsageError } from "../../../base/errors.ts";
import { holdsHostFile, isHostFile } from "../../../base/files/host-files.ts";
import { folderOf } from "../../../base/files/paths.ts";
import { readText } from "../../../base/files/read-text.ts";
import type { Finding } from "../../../base/findings.ts";
import { lineAt, normalise } from "../../../base/text/line-ends.ts";
import { lines, plural } from "../../../base/text/words.ts";
import type { VerbContext } from "../../../pack-api/verbs/context.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { formatPlan } from "../../../records/change/describe-change.ts";
import type { Transaction } from "../../../records/change/transaction.ts";
import { conforming, parseJson } from "../../../records/schemas/json-input.ts";
import { describeChange } from "../describe-change.ts";
import { FOLDER } from "../folder.ts";
import { expectNote } from "../store/notes.ts";
import { expectVersion, versionOf } from "../store/sections.ts";
import { corrected, type Edit, locate, stageCorrection } from "./corrections.ts";
import { findFact, type Mention, mentionsAt } from "./mentions.ts";

const CORE_FOLDER = "core";
const NOTE = "What changed, why, and who asked";

/** A guideline may be named `agents`. */
const isForHost = (path: string): boolean => isHostFile(path) && folderOf(path) !== FOLDER;

interface Audit {
  mentions: Mention[];
  near: Mention[];
  findings: Finding[];
  /** By path, the text with the fact replaced. */
  results: Map<string, string>;
}

async function pathsToAudit(given: readonly string[], context: VerbContext): Promise<string[]> {
  const { entries } = await context.catalog();
  const holds = (scope: string, path: string): boolean =>
    scope === "" || path === scope || path.startsWith(`${scope}/`);
  const empty = given.find((scope) => !entries.some(({ path }) => holds(scope, path)));
  if (empty !== undefined) throw new UsageError("not-found", `${empty} has no Markdown.`, "Check the path.");
  return entries
    .filter(({ path, kind }) => kind === "guideline" || [CORE_FOLDER, ...given].some((scope) => holds(scope, path)))
    .map(({ path }) => path);
}

function audit(tx: Transaction, paths: readonly string[], fact: string, skip: readonly string[], replacement?: string) {
  const found: Audit = { mentions: [], near: [], findings: [], results: new Map() };
  const places = new Set<string>();
  for (const path of paths) {
    const { text: stored, problem } = readText(tx.workspace.root, path);
    if (problem) found.findings.push({ severity: "warning", path, ...problem });
    const text = normalise(stored ?? "");
    const { exact, near } = findFact(text, fact);
    for (const { line } of mentionsAt(path, text, exact)) places.add(path).add(`${path}:${line}`);
    const ranges = exact.filter(
      ({ start }) => !skip.includes(path) && !skip.includes(`${path}:${lineAt(text, start)}`),
    );
    found.mentions.push(...mentionsAt(path, text, ranges));
    found.near.push(...mentionsAt(path, text, near));
    if (replacement === undefined || ranges.length === 0) continue;
    const corrections = ranges.map((range) => ({ ...range, replacement }));
    const after = corrected(path, text, corrections);
    const objection = tx.objection(path, after);
    const message = `It is sealed, and is left as it is: ${objection}.`;
    if (objection)
      found.findings.push({ severity: "warning", code: "sealed", path, message, fix: "Use `onrecord amend`." });
    else found.results.set(path, after);
  }
  const stray = skip.find((place) => !places.has(place));
  if (stray)
    throw new UsageError("usage", `There is no mention to skip at ${stray}.`, "Give PATH or PATH:LINE as listed.");
  return found;
}

function listed(title: string, mentions: readonly Mention[]): string {
  return [title, ...mentions.map(({ path, line, text }) => `  ${path}:${line}  ${text}`)].join("\n");
}

export const auditVerb = defineVerb({
  name: "guidelines audit",
  summary: "Find an outdated fact in every guideline and core file, and replace it in one batch",
  reach: "writes",
  // A folder may hold a host's instructions.
  reachesOutside: async (root, { replace, in: more }) =>
    replace !== undefined &&
    ([more].flat().some((path) => !`${path}`.endsWith(".md")) || holdsHostFile(`${root}/${CORE_FOLDER}`)),
  confirms: true,
  args: { fact: { about: "The old wording, such as a price or a name" } },
  options: {
    replace: { about: "The new wording", value: "TEXT" },
    in: { about: "Also look in this file or folder", value: "PATH", many: true },
    skip: { about: "A mention that is still right, as PATH or PATH:LINE", value: "PLACE", many: true },
    note: { about: `${NOTE}. Needed with --apply`, value: "TEXT" },
    base: { about: "The version of the batch that was approved, from its preview", value: "VERSION" },
  },
  examples: [
    'onrecord guidelines audit "30 days"',
    'onrecord guidelines audit "30 days" --replace "45 days" --skip governance/variables/expenses.md',
    'onrecord guidelines audit "30 days" --replace "45 days" --note "Longer refund window" --apply --base 3f9a1c07be52',
  ],
  async run({ fact, replace, skip, note, base, in: more }, context) {
    const apply = !context.isPreview;
    if (fact.trim() === "") throw new UsageError("usage", "The fact is empty.", "Give the old wording.");
    if (apply && replace === undefined) throw new UsageError("usage", "There is nothing to apply.", "Add --replace.");
    const named = await Promise.all(more.map(context.workspacePath));
    const paths = await pathsToAudit(named, context);
    const work = (tx: Transaction) => {
      const found = audit(tx, paths, fact, skip, replace);
      const version = versionOf(JSON.stringify([found.mentions, replace]));
      const reason = apply ? expectNote(note) : "";
      if (apply && found.results.size > 0) expectVersion(base, version, "the set of mentions");
      for (const [path, after] of found.results) stageCorrection(tx, path, after, reason);
      return { ...found, version };
    };
    const { result, files } = await change(await context.workspace(), work);
    const { mentions, near, findings, results, version } = result;
    const data = { searched: paths.length, mentions, near };
    const doubts = near.length > 0 && `${listed("Not the same wording, so never replaced. Read these:", near)}\n`;
    if (replace === undefined) {
      const title = `${plural(mentions.length, "mention")} in ${plural(paths.length, "file")} searched.`;
      return { data, preview: lines(doubts, listed(title, mentions)), findings };
    }
    const done = `Corrected ${plural(results.size, "file")}.`;
    const outcome = describeChange(files, context, { done, base: version, data });
    const preview = lines(doubts, formatPlan(outcome.data.plan) || "Nothing to change.");
    return { ...outcome, text: lines(doubts, outcome.text), preview, findings };
  },
});

/** The paths are in the JSON, so it has to be on standard input, where it cannot change before the verb reads it. */
function correctsOnlyProse(file: unknown, stdin: string | undefined): boolean {
  if (file !== "-" || stdin === undefined) return false;
  const edits = conforming<Edit[]>("guideline-edits", parseJson(stdin, file), file);
  return edits.every(({ path }) => !isForHost(path));
}

export const correctVerb = defineVerb({
  name: "guidelines correct",
  summary: "Make a batch of corrections that each need their own wording, all or none",
  reach: "writes",
  reachesOutside: async (_root, { file }, stdin) => !correctsOnlyProse(file, stdin),
  confirms: true,
  args: { file: { about: 'A JSON list of {"path", "old", "new"} with an optional "line", or - for standard input' } },
  options: { note: { about: NOTE, value: "TEXT", required: true } },
  examples: ['onrecord guidelines correct edits.json --note "The refund window is now 45 days" --apply'],
  async run({ file, note }, context) {
    const edits = conforming<Edit[]>("guideline-edits", parseJson(await context.readInput(file), file), file);
    const paths = new Set(edits.map(({ path }) => path));
    const work = (tx: Transaction): void => {
      for (const path of paths) {
        const text = tx.read(path);
        if (text === undefined) throw new UsageError("not-found", `${path} does not exist.`, "Check the path.");
        const corrections = edits.filter((edit) => edit.path === path).map((edit) => locate(text, edit));
        stageCorrection(tx, path, corrected(path, text, corrections), expectNote(note));
      }
    };
    const { files } = await change(await context.workspace(), work);
    return describeChange(files, context, { done: `Corrected ${plural(paths.size, "file")}.` });
  },
});
