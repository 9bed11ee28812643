import { accessSync, constants, existsSync } from "node:fs";
import { UsageError } from "../../base/errors.ts";
import { realPath } from "../../base/files/paths.ts";
import { writeAtomic } from "../../base/files/write-atomic.ts";
import { normalise } from "../../base/text/line-ends.ts";
import { unifiedDiff } from "../../records/change/describe-change.ts";
import type { Step } from "../steps.ts";
import type { SettingsFile } from "./settings-file.ts";

/** The step that saves a changed file, if it has changed. The path follows `title`. */
export function editStep({ path, text: before }: SettingsFile, { text: after }: SettingsFile, title: string): Step[] {
  if (after === before) return [];
  const diff = unifiedDiff(path, normalise(before), normalise(after));
  try {
    if (existsSync(path)) accessSync(path, constants.W_OK);
  } catch {
    throw new UsageError("unusable-settings", `${path} is read-only.`, `Make this change at its source:\n${diff}`);
  }
  // Settings are often a link into a folder of dotfiles, and stay one.
  return [{ title: `${title} ${path}`, path, diff, apply: () => writeAtomic(realPath(path), after) }];
}
