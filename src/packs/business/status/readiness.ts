import { isInRepository } from "../../../base/git.ts";
import { listSome } from "../../../base/text/words.ts";
import type { NextAction } from "../../../pack-api/overview.ts";
import { skill } from "../../../pack-api/skill.ts";
import type { Catalog } from "../../../records/catalog/catalog.ts";
import { essentialGaps, unwrittenPaths } from "../setup/gaps.ts";

interface Readiness {
  /** `needs_setup`: no core file says anything. `needs_context`: some are unfinished. */
  level: "needs_setup" | "needs_context" | "ready";
  unwritten: string[];
  /** Whether there is a git repository to hold checkpoints. */
  history: boolean;
}

export function readinessOf(catalog: Catalog): Readiness {
  const gaps = essentialGaps(catalog);
  const unwritten = unwrittenPaths(gaps);
  const isBlank = gaps.every(({ state }) => state === "missing" || state === "empty");
  const level = isBlank ? "needs_setup" : unwritten.length > 0 ? "needs_context" : "ready";
  return { level, unwritten, history: isInRepository(catalog.workspace.root) };
}

export function setupActions(catalog: Catalog, { level, unwritten, history }: Readiness): NextAction[] {
  const hasRecords = ["bet", "push", "decision", "research"].some((kind) => catalog.ofKind(kind).length > 0);
  const actions: NextAction[] = [];
  const add = (urgency: number, title: string, command: string): number => actions.push({ title, command, urgency });
  if (catalog.workspace.isEnabled("business")) {
    if (level === "needs_setup") add(hasRecords ? 30 : 70, "Say what you sell, and to whom", skill("setup"));
    else if (!history) add(35, "Save a first checkpoint, so that nothing can be lost", "onrecord checkpoint");
    if (level === "needs_context") add(30, `Finish ${listSome(unwritten, 2)}`, skill("setup"));
    if (level === "ready" && !hasRecords) add(20, "Open your first bet", skill("bet"));
  }
  if (catalog.ofKind("campaign").length > 0) {
    add(12, "See how your campaigns would become pushes", "onrecord migrate campaigns");
  }
  if (catalog.entries.some(({ path }) => /^reference\/(core|offers)\//.test(path))) {
    add(8, "See how reference/ would move into core/", "onrecord migrate reference");
  }
  return actions;
}
