import { messageOf } from "../errors.ts";
import { folderOf, statOf } from "../files/paths.ts";
import { readText } from "../files/read-text.ts";
import { sealAsTheyStand } from "../seals/adopt.ts";
import { sealPaths } from "../seals/events.ts";
import { permittedWays } from "../seals/explain.ts";
import { type History, readHistory } from "../seals/history.ts";
import { displace, putBack } from "../seals/put-back.ts";
import { readSeal } from "../seals/read-seal.ts";
import { hasGrown } from "../seals/seal.ts";
import { normalise } from "../text/line-ends.ts";
import type { Workspace } from "../workspace.ts";
import { type Author, authorAt, changeTimeAlong, changeTimeOf, type Spans } from "./authorship.ts";
import type { GitMove, GitMoves } from "./git-moves.ts";
import { type Found, judgeChange, type Offence } from "./judge-change.ts";
import { emptyOutcome, type Outcome } from "./outcome.ts";
import { parkStrandedSeal, unparkSeal } from "./park-seal.ts";
import type { Shadows } from "./shadows.ts";

export interface Settling {
  workspace: Workspace;
  spans: Spans;
  shadows: Shadows;
  git: GitMoves;
  landed: ReadonlyMap<string, GitMove>;
}

/** Decides what becomes of each Markdown file that may have changed, and does it. Use it only under the lock. */
export class RecordSettler {
  readonly outcome: Outcome = emptyOutcome();
  /** What was written here or left to another call, and so needs a second look. */
  readonly recheck = new Set<string>();
  private readonly unsealed: Found[] = [];
  private readonly grown: string[] = [];
  private readonly movedAway = new Set<string>();
  private history: History | undefined;

  constructor(private readonly settling: Settling) {}

  async settle(paths: Iterable<string>): Promise<void> {
    for (const path of paths) {
      try {
        this.settleOne(path);
      } catch (error) {
        this.outcome.failed.push({ path, reason: messageOf(error) });
      }
    }
    const ready = await this.readyRecords();
    try {
      this.outcome.sealed = sealAsTheyStand(this.settling.workspace, [...ready, ...this.grown]);
    } catch (error) {
      this.outcome.failed.push({ path: ready[0] ?? this.grown[0] ?? "", reason: messageOf(error) });
    }
    for (const path of [...ready, ...this.grown]) this.accept(this.find(path));
  }

  private settleOne(path: string): void {
    const found: Found = this.isCommitment(path) ? this.find(path) : { path };
    const move = this.moveOf(found);
    if (found.shadow && this.differing(found).length === 0) this.accept(found);
    else if (move) this.settleMoved(found, move);
    else this.settleChanged(found, this.authorOf(found));
  }

  /** After a move, only the seal that came with the record has a say. */
  private settleMoved(before: Found, move: GitMove): void {
    const { workspace, landed, git } = this.settling;
    const isParked = move === "switch" && landed.has(before.path) && parkStrandedSeal(workspace.root, before, git);
    const found = this.withParkedSeal(isParked ? this.find(before.path) : before);
    const offence = judgeChange(workspace, { ...found, shadow: undefined }, () => []);
    if (offence) this.outcome.broken.push({ path: found.path, reason: offence.reason, byGit: true });
    this.keep(found);
  }

  private settleChanged(before: Found, author: Author): void {
    const { workspace } = this.settling;
    const { path } = before;
    if (author === "undecided") {
      this.recheck.add(path);
      return;
    }
    const found = this.withParkedSeal(before);
    const offence = judgeChange(workspace, found, () => this.committedSeals(path));
    if (offence && author === "agent") {
      this.undo(found, offence);
      return;
    }
    if (offence) this.outcome.broken.push({ path, reason: offence.reason, byGit: false });
    else if (this.hasAdditions(found)) this.grown.push(path);
    if (author === "agent") this.outcome[statOf(`${workspace.root}/${path}`) ? "changed" : "removed"].push(path);
    this.keep(found);
  }

  private isCommitment(path: string): boolean {
    const { workspace, shadows } = this.settling;
    const hasSeal = (): boolean => sealPaths(path).some((seal) => statOf(`${workspace.root}/${seal}`));
    return !!workspace.kindOf(path)?.seal || hasSeal() || !!shadows.get(path);
  }

  private withParkedSeal(found: Found): Found {
    const { workspace } = this.settling;
    return found.text !== undefined && unparkSeal(workspace, found.path, found.text) ? this.find(found.path) : found;
  }

  private keep(found: Found): void {
    if (!found.file && !found.shadow && found.text !== undefined) this.unsealed.push(found);
    else if (found.file || found.shadow) this.accept(found);
  }

  private find(path: string): Found {
    const { root, kinds } = this.settling.workspace;
    const shadow = this.settling.shadows.get(path);
    return { path, text: readText(root, path).text, file: readSeal(root, path, kinds), shadow };
  }

  private accept({ path, text, file }: Found): void {
    const seal = file && { path: file.path, source: file.source };
    const folder = statOf(`${this.settling.workspace.root}/${folderOf(path)}`)?.ino;
    this.settling.shadows.set(path, seal || text !== undefined ? { text, seal, folder } : undefined);
  }

  /** The record and its seal, where they differ from how they last stood. */
  private differing({ path, text, file, shadow }: Found): string[] {
    const seal = file?.source === shadow?.seal?.source ? undefined : (file ?? shadow?.seal)?.path;
    return [...(shadow && text === shadow.text ? [] : [path]), ...(seal ? [seal] : [])];
  }

  private moveOf(found: Found): GitMove | undefined {
    const moves = this.differing(found).map((path) => this.settling.landed.get(path));
    return moves.includes(undefined) ? undefined : moves[0];
  }

  private authorOf(found: Found): Author {
    const { workspace, spans } = this.settling;
    const { path, shadow } = found;
    const isSwapped = shadow && shadow.folder !== statOf(`${workspace.root}/${folderOf(path)}`)?.ino;
    // A seal that is merely new says nothing about who changed its record.
    const paths = shadow ? this.differing(found) : [path];
    const times = paths.map((each) => (isSwapped ? changeTimeAlong : changeTimeOf)(workspace.root, each));
    return authorAt(Math.max(...times), spans);
  }

  private undo({ path, text }: Found, offence: Offence): void {
    const { root, now } = this.settling.workspace;
    this.recheck.add(path);
    if (offence.seal) putBack(root, offence.seal.path, offence.seal.source, now());
    const displaced = offence.text === undefined ? undefined : putBack(root, path, offence.text, now());
    if (text === undefined && offence.text !== undefined) this.movedAway.add(offence.text);
    this.outcome.restored.push({ path, reason: offence.reason, displaced, ways: permittedWays(path, offence.rules) });
    this.accept(this.find(path));
  }

  private hasAdditions({ text, file }: Found): boolean {
    return text !== undefined && !!file && file.seal.damage === undefined && hasGrown(file.seal, normalise(text));
  }

  private committedSeals(path: string): string[] {
    this.history ??= readHistory(this.settling.workspace.root);
    return this.history.versions.get(path) ?? [];
  }

  private async readyRecords(): Promise<string[]> {
    if (this.unsealed.length === 0) return [];
    const { workspace, landed } = this.settling;
    const inspect = await (await import("../records/inspect.ts")).loadInspect(workspace);
    const ready: string[] = [];
    for (const found of this.unsealed) {
      const { path, text = "" } = found;
      // A sealed record that was renamed is back under its own name, and must not count twice.
      if (this.movedAway.has(text)) displace(workspace.root, path, workspace.now());
      else if (inspect(path, text).draft) continue;
      // Its author's seal may be on its way, and one made here would block the pull that brings it.
      else if (landed.has(path)) this.accept(found);
      else ready.push(path);
    }
    return ready;
  }
}
