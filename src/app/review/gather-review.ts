import { addDays } from "../../base/dates.ts";
import { clip, compareText } from "../../base/text/words.ts";
import type { Due, Happening, NextAction, PackInfo } from "../../pack-api/overview.ts";
import { type Status, workspaceStatus } from "../../pack-api/status.ts";
import { calibrateWorkspace } from "../../pack-api/tracks.ts";
import type { Catalog } from "../../records/catalog/catalog.ts";
import type { Calibration } from "../../stats/calibrate.ts";
import { type Odds, oddsOf } from "./odds.ts";
import { ownHappenings } from "./own-kinds.ts";
import { keyOf, type LastReview, lastReview } from "./saved-reviews.ts";

export const WEEK = 7;
const DETAIL_LENGTH = 220;

export interface Review {
  since: string;
  until: string;
  last?: LastReview;
  /** Oldest first. */
  happenings: Happening[];
  /** The keys of today's happenings, told now or earlier. */
  covered: string[];
  odds: Odds[];
  /** Late, or within a week. */
  due: Due[];
  actions: NextAction[];
}

/** Without a day, it starts where the last saved review stopped, or else a week ago. */
export async function gatherReview(
  catalog: Catalog,
  packs: readonly PackInfo[],
  from?: string,
  known?: { status: Status; tracks: Calibration[] },
): Promise<Review> {
  const { today } = catalog;
  const last = lastReview(catalog);
  const since = from ?? last?.on ?? addDays(today, -WEEK);
  const packKinds = packs.flatMap(({ kinds }) => kinds.map(({ name }) => name));
  const lists = [withdrawals(catalog), ownHappenings(catalog, packKinds)];
  for (const pack of packs) lists.push((await (await pack.overview?.())?.happenings?.(catalog, since)) ?? []);
  const inPeriod = lists
    .flat()
    .filter(({ on }) => on >= since && on <= today)
    .map((each) => ({ ...each, detail: clip(each.detail ?? "", DETAIL_LENGTH) || undefined }))
    .sort((a, b) => compareText(a.on, b.on));
  const told = new Set(from ? [] : last?.covered);
  const happenings = inPeriod.filter((each) => each.on !== since || !told.has(keyOf(each)));
  const { due, actions } = known?.status ?? (await workspaceStatus(catalog, packs));
  return {
    ...{ since, until: today, last, happenings, actions: actions.slice(0, 3) },
    covered: inPeriod.filter(({ on }) => on === today).map(keyOf),
    odds: oddsOf(known?.tracks ?? (await calibrateWorkspace(catalog, packs)), happenings),
    due: due.filter(({ on }) => on <= addDays(today, WEEK)),
  };
}

/** A void record is in no other list, and a week must not look better for that. */
function withdrawals(catalog: Catalog): Happening[] {
  return [...catalog.seals].flatMap(([path, { voided }]): Happening | [] => {
    const title = catalog.get(path)?.title ?? path;
    return voided ? { what: "ended", title, path, on: voided.at.slice(0, 10), detail: `void, ${voided.note}` } : [];
  });
}
