import { join, resolve } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { homeOf, type Machine } from "../machine.ts";
import { isOurId } from "../plugin.ts";
import { readJsonFile } from "../settings/json-file.ts";
import { isObject, type SettingsFile, valueAt } from "../settings/settings-file.ts";

/** Where Claude Code keeps a user's settings, and its own notes on their plugins. */
export function hostFiles(machine: Machine): Record<"settings" | "plugins" | "marketplaces" | "installed", string> {
  const folder = resolve(machine.cwd, machine.env.CLAUDE_CONFIG_DIR || join(homeOf(machine), ".claude"));
  const plugins = join(folder, "plugins");
  return {
    settings: join(folder, "settings.json"),
    plugins,
    marketplaces: join(plugins, "known_marketplaces.json"),
    installed: join(plugins, "installed_plugins.json"),
  };
}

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
