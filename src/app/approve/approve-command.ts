import { delimiter, isAbsolute, join, resolve } from "node:path";
import { pathWithin, realPath, statOf } from "../../base/files/paths.ts";
import { type PlainCalls, plainCallsIn } from "../../guard/shell/plain-calls.ts";
import type { Approval } from "../../hosts/host.ts";
import type { Setting } from "../../pack-api/verbs/context.ts";
import type { Call } from "../../pack-api/verbs/run-verb.ts";
import { staysInside } from "../../pack-api/verbs/stays-inside.ts";
import { reachOf, writes } from "../../pack-api/verbs/verb.ts";
import { rootsAround } from "../../records/state-folder.ts";
import { PACKS } from "../packs.ts";

/** What setup runs before there is a workspace. */
const FIRST_VERBS = ["init", "status", "setup status"];

/** Approves a command that is made of our verbs alone, each of which stays inside the workspace. */
export async function approveCommand(
  command: string,
  setting: Setting,
  onlyReads: boolean,
): Promise<Approval | undefined> {
  const plain = plainCallsIn(command);
  if (!plain?.calls.every(([program = ""]) => isOurProgram(program, setting))) return undefined;
  if (!(await areEveryday(plain, setting, onlyReads))) return undefined;
  return { command: plain.script === command ? undefined : plain.script };
}

async function areEveryday({ calls, inputs }: PlainCalls, setting: Setting, onlyReads: boolean): Promise<boolean> {
  const [{ loadVerbGroups }, { inUsualOrder, parseCall }] = await Promise.all([
    import("../cli/load-verbs.ts"),
    import("../cli/parse-call.ts"),
  ]);
  const { cwd, env } = setting;
  let [root] = rootsAround(cwd);
  for (const [at, [, ...typed]] of calls.entries()) {
    const argv = inUsualOrder(typed);
    const groups = await loadVerbGroups(argv[0], setting);
    const call = parseCall(groups, argv, () => {});
    if (!call) continue; // It only prints help.
    if (onlyReads && writes(reachOf(call.verb, call.input))) return false;
    if (!(await staysInside(call, root ?? cwd, cwd, inputs[at]))) return false;
    if (root === undefined) {
      if (!beginsSetup(call, cwd)) return false;
      if (call.confirmed && !call.dryRun) root = cwd;
      continue;
    }
    const pack = PACKS.find(({ name }) => name === groups.find(({ verbs }) => verbs.includes(call.verb))?.name);
    if (await pack?.isKeptElsewhere?.(root, env)) return false;
  }
  return true;
}

function beginsSetup({ verb, input: { dir } }: Call, cwd: string): boolean {
  return FIRST_VERBS.includes(verb.name) && (typeof dir !== "string" || realPath(resolve(cwd, dir)) === cwd);
}

/** A cloned workspace could bring a program of our name, and the user's PATH could lead to it. */
function isOurProgram(program: string, { cwd, env, pluginRoot }: Setting): boolean {
  const isOurs = (file: string): boolean => realPath(file) === realPath(join(pluginRoot, "bin", "onrecord"));
  if (program !== "onrecord") return isAbsolute(program) && isOurs(program);
  const found = (env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(realPath(resolve(cwd, folder)), program))
    .find((file) => statOf(file));
  return !found || isOurs(found) || pathWithin(rootsAround(cwd).at(-1) ?? cwd, found) === undefined;
}
