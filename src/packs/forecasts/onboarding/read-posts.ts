import { UsageError } from "../../../base/errors.ts";
import type { Finding } from "../../../base/findings.ts";
import { clip, listSome, plural } from "../../../base/text/words.ts";
import type { VerbContext } from "../../../pack-api/verbs/context.ts";
import { caveatFindings } from "../../../tables/caveat-findings.ts";
import { readTableBytes } from "../../../tables/files/read-bytes.ts";
import type { MetricsOptions, MetricsRow } from "../../../tables/read-metrics.ts";
import { sortOrderOf } from "../../../tables/row-order.ts";
import { connectYouTube } from "../metrics/youtube/call-api.ts";
import { fetchUploadIds, fetchVideos } from "../metrics/youtube/fetch-videos.ts";
import { keepingLimit } from "../metrics/youtube/notices.ts";
import type { PastPost } from "../tracks/history.ts";
import { valueOfMetric } from "../tracks/metric.ts";

const CHANNEL = /^@[^./]+$/;

export const POSTS_ARGUMENT = {
  source: {
    about: "An export or any table; - for pasted text; @HANDLE for a YouTube channel",
    reach: "outside",
    reachIf: CHANNEL,
  },
} as const;

const UPLOADS = 50;
const IN_PLACE_OF_VIEWS = ["impressions", "reach"];

interface PostsOptions extends MetricsOptions {
  /** Columns to keep as traits. */
  by?: readonly string[];
  /** How the caller's user asks for another metric. */
  otherMetric: string;
  /** In a table by day, the day after publishing at which each post is read. */
  atAge?: number;
  /** Nobody chose the metric, so a platform's export that lacks it is read by that platform's own. */
  isMetricOpen?: boolean;
  /** Runs before the metric is looked for, since another platform's export often lacks it. */
  checkPlatform?(platform: string): void;
}

interface Posts {
  posts: PastPost[];
  metric: string;
  platform?: string;
  /** What was made of a table. */
  understood?: string;
  /** The metric by which the rows are ranked, if they are. */
  sortedBy?: string;
  findings: Finding[];
}

/** One result for each post of a table or a channel. A post with no number is left out, never taken for zero. */
export async function readPosts(
  source: string,
  wanted: string,
  { otherMetric, isMetricOpen, checkPlatform, ...options }: PostsOptions,
  context: VerbContext,
): Promise<Posts> {
  const {
    rows,
    platform,
    findings,
    traitsOf,
    describe,
    unread = [],
  } = CHANNEL.test(source) ? await fromChannel(source, context) : await fromTable(source, options, context);
  if (platform) checkPlatform?.(platform);
  const isGiven = (name: string): boolean => rows.some((row) => valueOfMetric(name, row.metrics) !== undefined);
  const metric = [wanted, ...(isMetricOpen && platform ? IN_PLACE_OF_VIEWS : [])].find(isGiven) ?? wanted;
  const posts = rows.flatMap((row): PastPost | [] => {
    const { published, title, id, url, format, age } = row;
    const value = valueOfMetric(metric, row.metrics);
    const traits = { ...(format && { format: format.toLowerCase() }), ...traitsOf?.(row) };
    const metrics = Object.fromEntries(Object.entries(row.metrics).filter(([name]) => name !== metric));
    return value === undefined
      ? []
      : { published, title: title && clip(title, 160), id: id ?? url, metric, value, age, traits, metrics };
  });
  if (posts.length === 0) {
    const found = listSome([...new Set(rows.flatMap((row) => Object.keys(row.metrics)))], 8);
    const others =
      unread.length > 0
        ? ` Its other columns are ${listSome(
            unread.map((name) => clip(name, 40)),
            20,
          )}.`
        : "";
    const fix = `Name its column with --column ${metric}=NAME, or ${otherMetric}.`;
    const message = `The track predicts ${metric}, and ${source} gives ${found || "no numbers"}.${others}`;
    throw new UsageError("metric-missing", message, fix);
  }
  if (posts.length < rows.length) {
    const message = `Left out ${plural(rows.length - posts.length, "row")} with no value for ${metric}.`;
    findings.push({ severity: "warning", code: "no-value", path: source, message });
  }
  const isSortedBy = (name: string): boolean =>
    Boolean(sortOrderOf(rows.map((row) => valueOfMetric(name, row.metrics))));
  const sortedBy = [metric, ...Object.keys(rows[0]?.metrics ?? {})].find(isSortedBy);
  return { posts, metric, platform, findings, understood: describe?.(metric), sortedBy };
}

interface Rows {
  rows: MetricsRow[];
  platform?: string;
  findings: Finding[];
  /** The columns whose names are not known. */
  unread?: readonly string[];
  describe?(metric: string): string;
  traitsOf?(row: MetricsRow): Record<string, string>;
}

async function fromChannel(handle: string, { env }: VerbContext): Promise<Rows> {
  const youtube = connectYouTube(env, "or give a table of the posts in place of the handle.");
  const { rows } = await fetchVideos(youtube, await fetchUploadIds(youtube, handle, UPLOADS));
  return { rows, platform: "youtube", findings: [keepingLimit()] };
}

async function fromTable(
  file: string,
  { by = [], atAge, ...options }: Omit<PostsOptions, "otherMetric">,
  context: VerbContext,
): Promise<Rows> {
  const { readMetrics } = await import("../../../tables/read-metrics.ts");
  const { totalsByPost } = await import("../../../tables/sum-days.ts");
  const bytes = await readTableBytes(file, context);
  const { describeReading } = await import("../../../tables/describe-reading.ts");
  const read = totalsByPost(readMetrics(bytes, options), atAge);
  const { rows, caveats, sheet, platform, unreadColumns: unread } = read;
  const describe = (metric: string): string => describeReading(read, metric);
  const findings = caveatFindings(caveats, file);
  if (by.length === 0) return { rows, platform, findings, describe, unread };
  const table = (await import("../../../tables/read-table.ts")).readTable(bytes, { ...options, sheet });
  const columns = by.map((name) => ({ name: name.toLowerCase(), texts: table.texts(name) }));
  const positions = new Map(table.rowNumbers.map((row, at) => [row, at]));
  const traitsOf = ({ row }: MetricsRow): Record<string, string> => {
    const pairs = columns.map(({ name, texts }) => [name, texts[positions.get(row) ?? -1]?.toLowerCase()]);
    return Object.fromEntries(pairs.filter(([, value]) => value));
  };
  return { rows, platform, findings, describe, unread, traitsOf };
}
