import type { ParsedRecord } from "../../../core/records/parse-record.ts";
import type { OutcomeParts } from "../../../core/seals/divide-body.ts";
import { slugify } from "../../../core/text/words.ts";
import type { Forecast, Header } from "../predictions/facts.ts";
import { dateIn } from "./amounts.ts";
import { type Labels, labelsIn, withoutRemark } from "./labels.ts";
import { readEstimate, readOdds } from "./read-odds.ts";
import { readScores } from "./read-scores.ts";

const AFTER_THE_FACT = /reconstruct|not (a )?blind|non[-_ ]?blind|非盲|补登|不计入|已[见看]|data[_ ]seen|\bseen\b/i;
const MARKED_HEADING = /^#{1,2} .*(?:[(（[—|] ?(reconstructed|not blind|补登|非盲))/im;
const MARKED_LINE = /^[^\p{L}|\n]*(reconstructed retro|(此为)?补登)/imu;
const BUCKET_LINE = /bucket|概率分布|distribution|中枢|目标指标|target metric/i;
const TITLE_TAG =
  /^(预测(日志)?|prediction( log)?) ?[—–:：-]+ ?| ?[—–-]+ ?(预测(日志)?|prediction( log)?)([(（].*)?$/gi;

/** The header of a prediction with no frontmatter of ours, in whichever of its many layouts. */
export function readLegacyHeader(record: ParsedRecord, { head, outcome }: OutcomeParts): Header {
  const label = labelsIn(head);
  const word = (...names: string[]): string | undefined => label(...names)?.split(/[\s(（]/, 1)[0] || undefined;
  const published = ["published at", "发布时间", "发布日期"];
  const script = label("script path", "稿件路径");
  return {
    legacy: true,
    title: label("title", "标题") ?? record.title.replace(TITLE_TAG, ""),
    topic: word("article id"),
    track: slugify(word("format") ?? "") || undefined,
    metric: metricOf(head),
    script: script && (/^.*?\.md/.exec(script)?.[0] ?? withoutRemark(script)),
    notBlind: whyNotBlind(head, outcome, label),
    publishedOn: dateIn(label(...published) ?? labelsIn(outcome)(...published)),
    platform: word("platform", "平台")?.toLowerCase(),
    url: /https?:\/\/[^\s)>（）]+/.exec(label("url", "发布链接", "链接") ?? "")?.[0],
    platformId: /^[\w:-]{5,}$/.exec(word("platform id", "aweme id", "note id", "video id") ?? "")?.[0],
  };
}

/** What the first part of such a file predicts, or a revision of it. What a part does not say is left out. */
export function readLegacyForecast(text: string): Forecast {
  const label = labelsIn(text);
  const { edges, odds, problem } = readOdds(text);
  const selfScored = /self/i.test(label("blindscored by") ?? "");
  return {
    on: dateIn(label("预测时间", "predicted at", "重判时间", "created", "date")),
    scriptHash: /[\da-f]{12}/.exec(label("script hash") ?? "")?.[0],
    rubric: /v\d+(\.\d+)?/.exec(label("rubric version") ?? "")?.[0],
    scores: readScores(text),
    scoredBy: selfScored ? "self" : undefined,
    edges,
    odds,
    estimate: readEstimate(text),
    unreadable: problem,
  };
}

function metricOf(head: string): string {
  const said = head
    .split("\n")
    .filter((line) => BUCKET_LINE.test(line))
    .join("\n");
  if (/赞 ?[+＋]? ?收?藏|likes ?\+ ?saves/i.test(said)) return "likes+saves";
  return /曝光|impressions/i.test(said) && !/播放|阅读|浏览|views/i.test(said) ? "impressions" : "views";
}

/** Only marks about this record count: its anchors may well be reconstructed ones. */
function whyNotBlind(head: string, outcome: string, label: Labels): string | undefined {
  const status = label("blind status", "预测时数据状态", "data status at prediction time", "数据状态") ?? "";
  const isSeen = !/^[^\p{L}]*(blind|盲|confirmed|no data|未)/iu.test(status) && AFTER_THE_FACT.test(status);
  const isBackFilled = /reconstruct|补登/i.test(`${label("prediction basis")} ${label("预测时间", "predicted at")}`);
  if (isSeen || isBackFilled || MARKED_HEADING.test(head) || MARKED_LINE.test(head)) {
    return "it says that it was written after the results were known";
  }
  const warning = /\*\*Integrity warning:?\*\*(?![:： ]*(none|无|n\/a))/i.test(head + outcome);
  return warning ? "it carries an integrity warning" : undefined;
}
