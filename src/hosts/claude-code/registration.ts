import { isDeepStrictEqual } from "node:util";
import { pathWithin, realPath } from "../../base/files/paths.ts";
import type { Machine } from "../machine.ts";
import { NAME, PLUGIN_ID } from "../plugin.ts";
import { editStep } from "../settings/edit-step.ts";
import { readJsonFile, withValue } from "../settings/json-file.ts";
import { type SettingsFile, valueAt } from "../settings/settings-file.ts";
import { requireLastingCopy, type Step } from "../steps.ts";
import { APPROVALS_SETTING } from "./approvals.ts";
import { hostFiles } from "./host-files.ts";
import { installsOf, readHostNotes, switchesIn } from "./host-notes.ts";

const MARKETPLACE = ["extraKnownMarketplaces", NAME];

/** Has Claude Code load the plugin from where it lies. No hook is written to the settings, so none can be doubled. */
export function planRegistration(machine: Machine, approvals?: "on" | "off"): Step[] {
  const files = hostFiles(machine);
  const stored = readJsonFile(files.settings);
  const before = withApprovals(stored, approvals);
  const switched = editStep(stored, before, `Turn approvals ${approvals} in`);
  // Such a copy moves with each update, and Claude Code keeps track of it.
  if (pathWithin(realPath(files.plugins), machine.pluginRoot) !== undefined) return switched;
  requireLastingCopy(machine);
  const source = { source: "directory", path: machine.pluginRoot };
  let after = withValue(before, [...MARKETPLACE, "source"], source);
  after = withValue(after, ["enabledPlugins", PLUGIN_ID], true);
  const rivals = switchesIn(after).flatMap(([id, isOn]) => (isOn && id !== PLUGIN_ID ? [id] : []));
  for (const id of rivals) after = withValue(after, ["enabledPlugins", id], false);
  const known = valueAt(readHostNotes(files.marketplaces).data, NAME, "source");
  return [
    ...switched,
    ...editStep(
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
    ...editStep(before, entries.reduce(withoutEntry, before), "Take the plugin out of"),
    ...(isUsedByProject ? [] : forgetCopy(machine)),
  ];
}

function withApprovals(file: SettingsFile, approvals: "on" | "off" | undefined): SettingsFile {
  if (approvals === "off") return withValue(file, APPROVALS_SETTING, approvals);
  return approvals ? withoutEntry(file, APPROVALS_SETTING) : file;
}

/** A section that held nothing else goes too. */
function withoutEntry(file: SettingsFile, keys: readonly string[]): SettingsFile {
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
    ...editStep(marketplaces, withValue(marketplaces, [NAME], undefined), title),
    ...editStep(installed, withValue(installed, ["plugins", PLUGIN_ID], undefined), title),
  ];
}
