import { STATE_FOLDER, statOf } from "../files/paths.ts";
import { type StampOf, stamper, UNSETTLED } from "../files/stamp.ts";
import { dropState, readStateBytes, saveStateBytes } from "../files/state-file.ts";
import { isSharedSeal, recordOfSeal } from "../seals/events.ts";
import type { Workspace } from "../workspace.ts";
import type { Watch } from "./watch-store.ts";

// A glance is a huge workspace's listing without the seal files, in a form that needs no parsing. It holds doubles
// (the number of commitments, the number of entries, and a stamp for each), then each path with a zero byte after it.
// The commitments come first: the records that are or can be sealed, the config, the folders of seals and the upper
// folders. They take about half as long to look at as the whole.

/** From here on, looking at every file takes about as long as starting Node. */
export const HUGE_LISTING = 10_000;
const UPPER_FOLDER = /^([^/]+\/){1,2}$/;
const COUNTS = 2;
const DOUBLE = Float64Array.BYTES_PER_ELEMENT;

const glanceFile = (folder: string): string => `${folder}/glance-1.bin`;

/** Only a huge workspace has one. */
export function hasGlance(folder: string): boolean {
  return statOf(glanceFile(folder)) !== undefined;
}

/** False when the glance is missing or damaged. */
export function isUnchangedAtAGlance(
  root: string,
  folder: string,
  depth: "commitments" | "records",
  stampOf: StampOf = stamper(root),
): boolean {
  const bytes = readStateBytes(glanceFile(folder));
  if (!bytes) return false;
  // Node starts each buffer at an address that doubles can be read from.
  const numbers = new Float64Array(bytes.buffer, bytes.byteOffset, Math.floor(bytes.length / DOUBLE));
  const [commitments = 0, entries = 0] = numbers;
  const stamps = numbers.subarray(COUNTS, COUNTS + (depth === "commitments" ? commitments : entries));
  const paths = bytes.subarray((COUNTS + entries) * DOUBLE).toString();
  let end = -1;
  const isAsItWas = (stamp: number): boolean => {
    const start = end + 1;
    end = paths.indexOf("\0", start);
    return end > start && stamp !== UNSETTLED && stampOf(paths.slice(start, end)) === stamp;
  };
  return stamps.length > 0 && stamps.every(isAsItWas);
}

export function saveGlance(folder: string, { listing, recheck }: Watch, { kinds }: Workspace): void {
  // What has to be looked at again is in the watch alone.
  if (listing.paths.length < HUGE_LISTING || recheck.length > 0) {
    dropState(glanceFile(folder));
    return;
  }
  const sealed = new Set(listing.paths.map(recordOfSeal));
  const places = kinds.flatMap(({ seal, globs }) => (seal ? globs.map((glob) => glob.split(/[*?[{\\]/)[0] ?? "") : []));
  const isCommitment = (path: string): boolean => {
    if (path.startsWith(`${STATE_FOLDER}/`)) return true;
    // A folder for each task would add thousands.
    if (path.endsWith("/")) return UPPER_FOLDER.test(path);
    return sealed.has(path) || places.some((place) => path.startsWith(place));
  };
  const [commitments, others]: [number[], number[]] = [[], []];
  listing.paths.forEach((path, at) => {
    if (!isSharedSeal(path)) (isCommitment(path) ? commitments : others).push(at);
  });
  const order = commitments.concat(others);
  const stamps = order.map((at) => listing.stamps[at] ?? UNSETTLED);
  const numbers = new Float64Array([commitments.length, order.length].concat(stamps));
  const paths = `${order.map((at) => listing.paths[at]).join("\0")}\0`;
  saveStateBytes(glanceFile(folder), Buffer.concat([new Uint8Array(numbers.buffer), Buffer.from(paths)]));
}
