import { sum } from "../../../core/scoring/summarise.ts";
import { unmarked } from "../markdown-table.ts";
import { AMOUNT, amountOf } from "./amounts.ts";

const DASH = " ?(?:[-–—~～]|to|到|至) ?";
const BETWEEN = new RegExp(`(?<![\\w.,])(${AMOUNT})${DASH}(${AMOUNT})`);
const BELOW = new RegExp(`(?:[<＜≤]=?|under|below) ?(${AMOUNT})|(${AMOUNT}) ?以下`, "i");
const ABOVE = new RegExp(`(?:[>＞≥]=?|over|above) ?(${AMOUNT})|(${AMOUNT}) ?(?:\\+|以上)`, "i");
const PERCENT = /(?<![\d.])(\d{1,3}(?:\.\d+)?) ?[%％]/;
const CHANCE = new RegExp(`[-–—~～]? ?${PERCENT.source}`);
const ESTIMATE = new RegExp(
  `(?:中枢(?:点?估计|值)?|(?:central|point) estimate|cent(?:er|re)|midpoint|median)[ *\`:：=~≈约]*(${AMOUNT})(?:${DASH}(${AMOUNT}))?`,
  "i",
);
/** Writers round, and some then fail to add up. */
const TOTAL_SLACK = 5;

interface Bucket {
  /** As written: in `5-30w` the unit of the high end may belong to both. */
  low?: string;
  high?: string;
  chance?: number;
}

interface LegacyOdds {
  edges?: number[];
  odds?: number[];
  /** A clause that says why odds that are there cannot be used. */
  problem?: string;
}

/** The first run of bullets or table rows that gives a chance to each of several neighbouring ranges. */
export function readOdds(text: string): LegacyOdds {
  let problem: string | undefined;
  for (const run of runsOf(text, ({ chance }) => chance !== undefined)) {
    const edges = edgesOf(run);
    const odds = run.map(({ chance = 0 }) => chance);
    if (edges && Math.abs(sum(odds) - 100) <= TOTAL_SLACK) return { edges, odds };
    problem ??= edges ? `its odds total ${sum(odds)}%` : "its buckets overlap or leave a gap";
  }
  return { problem };
}

/** The same for ranges with no chances, as in the bucket table of a rubric. */
export function readEdges(text: string): number[] | undefined {
  return text
    .split(/\n{2,}/)
    .flatMap((block) => runsOf(block, () => true))
    .map(edgesOf)
    .find((edges) => edges && edges.length > 1);
}

/** A range counts as its geometric middle. */
export function readEstimate(text: string): number | undefined {
  const [, first, second] = ESTIMATE.exec(text) ?? [];
  const [low, high] = [amountOf(first), amountOf(second)];
  if (low === undefined || high === undefined) return low;
  const scaled = amountOf(`${first}${unitOf(second)}`);
  return Math.round(Math.sqrt((scaled !== undefined && scaled < high ? scaled : low) * high));
}

/** Each run is lowest bucket first. */
function runsOf(text: string, counts: (bucket: Bucket) => boolean): Bucket[][] {
  const runs: Bucket[][] = [[]];
  for (const piece of text.split(/\n+|[;；]| \/ /)) {
    const bucket = piece.length < 400 && /\d/.test(piece) ? bucketIn(piece) : undefined;
    if (bucket && counts(bucket)) runs.at(-1)?.push(bucket);
    else if (runs.at(-1)?.length) runs.push([]);
  }
  return runs.filter((run) => run.length > 1).map((run) => (run[0]?.high === undefined ? run.toReversed() : run));
}

function bucketIn(line: string): Bucket | undefined {
  const plain = unmarked(line.replace(/^> (?=[-*|])/, "")).replace(/[-=]>/g, " ");
  if (/^\W*(如果|若|if\b)/i.test(plain)) return undefined;
  const percent = PERCENT.exec(plain);
  const chance = percent ? Number(percent[1]) : undefined;
  const rest = plain.replace(CHANCE, " | ").replace(ESTIMATE, "");
  const [first] = [BETWEEN, BELOW, ABOVE]
    .flatMap((pattern) => {
      const match = pattern.exec(rest);
      return match ? { pattern, match } : [];
    })
    .sort((a, b) => a.match.index - b.match.index);
  if (!first) return undefined;
  const [, one, other] = first.match;
  if (first.pattern === BETWEEN) return { low: one, high: other, chance };
  return first.pattern === BELOW ? { high: one ?? other, chance } : { low: one ?? other, chance };
}

const unitOf = (amount = ""): string => amount.replace(/[\d., ]/g, "");

function edgesOf(run: readonly Bucket[]): number[] | undefined {
  const edges: number[] = [];
  for (const [at, { low, high }] of run.slice(1).entries()) {
    const top = amountOf(run[at]?.high) ?? Number.NaN;
    const starts = [amountOf(low), amountOf(`${low}${unitOf(high)}`)];
    // `100-999` meets `1,000-9,999`.
    const met = starts.find((start) => start === top || start === top + 1);
    // Where a bucket leaves an end open, its neighbour gives it: `>100w` is followed by `>150w`.
    const edge = low === undefined ? amountOf(run[at]?.high) : run[at]?.high === undefined ? amountOf(low) : met;
    if (edge === undefined || edge <= (edges.at(-1) ?? 0)) return undefined;
    edges.push(edge);
  }
  return edges;
}
