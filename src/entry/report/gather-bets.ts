import { dayOf } from "../../core/dates.ts";
import type { Catalog } from "../../core/records/catalog.ts";
import { readRecord } from "../../core/records/read-record.ts";
import { amendedValues } from "../../core/seals/summarise-seal.ts";
import { BET } from "../../packs/business/kinds.ts";
import type { BetSpan } from "./report.ts";

/** The sealed bets that have a start. A draft or a void is on no timeline. */
export function gatherBets(catalog: Catalog): BetSpan[] {
  return catalog.ofKind(BET.name).flatMap(({ path, title, status = "open" }) => {
    if (catalog.standing(path) !== "intact") return [];
    const { fields } = readRecord(catalog.workspace.root, path);
    const [opened, sealedDeadline] = [dayOf(fields.opened), dayOf(fields.deadline)];
    if (!opened) return [];
    const deadline = dayOf(amendedValues(catalog.seals.get(path)).deadline) ?? sealedDeadline;
    const firstDeadline = deadline === sealedDeadline ? undefined : sealedDeadline;
    return { path, title, opened, deadline, firstDeadline, state: status, running: /^(open|paused)$/.test(status) };
  });
}
