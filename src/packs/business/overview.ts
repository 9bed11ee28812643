import type { Overview } from "../../core/pack.ts";
import { listBets } from "./bets/bet.ts";
import { listPushes } from "./pushes/push.ts";
import { deadlineStatus } from "./status/deadlines.ts";
import { vocabularyOf } from "./vocabulary.ts";

export const OVERVIEW: Overview = {
  status: (catalog) => deadlineStatus(catalog.today, listBets(catalog), listPushes(catalog), vocabularyOf(catalog)),
  tracks: async (catalog) => (await import("./bets/track.ts")).betTracks(catalog),
};
