import { AMOUNT, plainText } from "./amounts.ts";
import type { Labels } from "./labels.ts";

const METRICS: Readonly<Record<string, string>> = {
  "likes+saves": "点?赞 ?[+与和]? ?收?藏|likes ?(?:\\+|and|&) ?saves",
  views: "播放|阅读|浏览|观看|views|plays|reads",
  impressions: "曝光|展现|impressions",
  likes: "点赞|likes",
  saves: "收藏|saves",
};
const ANY_METRIC = new RegExp(`(${Object.values(METRICS).join(")|(")})`, "i");
const ABOUT_BUCKETS = /bucket|概率|distribution|中枢|estimate/i;
/** A bucket's label or table header, and the word after a number. A remark about the post does not count. */
const NAMING = new RegExp(
  `^\\|.*|^#.*|^[^:]*(?=:)|(?<=: ?)\\p{L}+(?= ?[<>~]?\\d)|${AMOUNT} ?次?\\p{L}[\\p{L}+]*`,
  "gu",
);

/** What the buckets count. Views, unless the prediction says otherwise. */
export function readMetric(head: string, label: Labels): string {
  const stated = label("目标指标", "预测指标", "预测目标", "主指标", "target metric", "metric") ?? "";
  const lines = head
    .split("\n")
    .filter((line) => ABOUT_BUCKETS.test(line))
    .map((line) => plainText(line.slice(0, 300)))
    .filter((line) => ANY_METRIC.test(line));
  const said = [stated, ...lines.flatMap((line) => line.match(NAMING) ?? [])].join("\n");
  const found = ANY_METRIC.exec(said)?.slice(1).findIndex(Boolean) ?? -1;
  return Object.keys(METRICS)[found] ?? "views";
}
