import { mkdirSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { statOf } from "../../base/files/paths.ts";
import { dropState, readState } from "../../base/files/state-file.ts";
import type { Action, ToolCall } from "../action.ts";
import { onlyFilesOf } from "../named-files.ts";
import { type Session, safeName } from "../session.ts";
import { scriptsRunBy } from "../shell/named-scripts.ts";
import type { AgentActivity } from "./authorship.ts";
import { snapshotFolder } from "./snapshot.ts";
import { stateFoldersOf } from "./state-folders.ts";

/**
 * A file that stands for a running call. The call's start is the file's own time, because that comes from the same
 * clock as the change times that it is compared with.
 */
interface Mark {
  roots?: string[];
  /** The only files that the call can change. */
  files?: string[];
}

/** In place of a call's id: the earliest call of this turn that left something running. */
const JOB = "job";
/** The host's own time around a call, and a hook's start-up. */
const SLACK_MS = 3000;
/** A mark this old belongs to a call that never ended. */
const LONGEST_CALL_MS = 15 * 60_000;

const folderOf = ({ stateFolder }: Session): string => `${stateFolder}/calls`;
const markOf = (session: Session, callId?: string): string =>
  `${folderOf(session)}/${safeName(session.id)}.${safeName(callId)}`;
const timeOf = (mark: string): number | undefined => statOf(mark)?.mtimeMs;

export function markCall(session: Session, call: ToolCall): void {
  try {
    if (!statOf(folderOf(session))) mkdirSync(folderOf(session), { recursive: true });
    const mark: Mark = { roots: session.roots, files: onlyFilesOf(call, session) };
    writeFileSync(markOf(session, call.id), JSON.stringify(mark));
  } catch {
    // Without its mark, a call's start is worked out from its duration.
  }
}

/** After a call that leaves a job running, every change counts as the agent's until the turn ends. */
export function endCall(session: Session, { id }: ToolCall, { leavesJob }: { leavesJob: boolean }): void {
  const [mark, job] = [markOf(session, id), markOf(session, JOB)];
  if (leavesJob && statOf(mark) && !statOf(job)) renameSync(mark, job);
  else dropState(mark);
}

/** Ends the calls that the host will say no more about. If its commands ran, they count as a job. */
export function endOpenCalls(session: Session, didRun: () => boolean): void {
  const job = markOf(session, JOB);
  const own = marksIn(session.stateFolder).filter((mark) => mark.startsWith(markOf(session, "")) && mark !== job);
  const [first] = own.filter((mark) => !readMark(mark).files).sort((a, b) => (timeOf(a) ?? 0) - (timeOf(b) ?? 0));
  if (first && (timeOf(first) ?? 0) < (timeOf(job) ?? Number.POSITIVE_INFINITY) && didRun()) renameSync(first, job);
  for (const mark of own) dropState(mark);
}

/** From here on, a change is the person's. Gives the start of the earliest call that the turn left unfinished. */
export function endTurn(session: Session): number | undefined {
  const marks = marksIn(session.stateFolder);
  const own = marks.filter((mark) => mark.startsWith(markOf(session, "")));
  const abandoned = marks.filter((mark) => Date.now() - (timeOf(mark) ?? 0) > 100 * LONGEST_CALL_MS);
  const unfinishedSince = earliest(own.map(timeOf));
  for (const mark of [...own, ...abandoned]) dropState(mark);
  return unfinishedSince;
}

/** `endedAt` is given when the call has just ended. */
export function activityOf(session: Session, call?: ToolCall, endedAt?: number): AgentActivity {
  const [mark, job] = [markOf(session, call?.id), markOf(session, JOB)];
  const others = runningCalls(session).filter(({ path }) => path !== mark && path !== job);
  const ongoing = {
    callStartedAt: timeOf(job),
    otherCallStartedAt: earliest(others.map(({ files, startedAt }) => (files ? undefined : startedAt))),
    otherFileCalls: others.flatMap(({ files, startedAt }) => (files ? { files, startedAt } : [])),
  };
  if (!call || endedAt === undefined) return ongoing;

  // The mark was made before the user was asked for permission, so the duration gives the better start.
  const markedAt = timeOf(mark);
  const byDuration = endedAt - (call.durationMs ?? 0) - SLACK_MS;
  const startedAt =
    markedAt !== undefined && call.durationMs === undefined ? markedAt : Math.max(markedAt ?? 0, byDuration);
  const textsOf = (action: Action): string[] => {
    if (action.type === "shell") return [action.command, ...scriptsRunBy(action, session).map(({ text }) => text)];
    return action.type === "other" ? action.texts : [action.file];
  };
  const files = onlyFilesOf(call, session);
  return files
    ? { ...ongoing, fileCall: { startedAt, files } }
    : {
        ...ongoing,
        callStartedAt: earliest([ongoing.callStartedAt, startedAt]),
        callTexts: call.actions.flatMap(textsOf),
      };
}

/** In these workspaces, under any host. A conversation in another folder will never scan this one. */
function runningCalls({ stateFolder, roots }: Session): (Mark & { path: string; startedAt: number })[] {
  // Only a folder that holds a snapshot of this very workspace is another host's.
  const others = roots.flatMap((root) => stateFoldersOf(root).filter((folder) => statOf(snapshotFolder(folder, root))));
  return [...new Set([stateFolder, ...others])]
    .flatMap(marksIn)
    .map((path) => ({ ...readMark(path), path, startedAt: timeOf(path) ?? 0 }))
    .filter((call) => Date.now() - call.startedAt < LONGEST_CALL_MS)
    .filter((call) => call.roots?.some((root) => roots.includes(root)) ?? true);
}

/** One that is half written, or is not ours, says nothing. */
function readMark(path: string): Mark {
  const stored = statOf(path)?.isFile() ? readState<Record<string, unknown>>(path) : undefined;
  const paths = (list: unknown): string[] | undefined => (Array.isArray(list) ? list.map(String) : undefined);
  return { roots: paths(stored?.roots), files: paths(stored?.files) };
}

/** An earlier release kept a `.turn` file here, which stands for no call. */
function marksIn(stateFolder: string): string[] {
  const folder = `${stateFolder}/calls`;
  const names = statOf(folder)?.isDirectory() ? readdirSync(folder) : [];
  return names.filter((name) => !name.endsWith(".turn")).map((name) => `${folder}/${name}`);
}

function earliest(times: (number | undefined)[]): number | undefined {
  const known = times.filter((time) => time !== undefined);
  return known.length > 0 ? Math.min(...known) : undefined;
}
