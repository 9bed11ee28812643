import { isCurrent, packListing, type StoredListing, unpackListing } from "../files/listing.ts";
import { STATE_FOLDER, statOf } from "../files/paths.ts";
import type { StampOf } from "../files/stamp.ts";
import { dropState, readState, saveState } from "../files/state-file.ts";
import { isSharedSeal, recordOfSeal } from "../seals/events.ts";
import type { Workspace } from "../workspace.ts";
import type { Watch } from "./watch-store.ts";

// A glance is the part of a huge workspace's listing that the seals depend on: the records that are or can be
// sealed, the config, the folders of seals and the upper folders. It takes about half as long to look at.

/** From here on, looking at every file takes about as long as starting Node. */
export const HUGE_LISTING = 10_000;
const UPPER_FOLDER = /^([^/]+\/){1,2}$/;

const glanceFile = (folder: string): string => `${folder}/glance-1.json`;

/** Only a huge workspace has one. */
export function hasGlance(folder: string): boolean {
  return statOf(glanceFile(folder)) !== undefined;
}

/** False when there is no glance to go by. */
export function isUnchangedAtAGlance(root: string, folder: string, stampOf?: StampOf): boolean {
  const stored = readState<StoredListing>(glanceFile(folder));
  return stored !== undefined && isCurrent(root, unpackListing(stored), { stampOf });
}

export function saveGlance(folder: string, { listing, recheck }: Watch, { kinds }: Workspace): void {
  // What has to be looked at again is in the watch alone.
  if (listing.paths.length < HUGE_LISTING || recheck.length > 0) {
    dropState(glanceFile(folder));
    return;
  }
  const sealed = new Set(listing.paths.map(recordOfSeal));
  const places = kinds.flatMap(({ seal, globs }) => (seal ? globs.map((glob) => glob.split(/[*?[{\\]/)[0] ?? "") : []));
  const matters = (path: string): boolean => {
    if (path.startsWith(`${STATE_FOLDER}/`)) return !isSharedSeal(path);
    // A folder for each task would add thousands.
    if (path.endsWith("/")) return UPPER_FOLDER.test(path);
    return sealed.has(path) || places.some((place) => path.startsWith(place));
  };
  const kept = [...listing.paths.keys()].filter((at) => matters(listing.paths[at] ?? ""));
  const glance = {
    paths: kept.map((at) => listing.paths[at] ?? ""),
    stamps: kept.map((at) => listing.stamps[at] ?? 0),
  };
  saveState(glanceFile(folder), packListing(glance));
}
