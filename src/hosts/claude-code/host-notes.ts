import { UsageError } from "../../base/errors.ts";
import { isOurId } from "../plugin.ts";
import { readJsonFile } from "../settings/json-file.ts";
import { isObject, type SettingsFile, valueAt } from "../settings/settings-file.ts";

/** Claude Code's own notes are its own to mend, so one that cannot be read counts as empty. */
export function readHostNotes(path: string): SettingsFile {
  try {
    return readJsonFile(path);
  } catch (error) {
    if (error instanceof UsageError) return { path, text: "", data: {} };
    throw error;
  }
}

/** The entries of `enabledPlugins` for this plugin, from whichever marketplace. */
export function switchesIn({ data }: SettingsFile): [id: string, isOn: unknown][] {
  const all = isObject(data.enabledPlugins) ? Object.entries(data.enabledPlugins) : [];
  return all.filter(([id]) => isOurId(id));
}

/** One for each scope in which Claude Code has installed the plugin. */
export function installsOf(installed: SettingsFile, id: string): unknown[] {
  return [valueAt(installed.data, "plugins", id) ?? []].flat();
}
