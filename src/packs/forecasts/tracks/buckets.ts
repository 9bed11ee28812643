import { formatAmount, twoDigits } from "../../../stats/format.ts";
import { median, quantile } from "../../../stats/summarise.ts";
import type { TrackState } from "../project.ts";
import type { Form } from "./config.ts";

export interface Buckets {
  edges: readonly number[];
  /** The odds to start from when there is no result to go on. */
  prior?: readonly number[];
  /** Where the edges came from, as a phrase. */
  basis: string;
}

const VIDEO = { edges: [100, 1000, 10_000, 100_000], prior: [30, 40, 20, 8, 2] };
const TEXT = { edges: [50, 500, 5000, 50_000], prior: [25, 40, 25, 8, 2] };
const SMALL = { ...VIDEO, edges: [30, 300, 3000, 30_000] };
const FIRST: Readonly<Record<Form, Omit<Buckets, "basis">>> = {
  "opinion-video": VIDEO,
  "long-essay": TEXT,
  "short-text": TEXT,
  "tutorial-builder": TEXT,
  podcast: SMALL,
  ad: SMALL,
  other: VIDEO,
  mixed: VIDEO,
};
const RATIOS = [0.3, 1, 3, 10];
const PERCENTILES = [0.3, 0.6, 0.85, 0.95];
const PERCENTILES_FROM = 10;
const RECENT = 50;

/** `values` are the track's past results, oldest first. */
export function bucketsFor(track: TrackState, values: readonly number[]): Buckets {
  if (track.edges) return { edges: distinct(track.edges), basis: "the track's settings" };
  // The notes often keep the buckets of the very first post, so they count only if the last prediction used them.
  const noted = track.rubric.edges;
  const lastUsed = track.predictions.findLast(({ legacy, edges }) => legacy && edges)?.edges;
  if (noted && (lastUsed ? `${lastUsed}` === `${noted}` : values.length === 0)) {
    return { edges: noted, prior: VIDEO.prior, basis: "your rubric notes" };
  }
  const recent = values.slice(-RECENT);
  if (recent.length >= PERCENTILES_FROM) {
    const percentiles = PERCENTILES.map((level) => quantile(recent, level));
    const edges = roundEdges(percentiles, recent);
    if (edges.length > 2) return { edges, basis: `percentiles of your last ${recent.length} results` };
  }
  const usual = recent.length > 0 ? median(recent.slice(recent.length < 5 ? -3 : 0)) : track.typical;
  if (usual === undefined) return { ...FIRST[track.form], basis: "a new account's usual range" };
  // A usual result of 0 is taken as 3, which makes the lowest edge 1.
  const multiples = RATIOS.map((ratio) => ratio * (Math.abs(usual) || 3));
  return { edges: roundEdges(multiples, recent), basis: `multiples of your usual ${formatAmount(usual)}` };
}

/** Two significant digits, whole for counts, and no bucket below the lowest possible result. */
function roundEdges(edges: readonly number[], values: readonly number[]): number[] {
  const areCounts = values.length > 0 && values.every(Number.isInteger);
  const canBeNegative = values.some((value) => value < 0);
  const rounded = edges.map((edge) => twoDigits(edge)).map((edge) => (areCounts ? Math.ceil(edge) : edge));
  return distinct(rounded.filter((edge) => canBeNegative || edge > 0));
}

function distinct(edges: readonly number[]): number[] {
  return [...new Set(edges)].sort((a, b) => a - b);
}

/** `under 100`, `100 to 1,000`, `1,000 or more` */
export function bucketLabels(edges: readonly number[]): string[] {
  const amounts = edges.map(formatAmount);
  return [
    `under ${amounts[0]}`,
    ...amounts.map((low, at) => (at + 1 < amounts.length ? `${low} to ${amounts[at + 1]}` : `${low} or more`)),
  ];
}
