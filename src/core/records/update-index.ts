import { rescan, type ScanRules } from "../files/listing.ts";
import { recordOfSeal, sealPaths } from "../seals/events.ts";
import type { Workspace } from "../workspace.ts";
import type { Index } from "./index-store.ts";
import type { FileReading, StaleFile } from "./read-file.ts";

export interface IndexOptions extends Omit<ScanRules, "wants"> {
  progress?(label: string, done: number, total: number): void;
  /** What a helper thread runs. Without it, this thread reads every file. */
  helperScript?: string;
}

const MANY_FILES = 3000;

/** Reads again what changed, and says whether anything had. With no change, no parser is loaded. */
export async function updateIndex(workspace: Workspace, index: Index, options: IndexOptions): Promise<boolean> {
  const { stampOf, trusts } = options;
  const scan = rescan(workspace.root, index.listing, { wants: workspace.covers, stampOf, trusts });
  index.listing = scan.listing;
  const stale = new Set([...scan.changed, ...scan.removed].map((path) => recordOfSeal(path) ?? path));
  // A sealed record is held to its seal even where the config or a link keeps it out of the listing.
  for (const path of [...index.seals.keys()].filter((each) => !index.entries.has(each))) stale.add(path);
  if (stale.size === 0) return scan.differs;

  const listed = new Set(scan.listing.paths);
  const files = [...stale].sort().map((path): StaleFile => {
    return { path, isListed: listed.has(path), sealPath: sealPaths(path).find((each) => listed.has(each)) };
  });
  const readings = await readFiles(workspace, files, options);
  const isInOrder = index.entries.size === 0 || files.every(({ path }) => index.entries.has(path));
  files.forEach(({ path }, at) => {
    const { entry, seal } = readings[at] ?? {};
    if (entry) index.entries.set(path, entry);
    else index.entries.delete(path);
    if (seal) index.seals.set(path, seal);
    else index.seals.delete(path);
  });
  if (!isInOrder) index.entries = new Map([...index.entries].sort((a, b) => (a[0] < b[0] ? -1 : 1)));
  return scan.differs;
}

async function readFiles(workspace: Workspace, files: StaleFile[], options: IndexOptions): Promise<FileReading[]> {
  const progress = (done: number): void => options.progress?.("Reading records", done, files.length);
  if (options.helperScript && files.length >= MANY_FILES) {
    return (await import("./read-in-threads.ts")).readInThreads(workspace, files, options.helperScript, progress);
  }
  const read = await (await import("./read-file.ts")).loadFileReader(workspace);
  return files.map((file, at) => {
    progress(at + 1);
    return read(file);
  });
}
