import type { Report } from "./report.ts";

/**
 * The scores, what works and the public bets, without anything that was written for the owner alone. Whatever could
 * flatter a score is still counted: private bets, broken seals, voids and flags.
 */
export function forSharing(report: Report): Report {
  const { records, tracks, channels, bets, seals } = report;
  const told = new Set([
    ...tracks.flatMap(({ metric, forecasts }) => (metric ? forecasts.map(({ path }) => path) : [])),
    ...channels.flatMap(({ best, worst }) => [...best, ...worst].flatMap(({ path }) => path ?? [])),
    ...bets.flatMap(({ path, isPublic }) => (isPublic ? path : [])),
  ]);
  const nameless = { path: "", reason: "" };
  return {
    ...report,
    isShared: true,
    todos: [],
    week: undefined,
    bets: bets.map((bet) => ({ ...bet, result: undefined, moves: bet.moves.map(({ to }) => ({ to })) })),
    seals: {
      sealed: seals.sealed,
      broken: seals.broken.map(({ path, cause }) => ({ path, cause })),
      voids: seals.voids.map(() => nameless),
      amendments: seals.amendments.map(() => nameless),
    },
    records: {
      titleOf: (path) => (told.has(path) ? records.titleOf(path) : "A private bet"),
      hasPrivateName: () => true,
      canOpen: () => false,
      open: () => ({ kind: "", facts: [], body: "", hasFile: false }),
    },
  };
}
