import { copyFileSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { statOf } from "../../base/files/paths.ts";
import type { Machine } from "../machine.ts";
import { PLUGIN_ID } from "../plugin.ts";
import type { Step } from "../steps.ts";
import { codexFiles, foldersOf } from "./host-files.ts";

// Codex runs a plugin from a copy of its own, and an approval holds for that copy's exact contents. `codex plugin add`
// would copy a checkout's node_modules and history too, and would rewrite the line ends of the user's settings.

const packageOf = (root: string): { version: string; files: string[] } =>
  JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** The copy that Codex would load: the latest version. */
export function copyOf(id: string, machine: Machine): string | undefined {
  const { copies } = foldersOf(id, machine);
  const versions = statOf(copies)?.isDirectory() ? readdirSync(copies) : [];
  const latest = versions.sort((a, b) => a.localeCompare(b, "en", { numeric: true })).at(-1);
  return latest && join(copies, latest);
}

/** What the npm package has. Codex refuses a plugin with a link in it, so links are followed. */
function shippedFiles(root: string, paths = ["package.json", ...packageOf(root).files]): string[] {
  return paths.flatMap((path) => {
    const stats = statSync(join(root, path), { throwIfNoEntry: false });
    if (!stats?.isDirectory()) return stats ? [path] : [];
    const inside = readdirSync(join(root, path)).map((name) => `${path}/${name}`);
    return shippedFiles(root, inside);
  });
}

/** V8's compiled code differs from one build of the same source to the next, so it only has to be there. */
export function isSameCopy(copy: string, pluginRoot: string): boolean {
  try {
    const [ours, theirs] = [shippedFiles(pluginRoot), shippedFiles(copy)];
    const isSame = (path: string): boolean =>
      path.endsWith(".js.bin") || readFileSync(join(pluginRoot, path)).equals(readFileSync(join(copy, path)));
    return ours.join() === theirs.join() && ours.every(isSame);
  } catch {
    return false;
  }
}

/** A copy that is up to date is left alone, so that it stays approved. */
export function planCopy(machine: Machine): Step[] {
  const { pluginRoot } = machine;
  const present = copyOf(PLUGIN_ID, machine);
  if (present && isSameCopy(present, pluginRoot)) return [];
  const { copies } = foldersOf(PLUGIN_ID, machine);
  const path = join(copies, packageOf(pluginRoot).version);
  const apply = (): void => {
    const staged = join(codexFiles(machine).plugins, `.onrecord-${process.pid}`);
    try {
      for (const file of shippedFiles(pluginRoot)) {
        mkdirSync(dirname(join(staged, file)), { recursive: true });
        copyFileSync(join(pluginRoot, file), join(staged, file));
      }
      rmSync(copies, { recursive: true, force: true });
      mkdirSync(copies, { recursive: true });
      renameSync(staged, path);
    } finally {
      rmSync(staged, { recursive: true, force: true });
    }
  };
  return [{ title: `Copy the plugin to ${path}`, path, apply }];
}
