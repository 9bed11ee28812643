import { accessSync, constants, existsSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { UsageError } from "../../base/errors.ts";
import { pathWithin, realPath } from "../../base/files/paths.ts";
import { writeAtomic } from "../../base/files/write-atomic.ts";
import { normalise } from "../../base/text/line-ends.ts";
import { unifiedDiff } from "../../records/change/describe-change.ts";
import type { Machine } from "../machine.ts";
import { type JsonFile, readJsonFile, valueAt, withValue } from "../settings/json-file.ts";
import type { Step } from "../steps.ts";
import { APPROVALS_SETTING } from "./approvals.ts";
import { hostFiles, installsOf, NAME, PLUGIN_ID, readHostNotes, switchesIn } from "./host-files.ts";

const MARKETPLACE = ["extraKnownMarketplaces", NAME];

/** Has Claude Code load the plugin from where it lies. No hook is written to the settings, so none can be doubled. */
export function planRegistration(machine: Machine, approvals?: "on" | "off"): Step[] {
  const files = hostFiles(machine);
  const stored = readJsonFile(files.settings);
  const before = withApprovals(stored, approvals);
  const switched = edit(stored, before, `Turn approvals ${approvals} in`);
  // Such a copy moves with each update, and Claude Code keeps track of it.
  if (pathWithin(realPath(files.plugins), machine.pluginRoot) !== undefined) return switched;
  if (machine.pluginRoot.split(/[\\/]/).includes("_npx")) {
    const message = "This copy of onrecord is in npx's cache, which npm empties when it likes.";
    throw new UsageError("temporary-copy", message, "Install it with `npm install --global`, then run this again.");
  }
  const source = { source: "directory", path: machine.pluginRoot };
  let after = withValue(before, [...MARKETPLACE, "source"], source);
  after = withValue(after, ["enabledPlugins", PLUGIN_ID], true);
  const rivals = switchesIn(after).flatMap(([id, isOn]) => (isOn && id !== PLUGIN_ID ? [id] : []));
  for (const id of rivals) after = withValue(after, ["enabledPlugins", id], false);
  const known = valueAt(readHostNotes(files.marketplaces).data, NAME, "source");
  return [
    ...switched,
    ...edit(
      before,
      after,
      `Register the plugin${rivals.length > 0 ? `, in place of ${rivals.join(" and ")},` : ""} in`,
    ),
    // Left as they are, these would have the next session load the earlier copy, which may be gone.
    ...(known && !isDeepStrictEqual(known, source) ? forgetCopy(machine) : []),
  ];
}

export function planRemoval(machine: Machine): Step[] {
  const files = hostFiles(machine);
  const before = readJsonFile(files.settings);
  const entries = [MARKETPLACE, APPROVALS_SETTING, ...switchesIn(before).map(([id]) => ["enabledPlugins", id])];
  const installs = installsOf(readHostNotes(files.installed), PLUGIN_ID);
  const isUsedByProject = installs.some((install) => valueAt(install, "scope") !== "user");
  return [
    ...edit(before, entries.reduce(withoutEntry, before), "Take the plugin out of"),
    ...(isUsedByProject ? [] : forgetCopy(machine)),
  ];
}

function withApprovals(file: JsonFile, approvals: "on" | "off" | undefined): JsonFile {
  if (approvals === "off") return withValue(file, APPROVALS_SETTING, approvals);
  return approvals ? withoutEntry(file, APPROVALS_SETTING) : file;
}

/** A section that held nothing else goes too. */
function withoutEntry(file: JsonFile, keys: readonly string[]): JsonFile {
  if (valueAt(file.data, ...keys) === undefined) return file;
  const section = keys.slice(0, 1);
  const isAlone = Object.keys(valueAt(file.data, ...section) ?? {}).length === 1;
  return withValue(file, isAlone ? section : keys, undefined);
}

function forgetCopy(machine: Machine): Step[] {
  const files = hostFiles(machine);
  const [marketplaces, installed] = [readHostNotes(files.marketplaces), readHostNotes(files.installed)];
  const title = "Drop Claude Code's note of the earlier copy from";
  return [
    ...edit(marketplaces, withValue(marketplaces, [NAME], undefined), title),
    ...edit(installed, withValue(installed, ["plugins", PLUGIN_ID], undefined), title),
  ];
}

function edit({ path, text: before }: JsonFile, { text: after }: JsonFile, title: string): Step[] {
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
