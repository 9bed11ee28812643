import { isUtf8 } from "node:buffer";
import { createTwoFilesPatch } from "diff";
import { normalise } from "../../base/text/line-ends.ts";
import type { FileChange } from "./change-log.ts";

export interface PlannedFile {
  path: string;
  action: "create" | "edit" | "remove" | "move";
  /** For a move. */
  to?: string;
  diff?: string;
}

export function unifiedDiff(path: string, before: string, after: string): string {
  // The library would spell a name that is not ASCII in octal, as git does.
  const hunks = createTwoFilesPatch("", "", before, after, undefined, undefined, { context: 2 }).replace(
    /^.*?^\+\+\+ $/ms,
    "",
  );
  return `--- ${path}\n+++ ${path}${hunks}`.trimEnd();
}

/** A change as `--json` shows it. A file that goes and comes back unchanged elsewhere is a move. */
export function planOf(files: readonly FileChange[]): PlannedFile[] {
  const created = new Set(files.filter((file) => !file.before));
  const moves = new Map<FileChange, FileChange>();
  for (const file of files) {
    const twin = file.after ? undefined : [...created].find(({ after }) => after && file.before?.equals(after));
    if (twin && created.delete(twin)) moves.set(file, twin);
  }
  return files.flatMap((file): PlannedFile[] => {
    const { path, before, after } = file;
    if (moves.has(file)) return [{ path, action: "move", to: moves.get(file)?.path }];
    if (!after) return [{ path, action: "remove" }];
    if (!before && !created.has(file)) return [];
    const diff = isUtf8(after) ? unifiedDiff(path, normalise(`${before ?? ""}`), normalise(`${after}`)) : undefined;
    return [{ path, action: before ? "edit" : "create", diff }];
  });
}

export function formatPlan(plan: readonly PlannedFile[]): string {
  return plan.map(({ path, action, to, diff }) => diff ?? `${action} ${path}${to ? ` -> ${to}` : ""}`).join("\n");
}
