import { isCurrent, type ScanRules } from "../files/listing.ts";
import { statOf } from "../files/paths.ts";
import type { Pack } from "../pack.ts";
import { SEAL_FOLDERS } from "../seals/events.ts";
import type { Spans } from "./authorship.ts";
import type { Outcome } from "./outcome.ts";
import { readWatch, watchFolder } from "./watch-store.ts";

export interface SweepRequest {
  root: string;
  stateFolder: string;
  packs: readonly Pack[];
  /** Asked for only when something has changed. */
  spans(): Spans;
  /**
   * How closely a large workspace is looked at. `records` skips seals that were edited in place, which are held
   * against their copies as soon as their record changes. `folders` sees only files that came, went or are `named`.
   */
  depth: "everything" | "records" | "folders";
  named?(path: string): boolean;
  memo?: ScanRules["memo"];
}

/** Up to here, looking at every file costs a hook a few milliseconds. */
const SMALL_WORKSPACE = 2500;

/** Finds what changed since the last sweep, undoes the agent's breaches, and seals what is new. */
export async function sweep(request: SweepRequest): Promise<Outcome | undefined> {
  const { root, stateFolder, memo } = request;
  if (!statOf(root)?.isDirectory()) return undefined;
  const folder = watchFolder(stateFolder, root);
  const { listing, recheck } = readWatch(folder, root);
  const trusts = listing.paths.length > SMALL_WORKSPACE ? trustedAt(request) : undefined;
  if (recheck.length === 0 && isCurrent(root, listing, { trusts, memo })) return undefined;
  return (await import("./settle-workspace.ts")).settleWorkspace(request, folder, trusts);
}

function trustedAt({ depth, named }: SweepRequest): ScanRules["trusts"] {
  if (depth === "everything") return undefined;
  if (depth === "records") return (path) => path.startsWith(SEAL_FOLDERS.shared) && !path.endsWith("/");
  return (path) => !path.endsWith("/") && !named?.(path);
}
