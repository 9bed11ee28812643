import { constants } from "node:fs";
import { realPath, STATE_FOLDER, statOf } from "./paths.ts";

/** A file that changed so recently that it could change again within one tick of the clock, and keep its stamp. */
export const UNSETTLED = 0;

/** A number that changes whenever the file does. Undefined when it is gone, or is a folder where a file was. */
export type StampOf = (path: string) => number | undefined;

const LOCAL_FOLDER = `${STATE_FOLDER}/local/`;
/** Some disks keep times to the even second, and the rest to a tick of the kernel's clock. */
const [COARSE_TICK_MS, FINE_TICK_MS] = [2000, 20];
const { S_IFMT, S_IFDIR } = constants;

/** A folder's path ends in `/`. The change time is part of the stamp, because it cannot be forged. */
export function stamper(root: string): StampOf {
  const lstat = bareLstat();
  const prefix = prefixFor(root);
  const startedAt = Date.now();
  const longAgo = startedAt - COARSE_TICK_MS;
  const ifSettled = (stamp: number, changedAt: number): number =>
    changedAt > longAgo && isUnsettled(changedAt, startedAt) ? UNSETTLED : stamp;
  return (path) => {
    if (path === LOCAL_FOLDER) return localStamp(`${root}/${STATE_FOLDER}/local`);
    const isFolder = path[path.length - 1] === "/";
    const file = prefix + (isFolder ? path.slice(0, -1) : path);
    if (!lstat) {
      const stats = statOf(file);
      if (stats?.isDirectory() !== isFolder) return undefined;
      return ifSettled(stats.ctimeMs + (stats.mtimeMs + stats.size + (stats.ino % 1e9)), stats.ctimeMs);
    }
    try {
      const fields = lstat(file, false, undefined, false);
      if (!fields || ((fields[1] & S_IFMT) === S_IFDIR) !== isFolder) return undefined;
      return ifSettled(stampIn(fields), fields[14] * 1e3 + fields[15] / 1e6);
    } catch {
      return undefined;
    }
  };
}

/**
 * Whether every path still has its stamp. Each path has a zero byte after it. What V8 compiles for a loop this long
 * slows a hook down, so a stamp that matches is spared the tests that it passed when it was taken.
 */
export function areAsStamped(root: string, paths: string, stamps: Float64Array, shared?: StampOf): boolean {
  const lstat = shared ? undefined : bareLstat();
  const [prefix, stampOf] = [prefixFor(root), shared ?? stamper(root)];
  let end = -1;
  const isAsStamped = (stamp: number): boolean => {
    const start = end + 1;
    end = paths.indexOf("\0", start);
    if (end <= start) return false;
    const path = paths.slice(start, end);
    const fields = lstat?.(prefix + path, false, undefined, false);
    return (fields && stampIn(fields) === stamp) || (stamp !== UNSETTLED && stampOf(path) === stamp);
  };
  try {
    return stamps.every(isAsStamped);
  } catch {
    return false;
  }
}

/** A shorter path is quicker to look up, and a hook usually starts in the root. */
const prefixFor = (root: string): string => (realPath(".") === root ? "" : `${root}/`);

function stampIn(fields: StatFields): number {
  const rest = fields[12] * 1e3 + fields[13] / 1e6 + fields[8] + (fields[7] % 1e9);
  return fields[14] * 1e3 + fields[15] / 1e6 + rest;
}

function isUnsettled(changedAt: number, startedAt: number): boolean {
  const tick = changedAt % 1000 === 0 ? COARSE_TICK_MS : FINE_TICK_MS;
  return changedAt > startedAt - tick && changedAt < Date.now() + tick;
}

/**
 * The same for two scans that follow each other: the second is given the first one's stamps. Listings are in path
 * order, so one cursor finds them.
 */
export function sharedStamper(root: string): [first: StampOf, second: StampOf] {
  const stampOf = stamper(root);
  const paths: string[] = [];
  const stamps: (number | undefined)[] = [];
  let at = 0;
  const first: StampOf = (path) => {
    const stamp = stampOf(path);
    paths.push(path);
    stamps.push(stamp);
    return stamp;
  };
  const second: StampOf = (path) => {
    while (at < paths.length && paths[at] !== path && (paths[at] as string) < path) at++;
    return paths[at] === path ? stamps[at++] : stampOf(path);
  };
  return [first, second];
}

/** Taking the lock changes this folder, and all that matters in it is whether it has seals. */
function localStamp(folder: string): number | undefined {
  if (!statOf(folder)?.isDirectory()) return undefined;
  return statOf(`${folder}/seals`)?.isDirectory() ? 2 : 1;
}

/** Mode, inode, size, then seconds and nanoseconds of the modification time and of the change time. */
type StatFields = Record<1 | 7 | 8 | 12 | 13 | 14 | 15, number>;
type BareLstat = (file: string, bigint: false, request: undefined, throws: false) => StatFields | undefined;

/**
 * Node 20's `lstatSync` builds four dates for each file, which doubles the time of a scan. Its release line is closed,
 * so the call beneath it cannot change. Later releases build dates on demand, and take the public way.
 */
function bareLstat(): BareLstat | undefined {
  if (!process.version.startsWith("v20.") || process.platform === "win32") return undefined;
  try {
    return (process as unknown as { binding(name: "fs"): { lstat: BareLstat } }).binding("fs").lstat;
  } catch {
    return undefined;
  }
}
