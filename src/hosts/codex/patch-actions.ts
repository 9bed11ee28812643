import { basename, dirname, resolve } from "node:path";
import { realPath } from "../../base/files/paths.ts";
import { readText } from "../../base/files/read-text.ts";
import type { FileAction } from "../../guard/action.ts";
import { applyHunks } from "./apply-hunks.ts";
import { parsePatch, pathsNamedIn } from "./parse-patch.ts";

/** Worked out only when the guard asks, which it does for records alone. Undefined if the patch does not fit. */
type Content = () => string | undefined;

/** One action for each file that a patch touches, with what would be left of it in the end. */
export function patchActions(patch: string, cwd: string): FileAction[] {
  const files = parsePatch(patch);
  // The guard refuses a write that cannot be worked out only where there is a seal.
  if (!files) return pathsNamedIn(patch).map((path) => write(resolve(cwd, path), () => undefined));
  const outcomes = new Map<string, Content | "removed">();
  for (const each of files) {
    const file = resolve(cwd, each.path);
    if (each.type !== "update") {
      outcomes.set(file, each.type === "add" ? () => each.text : "removed");
      continue;
    }
    const earlier = outcomes.get(file) ?? (() => storedText(file));
    outcomes.set(resolve(cwd, each.movesTo ?? each.path), () => {
      const text = earlier === "removed" ? undefined : earlier();
      return text === undefined ? undefined : applyHunks(text, each.hunks);
    });
    // The old name goes last, so Codex deletes a file that is moved onto itself.
    if (each.movesTo !== undefined) outcomes.set(file, "removed");
  }
  return [...outcomes].map(([file, left]) => (left === "removed" ? { type: "remove", file } : write(file, left)));
}

const write = (file: string, rewrite: Content): FileAction => ({ type: "write", file, rewrite });

/** Not the guard's normalised text: to Codex, a byte-order mark is part of the first line. */
function storedText(written: string): string | undefined {
  const file = realPath(written);
  return readText(dirname(file), basename(file)).text;
}
