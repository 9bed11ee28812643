import { plural } from "../../../base/text/words.ts";
import { formatAmount, formatPercent } from "../../../stats/format.ts";
import type { ScoredBy } from "../predictions/facts.ts";
import type { Language } from "../predictions/headings.ts";
import { bucketLabels } from "../tracks/buckets.ts";
import { describeConfidence } from "../tracks/confidence.ts";
import { describeAges } from "../tracks/like-for-like.ts";
import type { StatedCall } from "./state-call.ts";

const ENGLISH = {
  why: "Why",
  you: "You",
  baseline: "Baseline",
  anchorColumns: ["Post", "Composite"],
  noNumber: "You: no number was given, so the baseline's odds stand as yours",
  noBaseline: "Baseline: no result to go on",
  reconstructed: "Reconstructed: results had been seen, so this sets the baseline and is never graded.",
  buckets: bucketLabels,
  ages: describeAges,
  baselineFrom: (n: number) => `Baseline, from ${n > 0 ? plural(n, "result") : "your typical result"}`,
  call(who: string, { estimate, interval }: Omit<StatedCall, "odds">) {
    const range = interval ? `, and 80% from ${interval.map(formatAmount).join(" to ")}` : "";
    return estimate === undefined ? `${who}: odds only` : `${who}: about ${formatAmount(estimate)}${range}`;
  },
  composite: (score: number | undefined, outOf: number, rubric: string, by: ScoredBy = "self") =>
    `Composite: ${score} of ${outOf} on rubric ${rubric} (${by === "self" ? "self-scored, not blind" : by})`,
  overruled: (dimension: string, blind: number, own: number) => `Overruled: ${dimension} from ${blind} to ${own}`,
  trackRecord: (confidence: Parameters<typeof describeConfidence>[0]) =>
    `Track record: ${describeConfidence(confidence)}`,
  replaces: (version: number, changed: number | undefined) =>
    `This replaces v${version}, and is graded if it was sealed before publishing.${changed === undefined ? "" : ` ${changed}% of the script changed.`}`,
};

const SCORED_BY: Record<ScoredBy, string> = { blind: "盲评", mixed: "盲评，有改判", self: "自评，非盲评" };

const CHINESE: typeof ENGLISH = {
  why: "理由",
  you: "你",
  baseline: "基线",
  anchorColumns: ["作品", "综合分"],
  noNumber: "你：没有给出数字，以基线的概率为准",
  noBaseline: "基线：还没有可依据的结果",
  reconstructed: "事后补记：写下时已看过数据，所以只计入基线，不评分。",
  buckets(edges) {
    const amounts = edges.map(formatAmount);
    const from = amounts.map((low, at) => (at + 1 < amounts.length ? `${low} 到 ${amounts[at + 1]}` : `${low} 及以上`));
    return [`不到 ${amounts[0]}`, ...from];
  },
  ages({ basis, age_ratio = 1 }, { retro_days }) {
    const scaled = age_ratio < 1 ? `已按 ${age_ratio < 0.01 ? "不到 1%" : formatPercent(age_ratio)} 折算` : undefined;
    if (basis !== "lifetime") return basis === "scaled" && scaled ? `基线中的累计数据${scaled}` : undefined;
    return `基线来自累计数据${scaled ? `（${scaled}）` : ""}，而这条按第 ${retro_days} 天的数据评分，所以实际多半更低`;
  },
  baselineFrom: (n) => `基线（依据${n > 0 ? ` ${n} 条结果` : "你的日常水平"}）`,
  call(who, { estimate, interval }) {
    const range = interval ? `，80% 区间为 ${interval.map(formatAmount).join(" 到 ")}` : "";
    return estimate === undefined ? `${who}：只给了概率` : `${who}：约 ${formatAmount(estimate)}${range}`;
  },
  composite: (score, outOf, rubric, by = "self") => `综合分：${score} / ${outOf}，评分表 ${rubric}（${SCORED_BY[by]}）`,
  overruled: (dimension, blind, own) => `改判：${dimension} 由 ${blind} 改为 ${own}`,
  trackRecord: ({ scored, typical_miss }) =>
    `过往记录：已评分 ${scored} 条${typical_miss ? `，估计通常相差 ${typical_miss} 倍` : ""}`,
  replaces: (version, changed) =>
    `本版取代 v${version}，在发布前封存才参与评分。${changed === undefined ? "" : `稿子改动了 ${changed}%。`}`,
};

/** What a prediction says around the user's own words. No reader takes a figure from these: the fields hold them. */
export const WORDS: Readonly<Record<Language, typeof ENGLISH>> = { en: ENGLISH, zh: CHINESE };
