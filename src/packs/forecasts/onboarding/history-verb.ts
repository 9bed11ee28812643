import { daysBetween } from "../../../base/dates.ts";
import { Refusal } from "../../../base/errors.ts";
import { compareText, lines, plural, shellWord } from "../../../base/text/words.ts";
import { METRICS_FLAGS } from "../../../pack-api/verbs/table-flags.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { setConfig } from "../../../records/config/set-config.ts";
import { formatAmount } from "../../../stats/format.ts";
import { median } from "../../../stats/summarise.ts";
import { withoutTrend } from "../../../tables/row-order.ts";
import { describeWhatWorks } from "../lessons/describe.ts";
import { knownPosts } from "../lessons/known-posts.ts";
import { whatWorks } from "../lessons/what-works.ts";
import { isElsewhere, platformsIn } from "../metrics/import/platforms.ts";
import { viewsAcrossChange } from "../metrics/youtube/notices.ts";
import { openTrack, TRACK_FLAG } from "../open-project.ts";
import { blocks } from "../predictions/prose.ts";
import { commandOn, type Project, type TrackState } from "../project.ts";
import {
  formatHistory,
  historyPath,
  knownResults,
  notPredicted,
  type PastPost,
  parseHistory,
} from "../tracks/history.ts";
import { AGE_FLAG, describeLifetime, withAges, withoutReplaced } from "./post-ages.ts";
import { POSTS_ARGUMENT, readPosts } from "./read-posts.ts";

const LINKEDIN_TOP_POSTS = 50;

export const historyVerb = defineVerb({
  name: "forecast history",
  summary: "Import earlier posts and say what has worked. They set the baseline, and never count as calibration",
  reach: "writes",
  args: POSTS_ARGUMENT,
  options: {
    by: { about: "Columns that make posts alike, such as Type,Category", value: "COLUMNS" },
    newestFirst: { about: "The table has no dates, and its last row is the oldest" },
    oldestFirst: { about: "The table has no dates, and its first row is the oldest, though it looks sorted" },
    ...AGE_FLAG,
    ...TRACK_FLAG,
    ...METRICS_FLAGS,
  },
  examples: [
    "onrecord forecast history export.csv",
    "onrecord forecast history posts.xlsx --column views=Reach --by Type,Category",
  ],
  async run({ source, by, newestFirst, oldestFirst, age, track: name, ...options }, context) {
    const { project, track: before } = await openTrack(context, name);
    const { workspace, today } = project.catalog;
    const columns = by?.split(",").map((column) => column.trim());
    const otherMetric = `change the track with ${commandOn(project, before.name, "setup --metric NAME")}`;
    const isFresh = before.predictions.length === 0 && knownResults(project, before).length === 0;
    const isMetricOpen = isFresh && !project.settings.track(before.name).metric;
    const checkPlatform = (from: string): void => {
      if (name === undefined) refuseOtherPlatform(project, before, source, from);
    };
    const reading = { ...options, by: columns, otherMetric, isMetricOpen, checkPlatform, atAge: before.retro_days };
    const read = await readPosts(source, before.metric, reading, context);
    const { posts, metric, platform, findings, understood, sortedBy } = read;
    // The first export answers what setup would otherwise have to ask.
    const learnt = {
      ...(metric !== before.metric && { metric }),
      ...(isFresh && platform && !before.platform && { platform }),
    };
    const track = { ...before, ...learnt };
    if (platform === "linkedin" && posts.length >= LINKEDIN_TOP_POSTS) {
      const message = `LinkedIn exports only the top ${LINKEDIN_TOP_POSTS} posts, so a baseline from them may be too high.`;
      const fix = "Import a period in which you posted fewer than that.";
      findings.push({ severity: "warning", code: "top-posts-only", path: source, message, fix });
    }
    const oldEnough = posts.filter(({ published }) => !published || daysBetween(published, today) >= track.retro_days);
    const isRanking = sortedBy !== undefined && !newestFirst && !oldestFirst && !isInDateOrder(oldEnough);
    const isUndated = posts.filter(({ published }) => !published).length * 2 > posts.length;
    if (isRanking && isUndated) {
      const message = `The rows have no dates and are sorted by ${sortedBy}, so they were mixed evenly, and the baseline shows no trend.`;
      const fix =
        "Name their dates with --column published=NAME. If they are in order of time, pass --oldest-first or --newest-first.";
      findings.push({ severity: "warning", code: "sorted-by-metric", path: source, message, fix });
    }
    const ordered = isRanking ? withoutTrend(oldEnough) : newestFirst ? oldEnough.toReversed() : oldEnough;
    const fresh = withAges(notPredicted(ordered, track.predictions), age, today);
    const path = historyPath(track.name);
    const { result } = await change(workspace, (tx) => {
      const kept = withoutReplaced(parseHistory(tx.read(path)), fresh, track);
      const { added, filled, inOrder } = mergeInto(kept, fresh);
      // Posts with no date have only their place in the file, which a second import may set right.
      const given = new Set(newestFirst || oldestFirst ? inOrder : added);
      const all = [...kept.filter((post) => !given.has(post)), ...given].sort((a, b) =>
        compareText(a.published ?? "", b.published ?? ""),
      );
      const isMoved = added.length === 0 && all.some((post, at) => post !== kept[at]);
      if (added.length + filled > 0 || isMoved) tx.write(path, formatHistory(track.name, all));
      for (const [key, value] of Object.entries(learnt)) setConfig(tx, ["forecasts", "tracks", track.name, key], value);
      const days = [...kept.filter(({ metric }) => metric === track.metric), ...posts].map(
        ({ published }) => published,
      );
      findings.push(...viewsAcrossChange(path, platform ?? track.platform, track.metric, days));
      return {
        all,
        filled,
        isMoved,
        added: added.length,
        values: all.filter(({ metric }) => metric === track.metric).map(({ value }) => value),
      };
    });
    const { all, filled, isMoved, added, values } = result;
    const found = whatWorks(knownPosts(project, track, all));
    const skipped = {
      too_recent: posts.length - oldEnough.length,
      predicted: oldEnough.length - fresh.length,
      known: fresh.length - added,
    };
    const middle = values.length > 0 ? median(values) : undefined;
    const details = lines(
      Object.keys(learnt).length > 0 &&
        `Going by this export, the track ${track.name} predicts ${metric}${track.platform ? ` on ${track.platform}` : ""}.`,
      isUndated &&
        posts.length > 1 &&
        !isRanking &&
        !newestFirst &&
        !oldestFirst &&
        "The first row is taken as the oldest. If it is the newest, run this again with --newest-first.",
      values.length > 1 &&
        middle !== undefined &&
        `The median of all ${values.length} is ${formatAmount(middle)} ${track.metric}.`,
      describeLifetime(fresh, track),
      skipped.known > 0 &&
        `Already there, and ${filled > 0 ? "their results " : ""}left as they were: ${skipped.known}.`,
      isMoved && "They are now in order, oldest first.",
      filled > 0 && `Given the metrics or traits that they lacked: ${filled}.`,
      skipped.predicted > 0 && `Left out, since they have a prediction: ${skipped.predicted}.`,
      skipped.too_recent > 0 && `Left out, since they are under ${track.retro_days} days old: ${skipped.too_recent}.`,
    );
    const report = (done: string): string =>
      blocks(
        lines(understood, `${done} ${plural(added, "post")} to ${path}.`, details),
        describeWhatWorks(found, track.metric),
      );
    return {
      path,
      data: {
        understood,
        track: track.name,
        metric: track.metric,
        added,
        skipped,
        total: values.length,
        median: middle,
        ...found,
      },
      text: blocks(report("Added"), `Next: ${commandOn(project, track.name, "score SCRIPT")}, for the post to come.`),
      preview: report("This would add"),
      findings,
    };
  },
});

/** An export belongs on its own platform's track. */
function refuseOtherPlatform({ tracks }: Project, usual: TrackState, source: string, platform: string): void {
  const own = tracks.find((track) => platformsIn(track.platform).includes(platform));
  if (usual.platform ? !isElsewhere(usual, platform) : !own) return;
  const message = `${source} is from ${platform}, and the track ${usual.name} is ${usual.platform ? `for ${usual.platform}` : "not"}.`;
  const fix = own
    ? `Run it again with --track ${shellWord(own.name)}.`
    : `Add a track with \`onrecord forecast setup --track ${platform} --form FORM\`, and run it again with --track ${platform}.`;
  throw new Refusal("other-platform", message, fix);
}

function isInDateOrder(posts: readonly PastPost[]): boolean {
  const dates = posts.map(({ published = "" }) => published);
  const sorted = dates.toSorted();
  return new Set(dates).size > 1 && [sorted, sorted.toReversed()].some((order) => order.join() === dates.join());
}

/**
 * A post keeps its first numbers, which are the nearest to a retro's day, and is given the metrics and traits that it
 * lacks. Rows that look alike are paired off one by one, those with the same numbers first. `inOrder` has the post that stands for each row.
 */
function mergeInto(
  kept: readonly PastPost[],
  posts: readonly PastPost[],
): { added: PastPost[]; filled: number; inOrder: PastPost[] } {
  const keyOf = ({ metric, id, title, published, value }: PastPost): string =>
    JSON.stringify([metric, id ?? [published, title ?? value]]);
  const sizeOf = ({ traits, metrics = {} }: PastPost): number =>
    Object.keys(traits).length + Object.keys(metrics).length;
  const unpaired = new Map<string, PastPost[]>();
  for (const post of kept) if (!unpaired.get(keyOf(post))?.push(post)) unpaired.set(keyOf(post), [post]);
  let filled = 0;
  const inOrder: PastPost[] = [];
  const added = posts.filter((post) => {
    const alike = unpaired.get(keyOf(post)) ?? [];
    const same = alike.findIndex(({ metrics = {} }) =>
      Object.entries(metrics).every(([name, value]) => post.metrics?.[name] === value),
    );
    const [known] = alike.splice(Math.max(same, 0), 1);
    inOrder.push(known ?? post);
    if (!known) return true;
    const before = sizeOf(known);
    known.traits = { ...post.traits, ...known.traits };
    known.metrics = { ...post.metrics, ...known.metrics };
    if (sizeOf(known) > before) filled++;
    return false;
  });
  return { added, filled, inOrder };
}
