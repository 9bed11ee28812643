import { rmSync } from "node:fs";
import { Refusal, UsageError } from "../../base/errors.ts";
import { fileInside } from "../../base/files/paths.ts";
import { readText } from "../../base/files/read-text.ts";
import { normalise, restyle } from "../../base/text/line-ends.ts";
import { asWriter } from "../change/change.ts";
import type { Workspace } from "../workspace.ts";
import { MAX_SEAL_BYTES, recordOfSeal, sealPaths } from "./events.ts";
import { followMove } from "./former-paths.ts";
import { sealPathOf } from "./has-seal.ts";
import { bindingLines, History, sealLines } from "./history.ts";
import { putBack } from "./put-back.ts";
import { readEvents } from "./read-events.ts";
import { readSeal } from "./read-seal.ts";
import { replaySeal } from "./replay.ts";
import { breaches, movedAway } from "./seal.ts";
import { mendedText, sealedText } from "./sealed-text.ts";
import { settleConflict } from "./settle-conflict.ts";

export interface Restored {
  path: string;
  /** Where the text that stood there is kept. */
  displaced?: string;
  /** Two branches had sealed different text, and a note in the record now says so. */
  conflict?: true;
}

/** Puts back each record's seal from git history and its sealed parts from the seal. One that is intact is left out. */
export function restoreRecords(
  workspace: Workspace,
  paths: readonly string[],
  mayRestore = (_path: string): boolean => true,
): Promise<Restored[]> {
  return asWriter(workspace, () => {
    const history = new History(workspace.root);
    const plans = new Map(paths.map((path) => planRestore(workspace, path, history)).map((plan) => [plan.path, plan]));
    return [...plans.values()]
      .filter(({ path, writes }) => writes.size > 0 && mayRestore(path))
      .map((plan) => carryOut(workspace, plan));
  });
}

interface Plan {
  /** Where the record lives now. */
  path: string;
  writes: Map<string, string>;
  settlesConflict: boolean;
}

function carryOut({ root, now, changes }: Workspace, { path, writes, settlesConflict }: Plan): Restored {
  const [before, after] = [readText(root, path).text, writes.get(path)];
  if (after !== undefined)
    changes.files.push({
      path,
      before: before === undefined ? before : Buffer.from(before),
      after: Buffer.from(after),
    });
  const conflict = settlesConflict || undefined;
  if (changes.isPreview) return { path, conflict };
  // What a redaction took out must not be kept as displaced text.
  for (const file of writes.keys()) if (holdsUnredacted(root, file)) rmSync(fileInside(root, file));
  const kept = new Map([...writes].map(([file, text]) => [file, putBack(root, file, text, now())]));
  return { path, displaced: kept.get(path), conflict };
}

function holdsUnredacted(root: string, file: string): boolean {
  const read = recordOfSeal(file) ? readEvents(readText(root, file, MAX_SEAL_BYTES).text ?? "") : undefined;
  return read?.damage === undefined && read?.hasUnredacted === true;
}

function planRestore(workspace: Workspace, given: string, history: History): Plan {
  const { root, kinds, now } = workspace;
  // A record that was renamed has a seal at each of its paths, and a merge may have added to any of them.
  const paths = new Set([given]);
  const versions: string[] = [];
  let source = "";
  for (const path of paths) {
    versions.push(...versionsAt(workspace, path, history));
    source = bindingLines(versions, kinds)
      .map((line) => `${line}\n`)
      .join("");
    const found = replaySeal(source, kinds);
    for (const { from, to } of found.damage === undefined ? found.moves : []) paths.add(from).add(to);
  }
  if (versions.length === 0) throw new UsageError("not-sealed", `${given} has never been sealed.`, "Check the path.");
  const settled = settleConflict(source, kinds, now());
  const seal = replaySeal(settled, kinds);
  if (seal.damage !== undefined) {
    const fix = `Take ${sealPathOf(root, given)} from a backup, or delete it yourself and run \`onrecord seal --all\`.`;
    throw new Refusal("seal-damaged", `The seal of ${given} is damaged, and git holds no sound copy.`, fix);
  }

  const writes = new Map<string, string>();
  const lines = sealLines(settled);
  const path = movedAway(seal, given) ?? given;
  for (const each of paths) {
    const file = readSeal(root, each, kinds);
    const present = new Set(sealLines(file?.source ?? ""));
    const isWhole =
      file?.seal.damage === undefined && present.size === lines.length && lines.every((line) => present.has(line));
    // A seal at a former path ends with the rename, and need not follow what came after.
    const isLeftBehind =
      each !== path &&
      file &&
      followMove(root, each, file, kinds)?.isWhole &&
      !hasLostLines(each, file.source, history);
    if (!isWhole && !isLeftBehind) writes.set(file?.path ?? sealPaths(each)[0], settled);
  }
  const plan = { path, writes, settlesConflict: settled !== source };
  const { text: stored } = readText(root, path);
  const current = stored && normalise(stored);
  if (current !== undefined && breaches(seal, current).length === 0) return plan;
  const mended = current === undefined ? sealedText(seal) : mendedText(seal, current);
  writes.set(path, restyle(mended, stored ?? seal.originals[0] ?? ""));
  return plan;
}

/** The versions in git history, and then the file as it is. */
function versionsAt({ root, kinds }: Workspace, path: string, history: History): string[] {
  const file = readSeal(root, path, kinds);
  if (file?.seal.damage !== undefined && file.seal.newerFormat) {
    throw new UsageError(
      "newer-format",
      `The seal of ${path} cannot be read: ${file.seal.damage}.`,
      "Upgrade onrecord.",
    );
  }
  return [...history.versionsOf(path, file?.source), ...(file ? [file.source] : [])];
}

function hasLostLines(path: string, source: string, history: History): boolean {
  const present = new Set(sealLines(source));
  return history
    .versionsOf(path, source)
    .flatMap(sealLines)
    .some((line) => !present.has(line));
}
