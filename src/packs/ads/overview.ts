import { dayInPath, daysBetween, isDate } from "../../base/dates.ts";
import { folderOf, stemOf } from "../../base/files/paths.ts";
import type { Finding } from "../../base/findings.ts";
import { listSome, plural, shellWord } from "../../base/text/words.ts";
import type { Happening, NextAction, Note, Overview } from "../../pack-api/overview.ts";
import { retiringDecisions } from "../../pack-api/retired/retiring-decisions.ts";
import { skill } from "../../pack-api/skill.ts";
import type { Catalog } from "../../records/catalog/catalog.ts";
import type { Entry } from "../../records/catalog/entry.ts";
import { pushNameOf, reviewPaths } from "./batch/batch.ts";
import { BATCH, LAUNCH_CHECK } from "./kinds.ts";

const DAYS_BETWEEN_CHECKS = 7;
/** A push whose status is missing or unknown is not counted as live, so this is narrower than `!hasEnded`. */
const LIVE_PUSH_STATUSES = ["draft", "planned", "active", "paused"];

export const OVERVIEW: Overview = {
  check: checkReady,
  happenings: (catalog) =>
    catalog.ofKind(LAUNCH_CHECK.name).map(({ path, title }): Happening => {
      return { what: "measured", title, path, on: dayInPath(stemOf(path)) ?? "" };
    }),
  async status(catalog) {
    const pushOf = ({ path }: Entry): Entry | undefined => catalog.get(`${folderOf(path)}/push.md`);
    const batches = catalog.ofKind(BATCH.name);
    const live = batches.filter((batch) => LIVE_PUSH_STATUSES.includes(pushOf(batch)?.status ?? ""));
    const drafts = live.filter(({ status }) => status === "draft");
    const blocked = drafts.filter(({ path }) => catalog.get(reviewPaths(path).report)?.status === "blocked");
    const ready = live.filter(({ status }) => status === "ready");
    const running = new Set(ready.flatMap((batch) => pushOf(batch) ?? []).filter(({ status }) => status === "active"));
    const checked = recentlyChecked(catalog);
    const unchecked = [...running].filter(({ path }) => !checked.has(pushNameOf(path)));

    const notes: Note[] = [];
    if (drafts.length > 0) {
      const isBlocked = blocked.length > 0;
      const count = plural((isBlocked ? blocked : drafts).length, "ad batch", "ad batches");
      const urgency = isBlocked ? 70 : 30;
      notes.push({ text: `${count} ${isBlocked ? "blocked by a P1" : "in draft"}`, urgency });
    }
    const outdated = [...new Set((await checkReady(catalog)).map(({ path }) => path))];
    if (outdated[0]) {
      notes.push({
        text: `${plural(outdated.length, "ready ad batch", "ready ad batches")} with a retired value`,
        urgency: 88,
      });
    }
    if (unchecked[0]) {
      const titles = listSome(unchecked.map(({ title }) => title));
      notes.push({ text: `Ads with no launch check this week: ${titles}`, urgency: 55 });
    }
    const queues: NextAction[][] = [
      [...new Set([...blocked, ...drafts])].map((draft) => ({
        title: `${blocked.includes(draft) ? "Unblock" : "Finish"} ${draft.title}`,
        command: `${skill("ads")} review ${shellWord(draft.path)}`,
        urgency: blocked.includes(draft) ? 70 : 30,
      })),
      outdated.map((path) => ({
        title: "Correct the ads that state a retired value",
        command: `onrecord ads lint ${shellWord(path)}`,
        urgency: 88,
      })),
      unchecked.map(({ title, path }) => ({
        title: `Check the ads of ${title} against its goal`,
        command: `${skill("ads")} check ${shellWord(folderOf(path))}`,
        urgency: 55,
      })),
    ];
    const actions = queues.flatMap((queue) => queue.slice(0, 1));
    const more = (): NextAction[] => queues.flatMap((queue) => queue.slice(1));
    const data = { batches: batches.length, drafts: drafts.length, blocked: blocked.length, ready: ready.length };
    return { notes, actions, more, data: batches.length > 0 ? data : undefined };
  },
};

/** A decision can retire a price after a batch was cleared. The matching is loaded only when that could be so. */
async function checkReady(catalog: Catalog): Promise<Finding[]> {
  const isLive = (path: string): boolean =>
    LIVE_PUSH_STATUSES.includes(catalog.get(`${folderOf(path)}/push.md`)?.status ?? "");
  const ready = catalog
    .ofKind(BATCH.name)
    .filter(({ path, status, unreadable }) => status === "ready" && !unreadable && isLive(path));
  if (ready.length === 0 || retiringDecisions(catalog).length === 0) return [];
  const { findRetired } = await import("./lint/find-retired.ts");
  return ready.flatMap(({ path }) => findRetired(catalog, path));
}

/** The names of the pushes that had a launch check this week. A check's file name starts with its day. */
function recentlyChecked(catalog: Catalog): Set<string> {
  const isRecent = (day: string): boolean => isDate(day) && daysBetween(day, catalog.today) < DAYS_BETWEEN_CHECKS;
  const recent = catalog.ofKind(LAUNCH_CHECK.name).filter(({ path }) => isRecent(stemOf(path).slice(0, 10)));
  return new Set(recent.map(({ path }) => pushNameOf(path)));
}
