import { UsageError } from "../base/errors.ts";
import type { Machine } from "./machine.ts";

/** One change to the user's machine. All are planned before the first is made, so a refusal leaves nothing half done. */
export interface Step {
  /** Starts with a verb: "Link ...". */
  title: string;
  path: string;
  diff?: string;
  apply(): void;
}

/** The settings are about to name this copy. */
export function requireLastingCopy({ pluginRoot }: Machine): void {
  if (!pluginRoot.split(/[\\/]/).includes("_npx")) return;
  const message = "This copy of onrecord is in npx's cache, which npm empties when it likes.";
  throw new UsageError("temporary-copy", message, "Install it with `npm install --global`, then run this again.");
}

export function takeSteps(steps: readonly Step[], dryRun: boolean): { lines: string[]; changes: object[] } {
  if (!dryRun) for (const step of steps) step.apply();
  return {
    lines: steps.map(({ title, diff }) => (dryRun ? `To do: ${title}${diff ? `\n${diff}` : ""}` : `Done: ${title}`)),
    changes: steps.map(({ title, path, diff }) => ({ title, path, diff: dryRun ? diff : undefined })),
  };
}
