import { readdirSync, rmdirSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { pathWithin, realPath, statOf } from "../../base/files/paths.ts";
import { hostFiles } from "../claude-code/host-files.ts";
import type { Machine } from "../machine.ts";
import { isOurId, NAME, PLUGIN_ID } from "../plugin.ts";
import { editStep } from "../settings/edit-step.ts";
import { keysAt, valueAt } from "../settings/settings-file.ts";
import { readTomlFile, type TomlFile, withoutKey, withValues } from "../settings/toml-file.ts";
import { requireLastingCopy, type Step } from "../steps.ts";
import { codexFiles, foldersOf, idOfThisCopy } from "./host-files.ts";
import { planCopy } from "./plugin-copy.ts";

const MARKETPLACE = ["marketplaces", NAME];

export const idsIn = ({ data }: TomlFile): string[] => keysAt(data, "plugins").filter(isOurId);
export const isOn = ({ data }: TomlFile, id: string): boolean => valueAt(data, "plugins", id, "enabled") !== false;
/** The keys under which Codex keeps what the user has said about each of our hooks. */
export const approvalsIn = ({ data }: TomlFile): string[] => keysAt(data, "hooks", "state").filter(isOurId);

/** Leaves what Codex's own plugin commands would. Whether the hooks are trusted is the user's to say, in Codex. */
export function planRegistration(machine: Machine, approvals?: "on" | "off"): Step[] {
  if (approvals) {
    const message = "--approvals is for Claude Code. In Codex, onrecord approves nothing.";
    throw new UsageError("usage", message, "Leave it out.");
  }
  const before = readTomlFile(codexFiles(machine).config);
  // Codex keeps track of a copy of its own.
  const ownId = idOfThisCopy(machine);
  const id = ownId ?? PLUGIN_ID;
  let after = withValues(ownId ? before : withSource(before, machine), ["plugins", id], { enabled: true });
  const rivals = idsIn(after).filter((each) => each !== id && isOn(before, each));
  for (const rival of rivals) after = withValues(after, ["plugins", rival], { enabled: false });
  const title = `Register the plugin${rivals.length > 0 ? `, in place of ${rivals.join(" and ")},` : ""} in`;
  return [...(ownId ? [] : planCopy(machine)), ...editStep(before, after, title)];
}

function withSource(file: TomlFile, machine: Machine): TomlFile {
  requireLastingCopy(machine);
  // Claude Code deletes its copy after an update, and Codex lists no plugins while a source is missing.
  if (pathWithin(realPath(hostFiles(machine).plugins), machine.pluginRoot)) return withoutKey(file, MARKETPLACE);
  // A git source has a revision and the like, which a folder must not keep.
  const isFromGit = valueAt(file.data, ...MARKETPLACE, "source_type") === "git";
  const source = { source_type: "local", source: machine.pluginRoot };
  return withValues(isFromGit ? withoutKey(file, MARKETPLACE) : file, MARKETPLACE, source);
}

export function planRemoval(machine: Machine): Step[] {
  const before = readTomlFile(codexFiles(machine).config);
  const approvals = approvalsIn(before);
  const entries = [
    ...approvals.map((key) => ["hooks", "state", key]),
    // Codex added this header along with the first approval.
    ...(approvals.length > 0 && approvals.length === keysAt(before.data, "hooks", "state").length
      ? [["hooks", "state"]]
      : []),
    ...idsIn(before).map((id) => ["plugins", id]),
    MARKETPLACE,
  ];
  const folders = [...new Set([PLUGIN_ID, ...idsIn(before)])].flatMap((id) => Object.values(foldersOf(id, machine)));
  return [
    ...editStep(before, entries.reduce(withoutKey, before), "Take the plugin out of"),
    ...folders
      .filter((path) => statOf(path))
      .map((path) => ({ title: `Delete ${path}`, path, apply: () => removeFolder(path, codexFiles(machine).home) })),
  ];
}

/** The folders that held nothing else go too. */
function removeFolder(folder: string, home: string): void {
  rmSync(folder, { recursive: true, force: true });
  const isEmpty = (path: string): boolean => !!statOf(path)?.isDirectory() && readdirSync(path).length === 0;
  for (let above = dirname(folder); above !== home && isEmpty(above); above = dirname(above)) rmdirSync(above);
}
