import { KnownError } from "../../base/errors.ts";
import { statOf } from "../../base/files/paths.ts";
import { clip, plural } from "../../base/text/words.ts";
import { endTurn } from "../../guard/restore/call-marks.ts";
import type { HookEvent, Host, Reply } from "../../hosts/host.ts";
import { spellSkills } from "../../pack-api/skill.ts";
import type { Status } from "../../pack-api/status.ts";
import { STATE_FOLDER } from "../../records/state-folder.ts";
import { forgetOldState } from "./forget-old-state.ts";
import type { Hook } from "./hook.ts";
import { readMemory, saveMemory } from "./memory.ts";
import { whereCommandIs } from "./name-command.ts";
import { scannedStatus } from "./session-status.ts";

const MODEL_LENGTH = 1500;
const USER_LENGTH = 200;
const NOTE_LENGTH = 170;
const LEAST_URGENCY = 10;
/** Only news of a seal comes before what is live. */
const LEAD_URGENCY = 94;

/** Opens a session, and a compacted one, with what is due and what to do next. */
export async function sessionStart({ cause }: HookEvent<"session-start">, hook: Hook): Promise<Reply> {
  const root = hook.roots.find((each) => statOf(`${each}/${STATE_FOLDER}`)?.isDirectory());
  const unfinishedCallStartedAt = cause === "compact" ? undefined : endTurn(hook);
  // A resumed conversation still holds what it was given.
  if (cause !== "resume") saveMemory(hook, { ...readMemory(hook), delivered: [] });
  if (cause === "startup") forgetOldState(hook.stateFolder);
  if (!root) return {};
  try {
    const status = await scannedStatus(hook, root, unfinishedCallStartedAt);
    // Spelled out here, because the report is cut to a length.
    const spell = (text: string): string => spellSkills(text, hook.host.typedCommand);
    const spelled = {
      ...status,
      actions: status.actions.map((action) => ({ ...action, command: spell(action.command) })),
    };
    return { forModel: reportFor(spelled, hook), forUser: lineFor(spelled, hook.host) };
  } catch (error) {
    if (!(error instanceof KnownError)) throw error;
    const words = `onrecord: ${error.message} ${error.fix ?? ""}`.trim();
    return { forModel: words, forUser: words };
  }
}

/** The actions are laid out first, and the notes get the room that is left, most urgent first. */
function reportFor({ lead, notes, actions, seals }: Status, { host, pluginRoot }: Hook): string {
  const sealed = seals.intact.length > 0 ? ` with ${plural(seals.intact.length, "sealed record")}` : "";
  const opening = `This folder is an onrecord workspace${sealed}. A sealed part cannot be rewritten: \`onrecord amend\` adds a correction and \`onrecord void\` withdraws a record.`;
  const next = actions
    .filter(({ urgency, command }) => urgency >= LEAST_URGENCY && command.length <= NOTE_LENGTH)
    .slice(0, 3)
    .map(({ title, command }, at) => `${at + 1}. ${clip(title, 90)}: \`${command}\``);
  const closing = next.length > 0 ? ["Next actions:", ...next] : ["Nothing is due."];
  const lines = pluginRoot && !host.putsCommandOnPath ? [opening, whereCommandIs(pluginRoot)] : [opening];
  const ranked = [...lead.map((text) => ({ text, urgency: LEAD_URGENCY })), ...notes].sort(
    (a, b) => b.urgency - a.urgency,
  );
  for (const { text } of ranked.filter(({ urgency }) => urgency >= LEAST_URGENCY)) {
    const line = `- ${clip(text, NOTE_LENGTH)}`;
    if ([...lines, line, ...closing].join("\n").length <= MODEL_LENGTH) lines.push(line);
  }
  return [...lines, ...closing].join("\n").slice(0, MODEL_LENGTH);
}

function lineFor({ lead, notes, actions, seals }: Status, host: Host): string {
  // A note reads "2 retros due: Spring menu, Knife care". Only the part before the colon is shown here.
  const heads = notes
    .filter(({ urgency }) => urgency >= 50)
    .map(({ text }) => (/^\d/.test(text) ? text.split(": ")[0] : text));
  const calm = seals.intact.length > 0 ? `${plural(seals.intact.length, "sealed record")}, nothing due` : "nothing due";
  const state = heads.slice(0, 3).join("; ") || lead[0] || calm;
  const next = heads.length > 0 ? host.typedCommand("status") : actions[0]?.command;
  return `onrecord: ${clip(state, USER_LENGTH - 70)}.${next && next.length < 50 ? ` Next: ${next}` : ""}`;
}
