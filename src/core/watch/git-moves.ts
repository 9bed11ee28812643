import { readText } from "../files/read-text.ts";
import { askGit, readGitObjects } from "../git.ts";
import { normalise } from "../text/line-ends.ts";
import type { GitCursor } from "./watch-store.ts";

interface ReflogStep {
  from?: string;
  to: string;
  action: string;
}

/** `switch` shows another line of work for a while. `merge` takes someone's work into this one. */
export type GitMove = "switch" | "merge";

const REFLOG_DEPTH = 200;
const CURSOR_LINES = 3;
const SWITCH = /^checkout:|^rebase.*\((start|abort)\)/;
const MERGE = /^(pull|merge|rebase|clone|initial pull|commit \(merge\))/;

/** What git did to the working tree since the last sweep. A commit, reset or revert is the work of whoever ran it. */
export class GitMoves {
  readonly cursor: GitCursor | undefined;
  private readonly steps: ReflogStep[] = [];
  private readonly incoming: string | undefined;

  constructor(
    private readonly root: string,
    private readonly previous: GitCursor | undefined,
  ) {
    const options = [`-n${REFLOG_DEPTH}`, "--date=unix", "--format=%H %gd %gs"];
    const reflog = askGit(root, ["log", "-g", ...options, "HEAD", "--"])?.toString();
    if (reflog === undefined) return;
    const lines = reflog.split("\n").filter(Boolean);
    const heads = ["MERGE_HEAD", "REBASE_HEAD"];
    const present = readGitObjects(root, heads);
    // Git leaves REBASE_HEAD behind after some rebases, so the reflog must agree.
    const isRebasing = /rebase.*\((?!finish|abort)\w+\)/.test(lines[0] ?? "");
    this.incoming = heads.find((name, at) => present[at] !== undefined && (name === "MERGE_HEAD" || isRebasing));
    this.cursor = { reflog: lines.slice(0, CURSOR_LINES).join("\n"), isMerging: this.incoming !== undefined };
    const known = previous?.reflog ? reflog.indexOf(previous.reflog) : -1;
    const count = !previous ? 0 : known === -1 ? lines.length : reflog.slice(0, known).split("\n").length - 1;
    this.steps = lines.slice(0, count).map((line, at) => {
      const [to = "", , ...action] = line.split(" ");
      return { from: lines[at + 1]?.split(" ")[0], to, action: action.join(" ") };
    });
  }

  /** Of these paths, those that stand as a move left them. `before` gives a file's text at the last sweep. */
  landed(paths: readonly string[], before: (path: string) => string | undefined): Map<string, GitMove> {
    const moves = new Map<string, GitMove>();
    const isQuiet = this.steps.every(({ action }) => /^commit(?! \(merge)/.test(action));
    if (paths.length === 0 || (isQuiet && !this.incoming && !this.previous?.isMerging)) return moves;
    const steps = this.steps.map((step) => ({ ...step, paths: this.changedBetween(step.from, step.to) }));
    const incoming = this.incoming ? this.changedBetween("HEAD", this.incoming) : undefined;
    const committed = this.textsAt("HEAD", paths);
    const stashed = steps.some(({ action }) => action === "reset: moving to HEAD")
      ? [this.textsAt("refs/stash", paths), this.textsAt("refs/stash^3", paths)]
      : [];
    paths.forEach((path, at) => {
      const text = normalised(readText(this.root, path, Number.POSITIVE_INFINITY).text);
      const touching = steps.filter((step) => step.paths.has(path));
      const move = touching.find(({ action }) => SWITCH.test(action) || MERGE.test(action));
      if (incoming && (move || incoming.has(path))) moves.set(path, "merge");
      if (text !== committed[at] || moves.has(path)) return;
      const isAuthored = touching.some(
        ({ action, to }) => !SWITCH.test(action) && !MERGE.test(action) && this.textsAt(to, [path])[0] === text,
      );
      const old = normalised(before(path));
      if (move && !isAuthored) moves.set(path, SWITCH.test(move.action) ? "switch" : "merge");
      else if (old !== undefined && stashed.some((texts) => texts[at] === old)) moves.set(path, "switch");
      else if (this.previous?.isMerging && !isAuthored) moves.set(path, "merge");
    });
    return moves;
  }

  /** Normalised, and undefined where the commit has no such file. */
  textsAt(commit: string, paths: readonly string[]): (string | undefined)[] {
    const names = paths.map((path) => `${commit}:./${path}`);
    return readGitObjects(this.root, names).map(normalised);
  }

  private changedBetween(from: string | undefined, to: string): Set<string> {
    if (from === to) return new Set();
    const command = from ? ["diff-tree", "--relative", "--no-renames", from] : ["ls-tree"];
    const [verb = "", ...rest] = command;
    return new Set(
      askGit(this.root, [verb, "-r", "--name-only", "-z", ...rest, to])
        ?.toString()
        .split("\0"),
    );
  }
}

function normalised(text: string | undefined): string | undefined {
  return text && normalise(text);
}
