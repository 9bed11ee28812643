import { addDays } from "../../../base/dates.ts";
import { KnownError, UsageError } from "../../../base/errors.ts";
import type { Finding } from "../../../base/findings.ts";
import { plural, shellWord } from "../../../base/text/words.ts";
import type { VerbContext } from "../../../pack-api/verbs/context.ts";
import type { OptionSpec, VerbInput } from "../../../pack-api/verbs/verb.ts";
import { type Comment, parseComments } from "../lessons/comments.ts";
import { connectYouTube } from "../metrics/youtube/call-api.ts";
import { fetchComments } from "../metrics/youtube/fetch-comments.ts";
import { fetchVideos, videoOf } from "../metrics/youtube/fetch-videos.ts";
import { keepingLimit } from "../metrics/youtube/notices.ts";
import type { Prediction } from "../predictions/list.ts";
import type { Outcome } from "../predictions/record-outcome.ts";
import { openReport, type PostReport } from "../retro/open-report.ts";
import { valueOfMetric } from "../tracks/metric.ts";

export const WANTED_COMMENTS = 20;

export const NUMBER_FLAGS = {
  actual: { about: "The result on the predicted metric: 1200, 1.2w, '12.4k after 5 days'", value: "NUMBER" },
  metric: { about: "Another number to keep, as in likes=40 or ctr=3.1%", value: "NAME=NUMBER", many: true },
  paste: { about: "Numbers as copied or said: '12.4k views after 5 days, CTR 3.1%'", value: "TEXT" },
  report: { about: "A fetcher's report. With no numbers given, the post's own in videos/ is read", value: "FILE" },
  fetch: { about: "Run the fetcher that `forecast fetcher` set, and read its report", reach: "outside" },
  youtube: { about: "Fetch the counts and top comments, with the key in YOUTUBE_API_KEY", reach: "outside" },
  comments: { about: "A file of comments, one a line, as in '12 | TEXT'; - for standard input", value: "FILE" },
  on: { about: "The day on which the numbers were read. By default, today", value: "DAY", type: "past-date" },
} as const satisfies Record<string, OptionSpec>;

type Input = VerbInput<unknown, typeof NUMBER_FLAGS>;

interface Gathered {
  /** Absent when no number was given. */
  outcome?: Outcome;
  comments: Comment[];
  /** What was pasted and not kept, and the terms of what was fetched. */
  findings: Finding[];
}

/** A number that is typed wins over one that is pasted, and that over one that is fetched. */
export async function gatherNumbers(prediction: Prediction, input: Input, context: VerbContext): Promise<Gathered> {
  const { readGiven } = await import("../retro/read-given.ts");
  const given = readGiven(prediction.metric, input);
  const { findings } = given;
  const on = dayRead(prediction, given.days, input.on, (await context.catalog()).today);
  const hasResult = valueOfMetric(prediction.metric, given.metrics) !== undefined;
  const fetched = input.youtube ? await fromYouTube(prediction, context) : undefined;
  if (fetched) findings.push(keepingLimit());
  const isAsked = input.fetch || input.report !== undefined;
  const report = await openReport(prediction, input, context).catch((error) => {
    const isNeeded = input.report !== undefined || !(hasResult || fetched || (prediction.result && !isAsked));
    if (isNeeded || !(error instanceof KnownError)) throw error;
    findings.push({ severity: "warning", code: error.code, path: prediction.path, message: error.message });
    return undefined;
  });
  const reported = report && (isAsked || !(hasResult || fetched)) && isNews(prediction, report) ? report : undefined;
  if (reported) findings.push(...reported.findings);
  const metrics = { ...reported?.metrics, ...fetched?.metrics, ...given.metrics };
  if (reported && valueOfMetric(prediction.metric, metrics) === undefined) {
    const message = `${reported.path} gives no number for ${prediction.metric}.`;
    const fix = `Add it: --report ${shellWord(reported.path)} --actual NUMBER.`;
    throw new UsageError("metric-missing", message, fix, reported.findings);
  }
  const source = fetched ? "YouTube Data API" : (reported?.path ?? (input.paste === undefined ? "typed" : "pasted"));
  const hasNumbers = fetched || Object.keys(metrics).length > 0;
  if (hasNumbers && !fetched && valueOfMetric(prediction.metric, metrics) === undefined) {
    const message = `${prediction.path} predicts ${prediction.metric}, and only ${Object.keys(metrics).join(", ")} could be read.`;
    const fix = "Add it with --actual NUMBER, or give --paste only the numbers, each beside its name.";
    throw new UsageError("metric-missing", message, fix, findings);
  }
  return {
    // A report's day is that of its own numbers, and not of a result that is typed beside it.
    outcome: hasNumbers ? { metrics, source, on: on ?? (hasResult ? undefined : reported?.on) } : undefined,
    comments:
      input.comments === undefined
        ? (fetched?.comments ?? report?.comments.slice(0, WANTED_COMMENTS) ?? [])
        : parseComments(await context.readInput(input.comments)),
    findings,
  };
}

/** A report stays in its folder, so one that was taken before gives only its comments. */
function isNews({ result, reading, metric }: Prediction, report: PostReport): boolean {
  if (result) return false;
  if (!reading?.on || report.on > reading.on) return true;
  return report.on === reading.on && valueOfMetric(metric, report.metrics) !== reading.value;
}

/** "After 5 days" names the day as well as `--on` does. */
function dayRead({ path, publishedOn }: Prediction, days: number | undefined, on: string | undefined, today: string) {
  if (days === undefined) return on;
  const age = `${plural(days, "day")} after publishing`;
  if (!publishedOn) {
    if (on) return on;
    const fix = `Run \`onrecord forecast publish ${shellWord(path)} --on DAY\` first.`;
    throw new UsageError("bad-date", `The numbers are from ${age}, and ${path} does not say when that was.`, fix);
  }
  const day = addDays(publishedOn, days);
  if (day <= today && (on ?? day) === day) return day;
  const problem = day > today ? "which has not come yet" : `and --on says ${on}`;
  const message = `The post went out on ${publishedOn}, so ${age} is ${day}, ${problem}.`;
  throw new UsageError("bad-date", message, "Correct the age, or leave it out and give the day with --on.");
}

async function fromYouTube(prediction: Prediction, { env }: VerbContext) {
  const id = videoOf(prediction);
  const fix = "Give the numbers with --actual, or check the link that `onrecord forecast publish` recorded.";
  if (!id) throw new UsageError("bad-video", `${prediction.path} has no YouTube link.`, fix);
  const youtube = connectYouTube(env);
  const [row] = (await fetchVideos(youtube, [id])).rows;
  if (!row) throw new UsageError("youtube-not-found", `The video ${id} is private or deleted.`, fix);
  const comments = await fetchComments(youtube, id, WANTED_COMMENTS).catch((error) => {
    if (error instanceof UsageError && error.code === "comments-disabled") return [];
    throw error;
  });
  return { metrics: row.metrics, comments };
}
