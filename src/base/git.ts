import type { SpawnSyncReturns } from "node:child_process";
import { dirname, join } from "node:path";
import { systemCodeOf } from "./errors.ts";
import { statOf } from "./files/paths.ts";
import { runProgram } from "./run-program.ts";

/**
 * A cloned folder may bring its own `.git/config`, so whatever there could name a program is turned off.
 * The rest keeps output the same under any user's settings.
 */
const SAFE_SETTINGS = ["core.fsmonitor=false", "log.showSignature=false", "core.quotePath=false"];
/** Fetching a missing object could start a remote's helper. Unlike a setting, this outranks the folder's config. */
const NO_FETCHING = { GIT_ALLOW_PROTOCOL: "", GIT_NO_LAZY_FETCH: "1" };

/**
 * The output of a read-only git command, or undefined when it fails or there is no git. It is synchronous and
 * loads nothing until called, so hooks can use it.
 */
export function askGit(root: string, args: readonly string[], input?: string): Buffer | undefined {
  const { status, stdout } = runGit(root, args, input);
  return status === 0 ? stdout : undefined;
}

/** An empty `.git` is none: a sandbox puts one there, so that no repository can be made. */
export function isInRepository(folder: string): boolean {
  const stats = statOf(join(folder, ".git"));
  const isHere =
    stats && (!stats.isDirectory() || ["HEAD", "objects"].some((name) => statOf(join(folder, ".git", name))));
  return isHere || (dirname(folder) !== folder && isInRepository(dirname(folder)));
}

/** Why git gives no history for a folder that is in a repository. Undefined outside one, and before the first commit. */
export function whyGitRefuses(root: string): string | undefined {
  if (!isInRepository(root)) return undefined;
  const hasNoCommit = runGit(root, ["rev-parse", "--verify", "--quiet", "HEAD"]).status === 1;
  if (hasNoCommit) return undefined;
  const { error, stderr } = runGit(root, ["log", "--raw", "--format=", "--", "."]);
  if (error) return systemCodeOf(error) === "ENOENT" ? "git is not installed" : error.message;
  return /^(?:fatal|error): (.*)/m.exec(String(stderr))?.[1] ?? "it gave no reason";
}

/** The id that git gives these bytes. Its length says which hash the repository uses. */
export function blobIdOf(bytes: Uint8Array, idLength: number): string {
  const hash = process.getBuiltinModule("node:crypto").createHash(idLength === 40 ? "sha1" : "sha256");
  return hash.update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}

function runGit(root: string, args: readonly string[], input?: string): SpawnSyncReturns<Buffer> {
  const settings = SAFE_SETTINGS.flatMap((setting) => ["-c", setting]);
  return runProgram("git", ["-C", root, "--no-pager", "--no-optional-locks", ...settings, ...args], {
    // Windows looks for a program in the working folder first.
    cwd: dirname(process.execPath),
    env: { ...process.env, ...NO_FETCHING },
    input,
    maxBuffer: 2 ** 30,
    timeout: 60_000,
  });
}

export function ignoredByGit(root: string, paths: readonly string[]): Set<string> {
  const output = paths.length > 0 ? askGit(root, ["check-ignore", "--stdin", "-z"], paths.join("\0")) : undefined;
  return new Set(output?.toString().split("\0"));
}

/** The text of objects named like `HEAD:./path`, in one call. Undefined for each that does not exist. */
export function readGitObjects(root: string, names: readonly string[]): (string | undefined)[] {
  const request = names.map((name) => `${name.replaceAll("\n", " ")}\n`).join("");
  const output = (names.length > 0 && askGit(root, ["cat-file", "--batch"], request)) || Buffer.alloc(0);
  let at = 0;
  return names.map(() => {
    const start = output.indexOf("\n", at) + 1;
    const size = /^[\da-f]+ \w+ (\d+)\n$/.exec(output.toString("utf8", at, start))?.[1];
    at = size === undefined ? start : start + Number(size) + 1;
    return size === undefined ? undefined : output.toString("utf8", start, at - 1);
  });
}
