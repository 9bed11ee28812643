import { pathWithin, realPath, statOf, stemOf } from "../../base/files/paths.ts";
import { type ReadProblem, readListedText, readText } from "../../base/files/read-text.ts";
import type { Finding } from "../../base/findings.ts";
import { normalise } from "../../base/text/line-ends.ts";
import { shellWord } from "../../base/text/words.ts";
import { originalOf } from "../kinds/duplicates.ts";
import { restoreCommand } from "../seals/explain.ts";
import { followMove } from "../seals/former-paths.ts";
import { readListedSeal } from "../seals/read-seal.ts";
import { mendedText } from "../seals/sealed-text.ts";
import { type SealSummary, summariseSeal } from "../seals/summarise-seal.ts";
import type { Workspace } from "../workspace.ts";
import type { Entry } from "./entry.ts";
import { loadInspect } from "./inspect.ts";

/** A file to read again, with what the listing knows of it. */
export interface StaleFile {
  path: string;
  isListed: boolean;
  sealPath?: string;
}

/** What the index keeps of a file. Either part is absent once it is gone. */
export interface FileReading {
  entry?: Entry;
  seal?: SealSummary;
}

export type ReadFile = (file: StaleFile) => FileReading;

export async function loadFileReader(workspace: Workspace): Promise<ReadFile> {
  const { root, kinds } = workspace;
  const inspect = await loadInspect(workspace);
  return ({ path, isListed, sealPath }) => {
    const read = (isListed ? readListedText : readText)(root, path);
    const file = sealPath === undefined ? undefined : readListedSeal(root, sealPath, kinds);
    const move = file && followMove(root, path, file, kinds);
    if (move)
      return {
        entry: isListed && read.text !== undefined ? copyOf(move.to, path) : undefined,
        seal: move.isWhole ? undefined : lostInMove(path, move.to),
      };
    const seal = file && summariseSeal(path, file, read);
    if (read.problem) return { seal, entry: isListed ? unreadable(workspace, path, read.problem) : undefined };
    if (!isListed && !seal) return {};
    const original = originalOf(root, path);
    if (original && !seal && workspace.kindOf(original)) return { entry: copyOf(original, path) };
    // Neither `ignore` nor a kind in the config takes a sealed record out of its scores.
    const kind = kinds.find(({ name }) => name === seal?.kind);
    const entry = inspect(path, read.text, kind);
    if (seal?.fault?.code === "seal-broken" && file && file.seal.damage === undefined) {
      // An edit to a sealed part must move no deadline or target, so the facts are those that `restore` would leave.
      const { title, status, facts } = inspect(path, mendedText(file.seal, normalise(read.text)), kind);
      Object.assign(entry, { title, status, facts });
    }
    if (original && seal)
      entry.findings.push({
        ...duplicateFinding(original, path),
        fix: `It was sealed as a record of its own. Withdraw it: \`onrecord void ${shellWord(path)} --reason Duplicate\`.`,
      });
    return { seal, entry: isListed ? entry : { ...entry, links: [], findings: [] } };
  };
}

function duplicateFinding(original: string, path: string): Finding {
  const fix = `Move anything new in it to ${original}, and delete it. If it is another record, give it a name of its own.`;
  return { severity: "warning", code: "duplicate-record", path, message: `This is a second copy of ${original}.`, fix };
}

/** It is of no kind, so it is neither sealed nor counted. */
function copyOf(original: string, path: string): Entry {
  return { path, title: stemOf(path), links: [], findings: [duplicateFinding(original, path)] };
}

function lostInMove(path: string, to: string): SealSummary {
  const message = `This record was renamed to ${to}, and the seal there lacks some of what this one holds.`;
  return {
    fault: { severity: "error", code: "seal-rewritten", path, message, fix: `Run \`${restoreCommand(path)}\`.` },
  };
}

function unreadable(workspace: Workspace, path: string, problem: ReadProblem): Entry | undefined {
  const cause = problem.code === "symlink" ? linkProblem(workspace.root, path, problem) : problem;
  if (!cause || cause.code === "missing") return undefined;
  const kind = workspace.kindOf(path);
  const finding = { severity: kind ? ("error" as const) : ("warning" as const), path, ...cause };
  return {
    path,
    kind: kind?.name,
    title: stemOf(path),
    draft: kind?.seal && true,
    unreadable: true,
    links: [],
    findings: [finding],
  };
}

/** A link to another file of the workspace is only a second name for it. */
function linkProblem(root: string, path: string, problem: ReadProblem): ReadProblem | undefined {
  const real = pathWithin(root, realPath(`${root}/${path}`));
  if (real === undefined)
    return { ...problem, message: "It is a symbolic link that leaves the workspace, so it is not read." };
  if (statOf(`${root}/${real}`)?.isFile()) return undefined;
  return {
    ...problem,
    message: "It is a symbolic link that loops or leads to no file.",
    fix: "Mend or delete the link.",
  };
}
