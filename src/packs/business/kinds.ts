import type { Kind } from "../../core/records/kind.ts";

export const BET: Kind = {
  name: "bet",
  globs: ["bets/*.md"],
  backlinks: {
    field: "linked_bets",
    from: ["linked_decisions", "linked_research", "linked_pushes", "linked_campaigns", "linked_outcomes"],
    byFolder: {
      decisions: ["linked_decisions", "linked_decision"],
      research: ["linked_research"],
      pushes: ["linked_pushes", "linked_campaigns"],
      campaigns: ["linked_campaigns", "linked_pushes"],
      log: ["linked_outcomes"],
      documents: ["linked_outcomes"],
    },
  },
  seal: {
    frozen: ["hypothesis", "metric", "target", "opened", "deadline", "probability"],
    appendOnly: ["## Evidence Log"],
    amendable: ["deadline"],
    notesIn: "## Evidence Log",
    sealedStatus: "open",
  },
};

export const KINDS: readonly Kind[] = [BET];
