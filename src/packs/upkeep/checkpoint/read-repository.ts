import { accessSync, constants, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { systemCodeOf } from "../../../base/errors.ts";
import { compareText } from "../../../base/text/words.ts";
import { type Git, gitOrFail } from "./git.ts";
import { unfinishedOperation } from "./unfinished-operation.ts";

export interface Change {
  /** From the workspace root. A repository inside it ends in `/`. */
  path: string;
  action: "added" | "changed" | "removed" | "conflicted";
}

export interface Repository {
  exists: boolean;
  changes: Change[];
  /** A merge, rebase or the like that is not finished. */
  operation?: string;
  isDetached?: boolean;
  /** The workspace lies in a larger repository that ignores it. */
  isIgnored?: boolean;
  /** Git cannot write there, as in a sandbox. */
  isReadOnly: boolean;
  /** Staged in a larger repository, outside the workspace. */
  stagedElsewhere: string[];
}

const STATUS = ["status", "--porcelain", "-z", "--untracked-files=all", "--no-renames", "--ignore-submodules=dirty"];

export async function readRepository(root: string, git: Git): Promise<Repository> {
  const locate = ["rev-parse", "--show-prefix"];
  const found = await git(locate, { env: { LC_ALL: "C" } });
  if (!found.ok && /not a git repository/.test(found.output)) return beforeInit(root, git);
  const [prefix = ""] = (found.ok ? found.stdout : await gitOrFail(git, locate)).split("\n");
  const lines = statusLines(await gitOrFail(git, STATUS));
  const inside = lines.filter(({ path }) => path.startsWith(prefix));
  return {
    exists: true,
    changes: changesOf(inside.map(({ path, code }) => ({ path: path.slice(prefix.length), code }))),
    operation: await unfinishedOperation(git),
    isDetached: !(await git(["symbolic-ref", "--quiet", "HEAD"])).ok,
    isReadOnly: isReadOnly((await gitOrFail(git, ["rev-parse", "--absolute-git-dir"])).trimEnd()),
    isIgnored: prefix !== "" && (await git(["check-ignore", "--quiet", "."])).ok,
    stagedElsewhere: lines
      .filter(({ path, code }) => !path.startsWith(prefix) && /^\w/.test(code))
      .map(({ path }) => path),
  };
}

/** What a first commit would hold. Git reads the ignore rules from a throwaway repository, so the folder is untouched. */
async function beforeInit(root: string, git: Git): Promise<Repository> {
  const folder = mkdtempSync(join(tmpdir(), "onrecord-git-"));
  try {
    const env = { GIT_DIR: folder, GIT_WORK_TREE: root };
    await gitOrFail(git, ["init", "--quiet"], { env });
    return {
      exists: false,
      changes: changesOf(statusLines(await gitOrFail(git, STATUS, { env }))),
      // Where there is no repository, a sandbox may hold the name with an empty folder.
      isReadOnly: isReadOnly(join(root, ".git")),
      stagedElsewhere: [],
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function isReadOnly(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return false;
  } catch (error) {
    return systemCodeOf(error) !== "ENOENT";
  }
}

interface StatusLine {
  code: string;
  path: string;
}

function statusLines(output: string): StatusLine[] {
  return output.split("\0").flatMap((line) => (line ? { code: line.slice(0, 2), path: line.slice(3) } : []));
}

/** A file that left the index and is still on disk has two lines, and the later one says what a commit would do. */
function changesOf(lines: readonly StatusLine[]): Change[] {
  const actions = new Map<string, Change["action"]>();
  for (const { code, path } of lines.filter((line) => line.code !== "AD")) {
    if (/U|AA|DD/.test(code)) actions.set(path, "conflicted");
    else if (code.includes("D")) actions.set(path, "removed");
    else actions.set(path, /[A?]/.test(code) ? "added" : "changed");
  }
  return [...actions].map(([path, action]) => ({ path, action })).sort((a, b) => compareText(a.path, b.path));
}
