import { expect, it } from "vitest";
import { judgeResult } from "../../../src/packs/business/bets/judge-result.ts";

const verdictOf = (metric: string, target: string, result: string) =>
  judgeResult({ metric, target, hypothesis: "Members will like it" }, result)?.verdict;

it.each([
  ["sign-ups", "30", "28", "lost"],
  ["sign-ups", "30", "30", "won"],
  ["sign-ups", "30", "0", "lost"],
  ["annual sign-ups", "30", "28 signups", "lost"],
  ["sign-ups", "30 sign-ups", "Only 28 people signed up, close enough", "lost"],
  ["sign-ups", "30", "Sign-ups: 31.", "won"],
  ["sign-ups", "30", "28. Nearly there", "lost"],
  ["sign-ups", "30", "28/30 sign-ups", "lost"],
  ["sign-ups", "30", "28 (target 30)", "lost"],
  ["sign-ups", "30", "28 sign-ups, 2 short", "lost"],
  ["sign-ups", "30", "twenty-eight", "lost"],
  ["sign-ups", "30", "12 sign-ups from 410 members", "lost"],
  ["sign-ups", "30 in 14 days", "31 sign-ups in 12 days", "won"],
  ["sign-ups", "30 by 2026-04-15", "28", "lost"],
  ["sign-ups", "30 sign-ups by April 15", "28", "lost"],
  ["sign-ups", "30+", "30", "won"],
  ["sign-ups", ">= 30", "29", "lost"],
  ["sign-ups", "more than 30", "30", "lost"],
  ["sign-ups", "no fewer than 30", "31", "won"],
  ["sign-ups", "20-30", "24", "won"],
  ["sign-ups", "between 20 and 30", "12", "lost"],
  ["loaves", "1,200", "1.3k loaves", "won"],
  ["revenue", "$2k", "$1,950", "lost"],
  ["revenue", "$2,000", "2150", "won"],
  ["MRR", "$500/month", "$450 per month", "lost"],
  ["refunds", "under 5", "3 refunds", "won"],
  ["refunds", "under 5", "5", "lost"],
  ["refunds", "no more than 5", "5", "won"],
  ["churn", "5% or less", "5.1%", "lost"],
  ["churn", "<5%", "4.2 percent", "won"],
  ["reply time", "under 2 hours", "3 hours", "lost"],
  ["conversion rate", "4%", "3.5%", "lost"],
  ["播放", "至少1万", "8000", "lost"],
  ["bajas", "menos de 5", "3 bajas", "won"],
  ["bajas", "no más de 5", "5", "won"],
  ["ventas", "más de 5", "5 ventas", "lost"],
  ["ventas", "5 o más", "5", "won"],
  ["年付人数", "20", "年付人数24人", "won"],
  ["新订阅", "20", "最终只有12个新订阅", "lost"],
  ["altas anuales", "20", "Solo tuvimos 12 altas anuales", "lost"],
])("%s with a target of %s and a result of %s is %s", (metric, target, result, verdict) => {
  expect(verdictOf(metric, target, result)).toBe(verdict);
});

it.each([
  ["churn", "5%", "3%"],
  ["reembolsos", "5", "3"],
  ["retours", "moins de 5", "3"],
  ["取消订阅", "5", "3"],
  ["年付人数", "20", "24人退款"],
  ["年付人数", "20", "不到24人"],
  ["年付人数", "20", "没有24人"],
  ["年付人数", "20", "10多人"],
  ["cost per lead", "$12", "$9"],
  ["support tickets", "40", "55"],
  ["cancellations", "4", "2"],
  ["unsubscribes", "4", "2"],
  ["Kündigungen", "4", "2"],
  ["typos", "0", "2"],
  ["sign-ups", "30 sign-ups and no refunds", "31"],
  ["sign-ups", "30 sign-ups, 5 of them annual", "31"],
  ["sign-ups", "10% more", "12%"],
  ["sign-ups", "up 10", "12"],
  ["sign-ups", "increase by 10", "12"],
  ["sign-ups", "not over 10", "12"],
  ["sign-ups", "from 20 to 30", "24"],
  ["sign-ups", "about 30", "28"],
  ["sign-ups", "20-30", "35"],
  ["views", "2-3k", "500"],
  ["sign-ups", "30", "about 28"],
  ["sign-ups", "30", "over 28"],
  ["sign-ups", "30", "28+"],
  ["sign-ups", "30", "2 short"],
  ["sign-ups", "30", "Beat it by 2"],
  ["sign-ups", "30", "3 refunds"],
  ["sign-ups", "30", "28%"],
  ["sign-ups", "30", "12 in May, 19 in June"],
  ["sign-ups", "30", "28 sign-ups plus 5 by phone"],
  ["sign-ups", "30", "12 at first, and it ended at a total of 35"],
  ["sign-ups", "30", "From 12 to 35"],
  ["sign-ups", "30", "10 a week"],
  ["sign-ups", "30", "Counted at the till"],
  ["profit", "$100", "-$150"],
  ["revenue", "$2,000", "€1,900"],
  ["revenue", "2000", "2.500"],
  ["conversion", "2.2%", "2,5%"],
  ["conversion", "5%", "0.06"],
  ["reply time", "under 2 hours", "90 minutes"],
  ["rank", "top 3", "2"],
])("%s with a target of %s and a result of %s is left to the user", (metric, target, result) => {
  expect(verdictOf(metric, target, result)).toBeUndefined();
});

it("takes a bare target for no floor when the hypothesis aims lower", () => {
  const terms = { metric: "phone calls", target: "10", hypothesis: "A help page will cut the calls" };
  expect(judgeResult(terms, "6")).toBeUndefined();
});

it("does not guess which way is better in a language whose words it does not know", () => {
  const hypothesis = "Wenn wir die Anleitung ändern, gibt es nicht mehr so viele Beschwerden, und das ist gut";
  expect(judgeResult({ metric: "Beschwerden", target: "5", hypothesis }, "3")).toBeUndefined();
});
