import { basename, join } from "node:path";
import { addDays, dayOf } from "../../base/dates.ts";
import { statOf } from "../../base/files/paths.ts";
import { compareText } from "../../base/text/words.ts";
import type { Happening, PackInfo } from "../../pack-api/overview.ts";
import { type Status, workspaceStatus } from "../../pack-api/status.ts";
import { calibrateWorkspace } from "../../pack-api/tracks.ts";
import { knownPosts } from "../../packs/forecasts/lessons/known-posts.ts";
import { whatWorks } from "../../packs/forecasts/lessons/what-works.ts";
import { type Project, projectOf } from "../../packs/forecasts/project.ts";
import type { Catalog } from "../../records/catalog/catalog.ts";
import { restoreCommand } from "../../records/seals/explain.ts";
import type { SealNote as StoredNote } from "../../records/seals/seal.ts";
import type { Calibration } from "../../stats/calibrate.ts";
import { groupHappenings } from "../review/format-review.ts";
import { gatherReview, WEEK } from "../review/gather-review.ts";
import { lastReview } from "../review/saved-reviews.ts";
import { gatherBets } from "./gather-bets.ts";
import { gatherTodos } from "./gather-todos.ts";
import { privateTextHider } from "./hide-private.ts";
import { recordsOf } from "./read-records.ts";
import {
  type BetRow,
  type Channel,
  INVENTED_MARK,
  type Report,
  type SealHealth,
  type SealNote,
  type Week,
  type WeekGroup,
} from "./report.ts";
import { type ReadSource, sourceReader } from "./sealed-source.ts";
import { commandShortener, type Shorten } from "./shorten-command.ts";

/** The same answers as `status`, `calibration`, `forecast lessons` and `review`, so the page never disagrees with them. */
export async function gatherReport(catalog: Catalog, packs: readonly PackInfo[]): Promise<Report> {
  const { workspace, today } = catalog;
  const status = await workspaceStatus(catalog, packs);
  const tracks = await calibrateWorkspace(catalog, packs);
  const project = projectOf(catalog);
  const hide = await privateTextHider(workspace);
  const read = sourceReader(catalog, status.deleted);
  const records = recordsOf(catalog, project.predictions, read, hide);
  const shorten = commandShortener(catalog, records, hide);
  const bets = gatherBets(catalog, status.deleted, tracks, read);
  return {
    ...{ name: basename(workspace.root), today, tracks, records, hide, isShared: false },
    invented: statOf(join(workspace.root, INVENTED_MARK)) !== undefined,
    datesDue: status.due.filter(({ on }) => on <= today).length,
    todos: gatherTodos(catalog, status, records, shorten),
    channels: channelsOf(project),
    bets,
    week: await weekOf(catalog, packs, { status, tracks }, bets),
    seals: sealHealth(catalog, status.deleted, read, shorten),
  };
}

function channelsOf(project: Project): Channel[] {
  return project.tracks
    .map((track) => ({ name: track.name, metric: track.metric, ...whatWorks(knownPosts(project, track)) }))
    .filter(({ posts }) => posts > 0);
}

/** It goes back to the last saved review, and at least a week, so that saving one does not empty the page. */
async function weekOf(
  catalog: Catalog,
  packs: readonly PackInfo[],
  known: { status: Status; tracks: Calibration[] },
  bets: readonly BetRow[],
): Promise<Week | undefined> {
  const weekAgo = addDays(catalog.today, -WEEK);
  const [from] = [weekAgo, lastReview(catalog)?.on ?? weekAgo].sort();
  const review = await gatherReview(catalog, packs, from, known);
  const { since, until, last, odds } = review;
  const happenings = review.happenings.filter(({ path }) => !isUnredacted(catalog, path));
  const states = new Map(bets.map(({ path, state }) => [path, state]));
  const groups = new Map<WeekGroup, Happening[]>();
  for (const [what, items] of groupHappenings({ ...review, happenings })) {
    for (const item of items) {
      const state = what === "won" || what === "ended" ? states.get(item.path) : undefined;
      const group = state === "won-late" || state === "disputed" ? state : what;
      if (!groups.get(group)?.push(item)) groups.set(group, [item]);
    }
  }
  return groups.size > 0 || last?.next ? { since, until, last, odds, groups: [...groups] } : undefined;
}

const isUnredacted = ({ seals }: Catalog, path: string): boolean => seals.get(path)?.fault?.code === "redaction-undone";

function sealHealth(catalog: Catalog, deleted: readonly string[], read: ReadSource, shorten: Shorten): SealHealth {
  const seals = [...catalog.seals];
  const newestFirst = (notes: [path: string, note: StoredNote][]): SealNote[] =>
    notes
      .filter(([path]) => !isUnredacted(catalog, path))
      .sort(([, a], [, b]) => compareText(b.at, a.at))
      .map(([path, { at, note }]) => ({ path, on: dayOf(at), reason: note }));
  return {
    sealed: seals.length + deleted.length,
    broken: [...seals.flatMap(([path, { fault }]) => (fault ? path : [])), ...deleted].map((path) => {
      return { path, cause: read(path).cause ?? "", command: shorten(restoreCommand(path), path) };
    }),
    voids: newestFirst(seals.flatMap(([path, { voided }]) => (voided ? [[path, voided]] : []))),
    amendments: newestFirst(seals.flatMap(([path, { amendments = [] }]) => amendments.map((note) => [path, note]))),
  };
}
