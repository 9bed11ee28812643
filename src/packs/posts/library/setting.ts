import { readFileSync } from "node:fs";
import { messageOf, systemCodeOf, UsageError } from "../../../base/errors.ts";
import { realPath } from "../../../base/files/paths.ts";
import { userConfigFile } from "../../../base/files/user-config.ts";
import { writeAtomic } from "../../../base/files/write-atomic.ts";
import { normalise } from "../../../base/text/line-ends.ts";
import type { VerbContext } from "../../../pack-api/verbs/context.ts";
import { checkAgainst } from "../../../records/schemas/validators.ts";

/** Where the user keeps posts, when that is not the workspace. See schemas/post-library.schema.json. */
export interface LibrarySetting {
  version: 1;
  everywhere?: string;
  /** By the real path of a workspace. */
  workspaces?: Record<string, string>;
}

export const settingFile = (env: VerbContext["env"]): string => userConfigFile(env, "post-library.json");

export function readSetting(env: VerbContext["env"]): LibrarySetting {
  const file = settingFile(env);
  const unusable = (cause: string): UsageError =>
    new UsageError("invalid-setting", `${file} cannot be used: ${cause}`, "Correct the file, or delete it.");
  let setting: unknown;
  try {
    setting = JSON.parse(normalise(readFileSync(file, "utf8")));
  } catch (error) {
    if (/^ENO(ENT|TDIR)$/.test(systemCodeOf(error) ?? "")) return { version: 1 };
    throw unusable(messageOf(error));
  }
  const [fault] = checkAgainst("post-library", setting, file);
  if (fault) throw unusable(fault.message);
  return setting as LibrarySetting;
}

/** The folder that the user chose for posts from this workspace, or from outside any. */
export function chosenLibrary({ workspaces, everywhere }: LibrarySetting, root?: string): string | undefined {
  return (root === undefined ? undefined : workspaces?.[root]) ?? everywhere;
}

export function saveSetting(env: VerbContext["env"], setting: LibrarySetting): void {
  writeAtomic(realPath(settingFile(env)), `${JSON.stringify(setting, null, 2)}\n`);
}
