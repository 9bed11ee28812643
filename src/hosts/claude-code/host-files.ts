import { join, resolve } from "node:path";
import { homeOf, type Machine } from "../machine.ts";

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
