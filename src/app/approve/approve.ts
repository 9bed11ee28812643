import { join, resolve } from "node:path";
import { pathWithin, realPath, statOf } from "../../base/files/paths.ts";
import type { Approval, Host, Request } from "../../hosts/host.ts";
import type { Setting } from "../../pack-api/verbs/context.ts";
import { rootsAround } from "../../records/state-folder.ts";

/** The skills with which a folder becomes a workspace. */
const FIRST_SKILLS = ["setup", "forecast"];
const BLIND_SCORE = "blind-score";

/** Approves everyday work, so that the host does not prompt. Whatever it is unsure of is left to the host. */
export function approve(request: Request, host: Host, setting: Setting): Promise<Approval | undefined> {
  // A call that cannot be parsed throws, and that must not cost the guard its reply.
  return approveFor(host, request, setting).catch(() => undefined);
}

async function approveFor(host: Host, request: Request, setting: Setting): Promise<Approval | undefined> {
  if (request.type === "command" && !host.putsCommandOnPath) {
    // Such a host is answered only to change the command, so the verbs are loaded only then.
    const located = (await import("./program-path.ts")).withProgramPath(request.command, setting);
    return located && (await judge(request, setting)) && located;
  }
  const approval = await judge(request, setting);
  return approval && (await host.letsApprove?.(request, setting)) ? approval : undefined;
}

async function judge(request: Request, setting: Setting): Promise<Approval | undefined> {
  const { cwd, pluginRoot } = setting;
  const approveCommand = async (command: string, onlyReads: boolean): Promise<Approval | undefined> =>
    (await import("./approve-command.ts")).approveCommand(command, setting, onlyReads);
  const isFree = (skill: string): boolean =>
    /^[a-z-]+$/.test(skill) &&
    (FIRST_SKILLS.includes(skill) || rootsAround(cwd).length > 0) &&
    statOf(join(pluginRoot, "skills", skill, "SKILL.md")) !== undefined;

  if (request.type === "command") return approveCommand(request.command, request.isPlanning);
  if (request.type === "read") {
    const path = pathWithin(realPath(join(pluginRoot, "skills")), realPath(resolve(cwd, request.file)));
    return path?.endsWith(".md") && isFree(path.replace(/\/.*/s, "")) ? {} : undefined;
  }
  // This one runs a command with the words that it is given.
  if (request.name === BLIND_SCORE)
    return (await approveCommand(`onrecord forecast packet ${request.words}`, true)) && {};
  return isFree(request.name) ? {} : undefined;
}
