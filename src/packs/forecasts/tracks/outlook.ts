import type { Finding } from "../../../base/findings.ts";
import { type Baseline, forecastBaseline } from "../../../stats/baseline/forecast.ts";
import { round } from "../../../stats/summarise.ts";
import { VIEWS_CHANGED_ON, viewsAcrossChange } from "../metrics/youtube/notices.ts";
import type { Scores } from "../predictions/facts.ts";
import type { Project, TrackState } from "../project.ts";
import { compositeNow } from "../rubrics/current.ts";
import { compositeOf, outOf } from "../rubrics/rubric.ts";
import { type Buckets, bucketsFor } from "./buckets.ts";
import { type Confidence, confidenceOf } from "./confidence.ts";
import { historyPath, knownResults } from "./history.ts";
import { type Ages, likeForLike } from "./like-for-like.ts";

/** A graded post to compare with. Its composite is under the present rubric. */
interface Anchor {
  path: string;
  title: string;
  composite?: number;
  /** The earlier version that its composite is from, when it has none under the present one. */
  rubric?: string;
  actual: number;
}

/** What is known before any judgement is added. */
export interface Outlook extends Buckets {
  baseline: Baseline;
  ages: Ages;
  odds: number[];
  composite?: number;
  anchors: Anchor[];
  confidence: Confidence;
  /** Why the baseline may mislead. */
  findings: Finding[];
}

interface ComingPost {
  scores?: Scores;
  traits?: Record<string, string>;
  title?: string;
  length: number;
  /** In place of the track's own. */
  edges?: readonly number[];
}

const NEAR = 0.5;
const [LEAST_ANCHORS, MOST_ANCHORS] = [2, 4];
const SIMILAR_LENGTH = 0.2;
/** Older results weigh too little in the baseline to be worth a warning. */
const RECENT_RESULTS = 25;

export function outlookFor(project: Project, track: TrackState, post: ComingPost): Outlook {
  const { results: history, ages } = likeForLike(knownResults(project, track), track);
  const values = history.map(({ value }) => value);
  const buckets: Buckets = post.edges ? { edges: post.edges, basis: "the given edges" } : bucketsFor(track, values);
  const baseline = forecastBaseline(history, { traits: post.traits, title: post.title, typical: track.typical });
  const composite = compositeOf(track.rubric, post.scores);
  const days = [...history.slice(-RECENT_RESULTS).map(({ on }) => on), project.catalog.today];
  const platform = track.platform ?? track.predictions.findLast(({ url }) => url)?.url;
  // The first prediction after the change brought the warning, and each later one would only repeat it.
  const isTold = track.predictions.some(({ on = "" }) => on >= VIEWS_CHANGED_ON);
  return {
    ...buckets,
    baseline,
    ages,
    odds: baseline.odds(buckets.edges, buckets.prior),
    composite,
    anchors: anchorsFor(project, track, composite, post.length),
    confidence: confidenceOf(track.graded),
    findings: isTold ? [] : viewsAcrossChange(historyPath(track.name), platform, track.metric, days),
  };
}

/** The nearest in score, with those of like length first among the near. Without scores, the latest. */
function anchorsFor({ catalog }: Project, track: TrackState, composite: number | undefined, length: number): Anchor[] {
  const scored = compositeNow(catalog, track.rubric);
  const outOfTen = 10 / outOf(track.rubric);
  const ranked = track.graded.toReversed().map((past) => {
    const { composite: own, rubric } = scored(past);
    const gap =
      own === undefined || composite === undefined ? Number.MAX_VALUE : round(outOfTen * Math.abs(own - composite), 2);
    const isAlike = gap <= NEAR && Math.abs((past.scriptLength ?? 0) - length) <= SIMILAR_LENGTH * length;
    return {
      gap,
      isAlike,
      anchor: { path: past.path, title: past.title, composite: own, rubric, actual: past.result.value },
    };
  });
  return ranked
    .sort((a, b) => Number(b.isAlike) - Number(a.isAlike) || a.gap - b.gap)
    .filter(({ gap }, at) => at < (gap <= NEAR ? MOST_ANCHORS : LEAST_ANCHORS))
    .map(({ anchor }) => anchor);
}
