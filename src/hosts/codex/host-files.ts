import { join, resolve } from "node:path";
import { pathWithin, realPath } from "../../base/files/paths.ts";
import { homeOf, type Machine } from "../machine.ts";
import { NAME } from "../plugin.ts";

export const HOOKS_FILE = "hooks/codex.json";

/** Where Codex keeps a user's settings, and their plugins. */
export function codexFiles(machine: Machine): Record<"home" | "config" | "plugins", string> {
  const home = resolve(machine.cwd, machine.env.CODEX_HOME || join(homeOf(machine), ".codex"));
  return { home, config: join(home, "config.toml"), plugins: join(home, "plugins") };
}

/** For one plugin id: the folder with a copy of each version, and the one in which its hooks store things. */
export function foldersOf(id: string, machine: Machine): Record<"copies" | "data", string> {
  // The id comes from the settings, and these folders get deleted.
  const [name = "", marketplace = ""] = id.split("@").map((part) => part.replace(/[^\w-]|^$/g, "_"));
  const { plugins } = codexFiles(machine);
  return { copies: join(plugins, "cache", marketplace, name), data: join(plugins, "data", `${name}-${marketplace}`) };
}

/** If the running copy is one of Codex's own, which are at cache/MARKETPLACE/NAME/VERSION. */
export function idOfThisCopy(machine: Machine): string | undefined {
  const place = pathWithin(realPath(join(codexFiles(machine).plugins, "cache")), machine.pluginRoot);
  return place ? `${NAME}@${place.split("/")[0]}` : undefined;
}
