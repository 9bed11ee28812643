import { KnownError } from "../../core/errors.ts";
import { STATE_FOLDER, statOf } from "../../core/files/paths.ts";
import { sharedStamper } from "../../core/files/stamp.ts";
import { loadCatalog } from "../../core/records/catalog.ts";
import { isSharedSeal } from "../../core/seals/events.ts";
import { type Status, workspaceStatus } from "../../core/status.ts";
import { clip, plural } from "../../core/text/words.ts";
import { hasGlance } from "../../core/watch/glance.ts";
import { sweep } from "../../core/watch/sweep.ts";
import { watchFolder } from "../../core/watch/watch-store.ts";
import { openWorkspace } from "../../core/workspace.ts";
import { endTurn, spansOf } from "./call-marks.ts";
import { forgetOldState } from "./forget-old-state.ts";
import type { Hook, Reply } from "./hook.ts";
import { recall, remember } from "./memory.ts";

const MODEL_LENGTH = 1500;
const USER_LENGTH = 200;
const NOTE_LENGTH = 170;
const LEAST_URGENCY = 10;

/** Opens a session, and a compacted one, with what is due and what to do next. */
export async function sessionStart(hook: Hook): Promise<Reply> {
  const { payload, stateFolder, packs, helperScript } = hook;
  const root = hook.roots.find((each) => statOf(`${each}/${STATE_FOLDER}`)?.isDirectory());
  if (payload.source !== "compact") endTurn(hook);
  // A resumed conversation still holds what it was given.
  if (payload.source !== "resume") remember(hook, { ...recall(hook), delivered: [] });
  if (payload.source === "startup") forgetOldState(stateFolder);
  if (!root) return {};
  try {
    const workspace = openWorkspace(root, packs, hook.now);
    const [stampOf, sameStamps] = sharedStamper(root);
    // In a huge workspace, a seal that was edited in place waits for the look at the end of the first turn.
    const isHuge = hasGlance(watchFolder(stateFolder, root));
    const depth = isHuge ? "commitments" : "everything";
    const outcome = await sweep({ root, stateFolder, packs, stampOf, depth, spans: () => spansOf(hook) });
    const shortcuts = outcome ? {} : { stampOf: sameStamps, trusts: isHuge ? isSharedSeal : undefined };
    const status = await workspaceStatus(await loadCatalog(workspace, { ...shortcuts, helperScript }));
    const unproven = outcome?.broken.filter(({ path }) => !status.seals.broken.includes(path)) ?? [];
    status.notes.unshift(
      ...unproven.slice(0, 2).map(({ path, reason }) => ({ text: `${path}: ${reason}`, urgency: 100 })),
    );
    return { forModel: reportFor(status), forUser: lineFor(status) };
  } catch (error) {
    if (!(error instanceof KnownError)) throw error;
    const words = `onrecord: ${error.message} ${error.fix ?? ""}`.trim();
    return { forModel: words, forUser: words };
  }
}

/** The actions are laid out first, and the notes get the room that is left, most urgent first. */
function reportFor({ notes, actions, seals }: Status): string {
  const opening = `This folder is an onrecord workspace with ${plural(seals.intact.length, "sealed record")}. A sealed part cannot be rewritten: \`onrecord amend\` adds a correction and \`onrecord void\` withdraws a record.`;
  const next = actions
    .filter(({ urgency, command }) => urgency >= LEAST_URGENCY && command.length <= NOTE_LENGTH)
    .slice(0, 3)
    .map(({ title, command }, at) => `${at + 1}. ${clip(title, 90)}: \`${command}\``);
  const closing = next.length > 0 ? ["Next actions:", ...next] : ["Nothing is due."];
  const lines = [opening];
  for (const { text } of notes.filter(({ urgency }) => urgency >= LEAST_URGENCY)) {
    const line = `- ${clip(text, NOTE_LENGTH)}`;
    if ([...lines, line, ...closing].join("\n").length <= MODEL_LENGTH) lines.push(line);
  }
  return [...lines, ...closing].join("\n").slice(0, MODEL_LENGTH);
}

function lineFor({ notes, actions, seals }: Status): string {
  // A note is a count, a colon and then names. The counts are enough here.
  const heads = notes
    .filter(({ urgency }) => urgency >= 50)
    .map(({ text }) => (/^\d/.test(text) ? text.split(": ")[0] : text));
  const state = heads.slice(0, 3).join("; ") || `${plural(seals.intact.length, "sealed record")}, nothing due`;
  const next = heads.length > 0 ? "/onrecord:status" : actions[0]?.command;
  return `onrecord: ${clip(state, USER_LENGTH - 70)}.${next && next.length < 50 ? ` Next: ${next}` : ""}`;
}
