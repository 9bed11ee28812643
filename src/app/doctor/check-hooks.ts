import { join } from "node:path";
import { KnownError } from "../../base/errors.ts";
import { clip, plural } from "../../base/text/words.ts";
import { type Check, failed, passed, warned } from "../../hosts/check.ts";
import { StandInHost } from "../../hosts/stand-in/stand-in-host.ts";
import type { VerbContext } from "../../pack-api/verbs/context.ts";
import { loadCatalog } from "../../records/catalog/catalog.ts";
import { rootsAround } from "../../records/state-folder.ts";
import { openWorkspace } from "../../records/workspace.ts";
import type { HostName } from "../host.ts";
import { SETUPS } from "../install/setups.ts";
import { rehearse, withScratchFolder } from "./rehearse.ts";

const REINSTALL = "Mend that cause, or install onrecord again.";

/** Launches the hooks in a throwaway workspace, then asks them about one of the user's own records. */
export async function checkHooks(host: HostName, context: VerbContext): Promise<Check[]> {
  const scenes = await guarded("hooks", () => checkScenes(host, context));
  if (scenes.some(({ status }) => status === "error")) return scenes;
  return [...scenes, ...(await guarded("workspace", () => checkWorkspace(host, context)))];
}

function checkScenes(host: HostName, context: VerbContext): Promise<Check[]> {
  return withScratchFolder(async (root) => {
    await context.runCommand(["init", root, "--yes", "--pack", "business"], context);
    const scenes = await rehearse(host, { ...context, cwd: root }, context.now());
    return scenes.map(({ name, action, expected, said, ...scene }) =>
      scene.passed
        ? passed(name, `${action}. ${expected}.`)
        : failed(name, `${action}. Expected: ${expected}. ${clip(said, 400) || "The hooks said nothing."}`, REINSTALL),
    );
  });
}

async function checkWorkspace(host: HostName, context: VerbContext): Promise<Check[]> {
  const name = "workspace";
  const [root] = rootsAround(context.cwd);
  if (root === undefined) return [passed(name, "This folder is no workspace, so the hooks do nothing here.")];
  const catalog = await loadCatalog(openWorkspace(root, context.packs, context.now), context);
  const sealed = [...catalog.seals.keys()];
  const broken = sealed.filter((path) => catalog.standing(path) === "broken");
  const path = sealed.find((each) => catalog.standing(each) === "intact");
  const checks =
    broken.length > 0 ? [warned("seals", `${plural(broken.length, "seal")} broken.`, "Run `onrecord verify`.")] : [];
  if (path === undefined) return [passed(name, `${root} has no sealed record to try the guard on yet.`), ...checks];
  // The hooks are only asked: nothing is written, whatever they answer.
  const { denial, failure } = await withScratchFolder((scratch) =>
    new StandInHost(SETUPS[host], { ...context, cwd: root }, scratch).write(join(root, path), "Rewritten.\n"),
  );
  const check = denial
    ? passed(name, `An overwrite of your ${path} is denied.`)
    : failed(name, failure ?? `An overwrite of your ${path} would go through.`, REINSTALL);
  return [check, ...checks];
}

async function guarded(name: string, work: () => Promise<Check[]>): Promise<Check[]> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof KnownError) return [failed(name, error.message, error.fix)];
    throw error;
  }
}
