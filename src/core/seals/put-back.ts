import { chmodSync, mkdirSync, renameSync } from "node:fs";
import { dirname, join } from "node:path";
import { localDateTime } from "../dates.ts";
import { fileInside, folderOf, STATE_FOLDER, statOf } from "../files/paths.ts";
import { privateFolder, writeAtomic } from "../files/write-atomic.ts";

/** Moves a file, link or folder to where nothing is lost, and gives its new workspace path. */
export function displace(root: string, path: string, now: Date): string {
  privateFolder(root, "local");
  const moment = localDateTime(now).slice(0, 19).replaceAll(":", "");
  for (let attempt = 1; ; attempt++) {
    const kept = `${STATE_FOLDER}/local/displaced/${moment}${attempt > 1 ? `-${attempt}` : ""}/${path}`;
    const file = fileInside(root, kept);
    if (statOf(file)) continue;
    mkdirSync(dirname(file), { recursive: true });
    renameSync(join(root, path), file);
    return kept;
  }
}

/** Writes a file whatever stands in its way, and gives the path at which that is kept. */
export function putBack(root: string, path: string, text: string, now: Date): string | undefined {
  let kept: string | undefined;
  const parts = path.split("/");
  for (let depth = 1; depth < parts.length; depth++) {
    const folder = parts.slice(0, depth).join("/");
    const stats = statOf(fileInside(root, folder));
    if (stats?.isDirectory() === false) kept = displace(root, folder, now);
    else if (stats && (stats.mode & 0o700) !== 0o700) chmodSync(join(root, folder), stats.mode | 0o700);
  }
  const file = fileInside(root, path);
  const before = statOf(file);
  // Staged first, so that a full disk leaves the changed record where it was.
  const staged = join(root, folderOf(path), `.onrecord-${process.pid}.restored`);
  writeAtomic(staged, text);
  if (before?.isFile()) chmodSync(staged, before.mode | 0o400);
  if (before) kept = displace(root, path, now);
  renameSync(staged, file);
  return kept;
}
