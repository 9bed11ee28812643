import { dayOf } from "../../base/dates.ts";
import { textOf } from "../../base/markdown/field-values.ts";
import { compareText } from "../../base/text/words.ts";
import { type Bet, betOf, wonInTime } from "../../packs/business/bets/bet.ts";
import { type BetFacts, inspectBet } from "../../packs/business/bets/inspect-bet.ts";
import { BET } from "../../packs/business/kinds.ts";
import type { Catalog } from "../../records/catalog/catalog.ts";
import type { Calibration } from "../../stats/calibrate.ts";
import type { BetRow, BetState } from "./report.ts";
import type { ReadSource } from "./sealed-source.ts";

/** Every bet but drafts and voids. One that was edited or deleted stays, as it was sealed, so no count is flattered. */
export function gatherBets(
  catalog: Catalog,
  deleted: readonly string[],
  tracks: readonly Calibration[],
  read: ReadSource,
): BetRow[] {
  const { seals, workspace } = catalog;
  const sealed = [...seals.keys(), ...deleted].filter(
    (path) => (seals.get(path)?.kind ?? workspace.kindOf(path)?.name) === BET.name,
  );
  const paths = new Set([...catalog.ofKind(BET.name).map(({ path }) => path), ...sealed]);
  const scored = new Set(tracks.flatMap(({ forecasts }) => forecasts.map(({ path }) => path)));
  const rows = [...paths]
    .filter((path) => !/^(draft|void)$/.test(catalog.standing(path)))
    .map((path): BetRow => {
      const [record, { cause }] = [read(path).record(), read(path)];
      const standing = { path, isBroken: cause !== undefined, isScored: scored.has(path) };
      if (!record) return { ...standing, state: "unknown", running: false, overdue: false, isPublic: false, moves: [] };
      const facts = catalog.get<BetFacts>(path)?.facts ?? inspectBet(record).facts;
      const status = textOf(record.fields.status);
      const bet = betOf(catalog, { path, title: record.title, status, facts, links: [], findings: [] });
      const { running, overdue, opened, deadline, firstDeadline, closed, chance, target, metric } = bet;
      return {
        ...{ ...standing, state: stateOf(bet), running, overdue, isPublic: bet.public === true },
        ...{ opened, deadline, firstDeadline, closed, chance, target, metric },
        result: running ? undefined : textOf(record.fields.result),
        moves: (seals.get(path)?.amendments ?? []).flatMap(({ set, note }) => {
          const to = dayOf(set?.deadline);
          return to ? { to, reason: note } : [];
        }),
      };
    });
  const rank = ({ isBroken, overdue, running }: BetRow): number => [isBroken, overdue, running, true].indexOf(true);
  const byDay = (a: BetRow, b: BetRow): number =>
    a.running && b.running
      ? compareText(a.deadline ?? "~", b.deadline ?? "~")
      : Number(b.running) - Number(a.running) || compareText(b.closed ?? b.opened ?? "", a.closed ?? a.opened ?? "");
  return rows.sort((a, b) => rank(a) - rank(b) || byDay(a, b));
}

function stateOf(bet: Bet): BetState {
  if (bet.disputed) return "disputed";
  if (bet.running) return bet.status === "paused" ? "paused" : "open";
  if (bet.verdict === "won" && !wonInTime(bet)) return "won-late";
  return bet.verdict ?? (bet.status === "canceled" ? "canceled" : "closed");
}
