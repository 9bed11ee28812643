import { mergeMarkerAt } from "../text/merge-markers.ts";
import { breaches, type Seal } from "./seal.ts";
import { type Violation, violations } from "./violations.ts";

/** What is forbidden in going from a record's present text to another. Both are normalised. */
export function judgeStep(seal: Seal, before: string | undefined, after: string): Violation[] {
  const found = breaches(seal, after);
  if (before === undefined) return found;
  // Someone else's breach blocks neither its repair nor honest work beside it.
  if (breaches(seal, before).length > 0) return violations(seal.rules, before, after).length > 0 ? found : [];
  if (found.length > 0 || seal.heads.length > 1 || mergeMarkerAt(before) !== undefined) return found;
  // Additions bind from the moment they are made, even before the seal has caught up with them.
  return violations(seal.rules, before, after);
}
