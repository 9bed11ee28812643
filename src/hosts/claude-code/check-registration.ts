import { existsSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { realPath } from "../../base/files/paths.ts";
import { readText } from "../../base/files/read-text.ts";
import { type Check, failed, passed, warned } from "../check.ts";
import { foldersOnPath } from "../find-command.ts";
import type { Machine } from "../machine.ts";
import { NAME } from "../plugin.ts";
import { parseJsonFile, readJsonFile } from "../settings/json-file.ts";
import { type SettingsFile, valueAt } from "../settings/settings-file.ts";
import { describeApprovals } from "./approvals.ts";
import { hostFiles } from "./host-files.ts";
import { installsOf, readHostNotes, switchesIn } from "./host-notes.ts";

const INSTALL = "Run `onrecord install`.";
const MANAGED_FOLDERS: Readonly<Record<string, string>> = {
  darwin: "/Library/Application Support/ClaudeCode",
  linux: "/etc/claude-code",
  win32: "C:\\Program Files\\ClaudeCode",
};

/** Whether a session in `cwd` would run the plugin's hooks, once each, and from which copy. */
export function checkRegistration(machine: Machine): { checks: Check[]; pluginRoot: string } {
  const { layers, checks } = readLayers(machine);
  const { check, copy = machine.pluginRoot } = checkEnabled(layers, machine);
  const hookSettings = checkHookSettings(layers);
  const hooksRun = [check, ...hookSettings].every(({ status }) => status !== "error");
  const approvals = hooksRun ? [checkApprovals(layers, machine)] : [];
  return { checks: [...checks, check, ...hookSettings, ...approvals], pluginRoot: copy };
}

/** The settings that apply, the weakest first. */
function readLayers(machine: Machine): { layers: SettingsFile[]; checks: Check[] } {
  const inProject = (path: string) => () =>
    parseJsonFile(join(machine.cwd, path), readText(machine.cwd, path).text ?? "");
  const readers = [
    () => readJsonFile(hostFiles(machine).settings),
    inProject(".claude/settings.json"),
    inProject(".claude/settings.local.json"),
    () => readHostNotes(join(MANAGED_FOLDERS[process.platform] ?? "/etc/claude-code", "managed-settings.json")),
  ];
  const checks: Check[] = [];
  const layers = readers.flatMap((read) => {
    try {
      return [read()];
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      checks.push(warned("settings", error.message, "Mend it: Claude Code cannot use it either."));
      return [];
    }
  });
  return { layers, checks };
}

function checkEnabled(layers: readonly SettingsFile[], machine: Machine): { check: Check; copy?: string } {
  const name = "registration";
  const switches = new Map(layers.flatMap((file) => switchesIn(file).map(([id, isOn]) => [id, { id, isOn, file }])));
  const enabled = [...switches.values()].find(({ isOn }) => isOn);
  if (!enabled) {
    if (machine.env.CLAUDECODE && foldersOnPath(machine).includes(join(machine.pluginRoot, "bin"))) {
      return { check: warned(name, "The plugin is loaded for this session only.", INSTALL) };
    }
    const off = [...switches.values()].at(-1);
    if (!off) return { check: failed(name, "The plugin is not registered with Claude Code.", INSTALL) };
    return { check: failed(name, `The plugin is switched off in ${off.file.path}.`, `Set "${off.id}" to true there.`) };
  }
  const copy = copyOf(enabled.id, machine);
  if (!copy || !existsSync(join(copy, "launcher"))) {
    const where = copy ? `is no longer in ${copy}` : "is not installed";
    return { check: failed(name, `${enabled.file.path} turns the plugin on, but it ${where}.`, INSTALL) };
  }
  if (realPath(copy) === machine.pluginRoot)
    return { check: passed(name, `Claude Code loads the plugin from ${copy}.`) };
  const fix = "Run `onrecord install` to have it load this one.";
  return { copy, check: warned(name, `Claude Code loads another copy of the plugin, from ${copy}.`, fix) };
}

/** Its hooks are about to be launched, so only the user's own files may say where it is, never a workspace's. */
function copyOf(id: string, machine: Machine): string | undefined {
  const files = hostFiles(machine);
  const marketplace = id.slice(id.indexOf("@") + 1);
  const source =
    valueAt(readHostNotes(files.settings).data, "extraKnownMarketplaces", marketplace, "source") ??
    valueAt(readHostNotes(files.marketplaces).data, marketplace, "source");
  const isInPlace = valueAt(source, "source") === "directory" && marketplace === NAME;
  const path = isInPlace
    ? valueAt(source, "path")
    : valueAt(installsOf(readHostNotes(files.installed), id)[0], "installPath");
  return typeof path === "string" ? path : undefined;
}

function checkApprovals(layers: readonly SettingsFile[], machine: Machine): Check {
  const rules = layers.flatMap(({ data }) =>
    ["ask", "deny"].flatMap((list) => [valueAt(data, "permissions", list)].flat()),
  );
  const own = rules.filter((rule) => typeof rule === "string" && /onrecord|^(Bash|Skill|Read)(\(\*\))?$/.test(rule));
  const exceptions = own.length > 0 ? ` Your ask and deny rules come first: ${own.join(", ")}.` : "";
  return passed("approvals", describeApprovals(machine) + exceptions);
}

function checkHookSettings(layers: readonly SettingsFile[]): Check[] {
  const last = layers.findLast(({ data }) => data.disableAllHooks !== undefined);
  const off = last?.data.disableAllHooks ? [last] : [];
  const managed = layers.slice(-1).filter(({ data }) => data.allowManagedHooksOnly);
  const doubled = layers.filter(({ data }) => /launcher[\\/]+hook\.cjs/.test(JSON.stringify(data.hooks ?? "")));
  return [
    ...off.map(({ path }) => failed("hooks-off", `${path} turns all hooks off.`, 'Remove "disableAllHooks" there.')),
    ...managed.map(({ path }) =>
      failed("hooks-off", `${path} allows only managed hooks.`, "Ask your administrator to enable the plugin there."),
    ),
    ...doubled.map(({ path }) =>
      warned("hooks-doubled", `${path} also starts onrecord's hooks, so they run twice.`, "Remove them there."),
    ),
  ];
}
