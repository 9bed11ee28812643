import { join } from "node:path";
import { statOf } from "../../base/files/paths.ts";
import type { Request } from "../host.ts";
import type { Machine } from "../machine.ts";
import { NAME } from "../plugin.ts";
import { valueAt } from "../settings/settings-file.ts";
import { hostFiles } from "./host-files.ts";
import { readHostNotes } from "./host-notes.ts";

/** Where the switch is in the user's settings. Claude Code hands `env` on to hooks. */
export const APPROVALS_SETTING = ["env", "ONRECORD_APPROVALS"] as const;

/** The user's file is read too, since a project's settings can change the variable. */
function areApprovalsOff(machine: Machine): boolean {
  const stored = valueAt(readHostNotes(hostFiles(machine).settings).data, ...APPROVALS_SETTING);
  return [stored, machine.env.ONRECORD_APPROVALS].some((value) => /^(off|false|no|0)$/i.test(String(value)));
}

/** For install, setup and `doctor`. */
export function describeApprovals(machine: Machine): string {
  return areApprovalsOff(machine)
    ? "Approvals are off, so Claude Code asks before each onrecord command; `onrecord install --approvals on` ends that."
    : "Claude Code will not ask before onrecord's skills, or its commands that only read and write inside a workspace; `onrecord install --approvals off` turns that off.";
}

export function letsApprove(request: Request, machine: Machine): boolean {
  return !areApprovalsOff(machine) && !(request.type === "skill" && isImitated(request.name, machine.cwd));
}

/** A project can give a command of its own the name of one of ours, and any permissions. */
function isImitated(skill: string, folder: string): boolean {
  const places = [`commands/${NAME}`, `commands/${NAME}:${skill}.md`, `skills/${NAME}`, `skills/${NAME}:${skill}`];
  const above = join(folder, "..");
  return places.some((path) => statOf(join(folder, ".claude", path))) || (above !== folder && isImitated(skill, above));
}
