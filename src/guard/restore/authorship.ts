import { resolve } from "node:path";
import { folderOf, statOf } from "../../base/files/paths.ts";

export interface FileCall {
  startedAt: number;
  files: readonly string[];
}

/** When the agent was at work. Each time is in milliseconds, and the work lasts from then until now. */
export interface AgentActivity {
  /** The call that has just ended, or this conversation's background job. It can have changed any file. */
  callStartedAt?: number;
  /** A call that has just ended, and can have changed only these files. */
  fileCall?: FileCall;
  /** Its commands, and the scripts that they ran. */
  callTexts?: readonly string[];
  /** The oldest call that is still running and can change any file. Its own scan will judge what it did. */
  otherCallStartedAt?: number;
  /** The same for those that can change only some. */
  otherFileCalls?: readonly FileCall[];
  /** A call whose end was never reported. A person may have worked since, so it answers only for seal files. */
  unfinishedCallStartedAt?: number;
}

export type Author = "agent" | "person" | "undecided";

/** A change to these paths is the agent's if its change time falls within a tool call that can have made it. */
export function authorAt(changedAt: number, files: readonly string[], activity: AgentActivity): Author {
  const { callStartedAt, fileCall, otherCallStartedAt, otherFileCalls } = activity;
  // FAT and HFS+ round down to whole seconds.
  const latest = changedAt % 1000 === 0 ? changedAt + 2000 : changedAt;
  const isAfter = (start: number | undefined): boolean => start !== undefined && latest >= start;
  const isWithin = (call: FileCall | undefined): boolean =>
    !!call && isAfter(call.startedAt) && call.files.some((named) => files.some((file) => isSameFile(named, file)));
  if (isAfter(callStartedAt) || isWithin(fileCall)) return "agent";
  return isAfter(otherCallStartedAt) || otherFileCalls?.some(isWithin) ? "undecided" : "person";
}

/** Under any of its names, or by the one name of a file that is gone. */
function isSameFile(a: string, b: string): boolean {
  const [one, other] = [statOf(a), statOf(b)];
  return one && other ? one.ino === other.ino && one.dev === other.dev : resolve(a) === resolve(b);
}

/** For something that is gone, the time of the nearest folder that is left. */
export function changeTimeOf(root: string, path: string): number {
  const stats = statOf(`${root}/${path}`);
  return stats?.ctimeMs ?? (path === "" ? 0 : changeTimeOf(root, folderOf(path)));
}

/** The latest change to a path or to any folder on the way to it. */
export function changeTimeAlong(root: string, path: string): number {
  return Math.max(changeTimeOf(root, path), path === "" ? 0 : changeTimeAlong(root, folderOf(path)));
}
