import { resolve, sep } from "node:path";
import { realPath, statOf } from "../base/files/paths.ts";
import type { FileAction, Write } from "./action.ts";

/** The real file behind a path as a tool was given it: relative, from `~`, or in another system's spelling. */
export function toolPath(written: string, cwd: string, env: NodeJS.ProcessEnv, { followsLink = true } = {}): string {
  const home = env.HOME ?? env.USERPROFILE;
  const expanded = home && written[0] === "~" ? written.replace(/^~(?=$|[\\/])/, () => home) : written;
  const file = resolve(cwd, sep === "\\" ? expanded.replace(/^\/([a-z])(?=\/)/i, "$1:") : withSlashes(expanded, cwd));
  // Removing a link does nothing to what it points at.
  if (followsLink || !statOf(file)?.isSymbolicLink()) return realPath(file);
  return resolve(realPath(resolve(file, "..")), file.slice(file.lastIndexOf(sep) + 1));
}

export function writeOf(action: FileAction, cwd: string, env: NodeJS.ProcessEnv): Write {
  const file = toolPath(action.file, cwd, env, { followsLink: action.type === "write" });
  return { file, effect: action.type === "write" ? action.rewrite : "removes" };
}

/** PowerShell takes backslashes on every system. */
function withSlashes(path: string, cwd: string): string {
  return path.includes("\\") && !statOf(resolve(cwd, path)) ? path.replaceAll("\\", "/") : path;
}
