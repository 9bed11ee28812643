import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { KnownError, UsageError } from "../../base/errors.ts";
import { pathWithin, realPath, statOf } from "../../base/files/paths.ts";
import { spellSkills } from "../../pack-api/skill.ts";
import type { RunCommand, VerbContext } from "../../pack-api/verbs/context.ts";
import { type Catalog, loadCatalog } from "../../records/catalog/catalog.ts";
import type { ChangeLog } from "../../records/change/change-log.ts";
import { sealPaths } from "../../records/seals/events.ts";
import { PENDING, rootsAround } from "../../records/state-folder.ts";
import { openWorkspace, type Workspace } from "../../records/workspace.ts";
import { HOSTS } from "../host.ts";
import { PACKS, RECORD_PACKS } from "../packs.ts";
import { hostInUse } from "./host-in-use.ts";
import type { Terminal } from "./terminal.ts";

const MAX_INPUT_BYTES = 16 * 2 ** 20;
const PROGRESS_INTERVAL_MS = 150;

export function createContext(terminal: Terminal, changes: ChangeLog, runCommand: RunCommand): VerbContext {
  const { cwd, env, pluginRoot, now } = terminal;
  const host = HOSTS[hostInUse(terminal)];
  const progress = progressOn(terminal);
  const workspaces = new Map<string, Workspace>();
  const catalogs = new Map<Workspace, Promise<Catalog>>();
  let changesSeen = 0;

  const workspaceAt = (root: string): Workspace => {
    // A change may have been to the config.
    if (changes.files.length > changesSeen) workspaces.clear();
    changesSeen = changes.files.length;
    const opened = workspaces.get(root) ?? openWorkspace(root, PACKS, now, changes);
    workspaces.set(root, opened);
    return opened;
  };
  const workspaceIfAny = async (): Promise<Workspace | undefined> => {
    const [root] = rootsAround(realPath(cwd));
    if (root === undefined) return undefined;
    // Taking the lock undoes what a killed writer left half-done.
    if (!workspaces.has(root) && statOf(`${root}/${PENDING}`)) {
      await (await import("../../records/change/change.ts")).exclusively(root, () => {});
    }
    return workspaceAt(root);
  };
  const workspace = async (): Promise<Workspace> => {
    const found = await workspaceIfAny();
    if (found) return found;
    const fix = "Run `onrecord init --yes` in the folder that holds your records.";
    throw new UsageError("no-workspace", `${cwd} is not in an onrecord workspace.`, fix);
  };

  const workspacePath = async (given: string): Promise<string> => {
    const { root } = await workspace();
    const paths = [cwd, root].map((base) => pathWithin(root, realPath(resolve(base, given))));
    const isKnown = (path: string): boolean => [path, ...sealPaths(path)].some((file) => statOf(`${root}/${file}`));
    const path = paths.find((found) => found !== undefined && isKnown(found)) ?? paths[0];
    if (path !== undefined) return path;
    throw new UsageError("outside-workspace", `${given} is outside the workspace.`, `Give a path inside ${root}.`);
  };

  const catalog = async (given?: Workspace): Promise<Catalog> => {
    const opened = given ?? (await workspace());
    const loaded = catalogs.get(opened) ?? loadCatalog(opened, { progress });
    catalogs.set(opened, loaded);
    return loaded;
  };
  return {
    ...{ cwd, env, pluginRoot, now, packs: RECORD_PACKS, isPreview: changes.isPreview },
    ...{ workspace, workspaceIfAny, workspaceAt, catalog, workspacePath, runCommand, progress },
    hostApp: host.app,
    readInput: (file) => readGiven(file, terminal),
    spellSkills: (text) => spellSkills(text, host.typedCommand),
    isolatesAgents: host.isolatesAgents,
  };
}

async function readGiven(given: string, { cwd, readStdin }: Terminal): Promise<string> {
  const { decodeText } = await import("../../base/text/decode.ts");
  if (given === "-") return decodeText(await readStdin());
  const file = [cwd, ...rootsAround(realPath(cwd))].map((base) => resolve(base, given)).find((path) => statOf(path));
  const stats = file === undefined ? undefined : statSync(file, { throwIfNoEntry: false });
  if (!file || !stats) throw new UsageError("not-found", `${given} does not exist.`, "Check the path.");
  if (stats.isDirectory()) throw new UsageError("not-a-file", `${given} is a folder.`, "Name a file in it.");
  if (stats.size > MAX_INPUT_BYTES) {
    throw new UsageError("too-large", `${given} is over the ${MAX_INPUT_BYTES / 2 ** 20} MB limit.`, "Split it.");
  }
  try {
    return decodeText(readFileSync(file));
  } catch (error) {
    if (error instanceof KnownError) error.message = `${given}: ${error.message}`;
    throw error;
  }
}

/** Stays silent through a job that is over in a moment. */
function progressOn({ isInteractive, err }: Terminal): VerbContext["progress"] {
  let nextAt = Date.now() + 2 * PROGRESS_INTERVAL_MS;
  let isShown = false;
  return (label, done, total) => {
    if (!isInteractive) return;
    if (done >= total && isShown) err("\r\x1b[K");
    if (done >= total || Date.now() < nextAt) return;
    err(`\r\x1b[K${label}: ${done} of ${total}`);
    nextAt = Date.now() + PROGRESS_INTERVAL_MS;
    isShown = true;
  };
}
