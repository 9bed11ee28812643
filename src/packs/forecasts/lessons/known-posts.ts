import { readWorkspaceText } from "../../../records/read-record.ts";
import type { Post } from "../../../stats/lessons/groups.ts";
import { partsOf } from "../predictions/inspect.ts";
import type { Project, TrackState } from "../project.ts";
import { type KnownResult, knownResults, type PastPost } from "../tracks/history.ts";
import type { Metrics } from "../tracks/metric.ts";

export type KnownPost = KnownResult & Post & { metrics: Metrics };

/** Every result of a track with all its numbers, oldest first. `imported` stands in for the history file. */
export function knownPosts(project: Project, track: TrackState, imported?: readonly PastPost[]): KnownPost[] {
  return knownResults(project, track, track.metric, imported).map((result) => {
    const own = result.metrics ?? (result.path === undefined ? {} : retroMetrics(project, result.path));
    const metrics = { [track.metric]: result.value, ...own };
    return { ...result, metrics, seconds: lengthOf(metrics) };
  });
}

/** The last reading of each. */
function retroMetrics({ catalog }: Project, path: string): Metrics {
  const { outcome } = partsOf({ body: readWorkspaceText(catalog.workspace.root, path) ?? "" });
  const items = [...outcome.matchAll(/^- ([a-z][a-z\d_]*): (-?\d+(?:\.\d+)?)$/gm)];
  return Object.fromEntries(items.map(([, name, value]) => [name, Number(value)]));
}

/** An export without the length may still give the time watched, and its share of the whole. */
function lengthOf({ duration_seconds, average_view_seconds, average_viewed }: Metrics): number | undefined {
  return (
    duration_seconds || (average_view_seconds && average_viewed ? average_view_seconds / average_viewed : undefined)
  );
}
