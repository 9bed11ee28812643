import { dayInPath } from "../../../base/dates.ts";
import { findSuccessors } from "../../../pack-api/successors.ts";
import type { Catalog } from "../../../records/catalog/catalog.ts";
import { UNDECIDED } from "../kinds.ts";
import type { DecisionFacts } from "./inspect.ts";

export const IN_FORCE = ["accepted", "active", "codified"];

export interface Decision {
  path: string;
  title: string;
  /** `superseded` once another has replaced it, whatever its own field says. */
  status: string;
  /** The day on which it was decided, or else proposed. */
  on?: string;
  facts: DecisionFacts;
}

/** Every readable decision, as it stands. People often write `supersedes` on the newer file and leave the older alone. */
export function listDecisions(catalog: Catalog): Decision[] {
  const entries = catalog.ofKind<DecisionFacts>("decision");
  const replaced = findSuccessors(
    entries.map(({ path, status = "", facts }) => {
      const stage = UNDECIDED.includes(status) ? "proposed" : status === "rejected" ? "refused" : "taken";
      return { path, stage, succession: facts?.succession };
    }),
  );
  return entries.flatMap(({ path, title, status = "", facts }) => {
    if (!facts) return [];
    return {
      path,
      title,
      status: replaced.has(path) ? "superseded" : status,
      on: facts.decided ?? dayInPath(path),
      facts,
    };
  });
}
