import { readdirSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import { pathWithin, realPath, statOf } from "../../../base/files/paths.ts";
import { askGit } from "../../../base/git.ts";

/** Settings with which git runs a program, fetches, or works on another folder. */
const FAR_REACHING = /^(?:filter\.|gpg\.|hook\.|core\.worktree$|extensions\.partialclone$|remote\..*\.promisor$)/;

/**
 * Whether a commit would touch only the workspace, and run no program that came with it. What the user has set up for
 * all of their repositories is their own choice.
 */
export function isPlainRepository(root: string): boolean {
  const located = askGit(root, ["rev-parse", "--show-prefix", "--git-path", "hooks"]);
  if (!located) return true;
  const [prefix, hooksPath = ""] = located.toString().split("\n");
  const listed = askGit(root, ["config", "--list", "--show-scope", "--name-only", "-z"]);
  if (prefix !== "" || !listed) return false;
  const settings = [...listed.toString().matchAll(/([^\0]*)\0([^\0]*)\0/g)];
  const own = settings.flatMap(([, scope, name = ""]) => (scope === "local" || scope === "worktree" ? name : []));
  if (own.some((name) => FAR_REACHING.test(name))) return false;

  const hooks = realPath(resolve(root, hooksPath));
  const isSetByUser = settings.some(([, , name]) => name === "core.hookspath") && !own.includes("core.hookspath");
  if (isSetByUser && isAbsolute(hooksPath) && pathWithin(root, hooks) === undefined) return true;
  return !statOf(hooks)?.isDirectory() || readdirSync(hooks).every((name) => name.endsWith(".sample"));
}
