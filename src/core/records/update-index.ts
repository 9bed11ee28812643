import { rescan, type ScanRules } from "../files/listing.ts";
import { pathWithin, realPath, statOf, stemOf } from "../files/paths.ts";
import { type ReadProblem, readListedText, readText } from "../files/read-text.ts";
import { recordOfSeal, sealPaths } from "../seals/events.ts";
import { compareText } from "../text/words.ts";
import type { Workspace } from "../workspace.ts";
import type { Entry } from "./entry.ts";
import type { Index } from "./index-store.ts";

export interface IndexOptions {
  progress?(label: string, done: number, total: number): void;
  stampOf?: ScanRules["stampOf"];
}

/** Reads again what changed, and says whether anything had. With no change, no parser is loaded. */
export async function updateIndex(workspace: Workspace, index: Index, options: IndexOptions): Promise<boolean> {
  const { root, kinds } = workspace;
  const scan = rescan(root, index.listing, { wants: workspace.covers, stampOf: options.stampOf });
  index.listing = scan.listing;
  const stale = new Set([...scan.changed, ...scan.removed].map((path) => recordOfSeal(path) ?? path));
  // A sealed record is held to its seal even where the config or a link keeps it out of the listing.
  for (const path of index.seals.keys()) if (!index.entries.has(path)) stale.add(path);
  if (stale.size === 0) return scan.differs;

  const [{ loadInspect }, { readListedSeal }, { summariseSeal }] = await Promise.all([
    import("./inspect.ts"),
    import("../seals/read-seal.ts"),
    import("../seals/summarise-seal.ts"),
  ]);
  const inspect = await loadInspect(workspace);
  const listed = new Set(scan.listing.paths);
  let done = 0;
  for (const path of stale) {
    options.progress?.("Reading records", ++done, stale.size);
    const read = (listed.has(path) ? readListedText : readText)(root, path);
    const entry = !listed.has(path)
      ? undefined
      : read.problem
        ? unreadable(workspace, path, read.problem)
        : inspect(path, read.text);
    if (entry) index.entries.set(path, entry);
    else index.entries.delete(path);
    const sealPath = sealPaths(path).find((each) => listed.has(each));
    if (sealPath) index.seals.set(path, summariseSeal(path, readListedSeal(root, sealPath, kinds), read));
    else index.seals.delete(path);
  }
  index.entries = new Map([...index.entries].sort(([a], [b]) => compareText(a, b)));
  return scan.differs;
}

function unreadable(workspace: Workspace, path: string, problem: ReadProblem): Entry | undefined {
  const cause = problem.code === "symlink" ? linkProblem(workspace.root, path, problem) : problem;
  if (!cause || cause.code === "missing") return undefined;
  const kind = workspace.kindOf(path);
  const finding = { severity: kind ? ("error" as const) : ("warning" as const), path, ...cause };
  return { path, kind: kind?.name, title: stemOf(path), draft: kind?.seal && true, links: [], findings: [finding] };
}

/** A link to another file of the workspace is only a second name for it. */
function linkProblem(root: string, path: string, problem: ReadProblem): ReadProblem | undefined {
  const real = pathWithin(root, realPath(`${root}/${path}`));
  if (real === undefined)
    return { ...problem, message: "It is a symbolic link that leaves the workspace, so it is not read." };
  if (statOf(`${root}/${real}`)?.isFile()) return undefined;
  return {
    ...problem,
    message: "It is a symbolic link that loops or leads to no file.",
    fix: "Mend or delete the link.",
  };
}
