import { describe, expect, it } from "vitest";
import { Pen } from "../../../src/app/report/pen.ts";
import { planOutcomes } from "../../../src/app/report/plan-charts.ts";
import { against, errorGap, offBy, shortRatio } from "../../../src/app/report/wording.ts";
import { calibrate } from "../../../src/stats/calibrate.ts";
import { describeBias } from "../../../src/stats/interpret.ts";
import { worstMiss } from "../../../src/stats/misses.ts";
import { workspaceWith } from "../../support/sandbox.ts";
import { closeBet, openBet, pageOf, post, startChannel } from "./support.ts";

describe("only the sections in use", () => {
  it("tells an empty workspace how to start", async () => {
    const page = await pageOf(await workspaceWith());
    expect(page.sections).toEqual(["answers", "due"]);
    expect(page.section("answers")).toMatch(/Nothing to report yet.*Type in Claude Code \/onrecord:forecast/);
    expect(page.words).not.toMatch(/NaN|undefined|invented|baseline/);
  });

  it("shows a founder no posts", async () => {
    const box = await workspaceWith();
    await openBet(box, "Webinar");
    const page = await pageOf(box);
    expect(page.sections).toEqual(["answers", "due", "bets", "week"]);
    expect(page.words).not.toMatch(/What works|Claude and|\bposts?\b/);
  });

  it("shows a creator no bets, and no forecasts before the first", async () => {
    const box = await workspaceWith();
    await startChannel(box);
    expect((await pageOf(box)).sections).toEqual(["answers", "due", "works"]);
    await post(box, "First", 900);
    const page = await pageOf(box);
    expect(page.sections).toEqual(["answers", "due", "works", "tracks", "week"]);
    expect(page.section("answers")).toContain("Too early to say. It takes 10 results, and you have none yet.");
  });
});

it("says what calibration says, explains the baseline first, and names the worst miss", async () => {
  const box = await workspaceWith();
  await startChannel(box);
  for (let n = 0; n < 20; n++)
    await post(box, `Post ${n}`, 9000, n === 4 ? 300 : 700 + ((n * 70) % 300), { "claude-estimate": 1000 });
  const page = await pageOf(box);
  const [track] = (await box.ok("calibration")).tracks;
  expect(track.standing).toBe("worse");
  expect(page.section("answers")).toContain(
    `No. Over 20 results, you had ${errorGap(track.skill.value)} the baseline.`,
  );
  expect(page.section("answers")).toMatch(/You aim high\. (Results come in about \d+% below|Your estimates are about)/);
  expect(page.words.slice(page.words.indexOf("baseline"))).toMatch(/^baseline\. It is what your past results alone/);
  expect(page.section("tracks")).toMatch(/You, Claude and the baseline.* You .* Claude .* Baseline The naive guess/);
  expect(page.section("answers")).toContain(track.side_by_side.verdict);
  expect(page.section("tracks")).toContain("Your worst miss: Post 4. You said 9,000 and it got 300 views, 97% below");
  expect(page.words.indexOf("Brier")).toBeGreaterThan(page.words.indexOf("The statistics behind this"));
});

it("shows the effects and the best and worst posts that `forecast lessons` finds", async () => {
  const box = await workspaceWith();
  const rows = Array.from({ length: 40 }, (_, at) => {
    const views = 800 + ((at * 370) % 500);
    return at % 4 === 0 ? `Recipe w${at},${4 * views}\n` : `Video w${at},${views}\n`.replace("Video ", "");
  });
  box.write({ "earlier.csv": `Title,Views\n${rows.join("")}` });
  await box.ok("forecast", "setup", "--track", "videos", "--form", "opinion-video");
  await box.ok("forecast", "history", "earlier.csv", "--age", "3", "--oldest-first");
  const [page, { effects, best, worst }] = [await pageOf(box), await box.ok("forecast", "lessons")];
  const [{ ratio, interval }] = effects;
  expect(page.section("answers")).toMatch(/Posts with “recipe” in the title do better/i);
  expect(page.row("works", "in the title")).toContain(
    `${shortRatio(ratio)} 10 posts · likely ${interval.map(shortRatio).join(" to ")}`,
  );
  const [, from, to, dot] = /--from:([\d.]+)%;--to:([\d.]+)%"><\/i><i class="dot" style="--from:([\d.]+)/
    .exec(page.source)
    .map(Number);
  expect([50, from, dot, to, 100]).toEqual([50, from, dot, to, 100].toSorted((a, b) => a - b));
  for (const { title } of [...best, ...worst]) expect(page.section("works")).toContain(title);
});

it("reviews at least a week, and goes back to the last saved review", async () => {
  const box = await workspaceWith();
  const path = await openBet(box, "Webinar");
  await box.ok("review", "--save", "--next", "Call three members");
  box.passDays(2);
  await closeBet(box, path, 1);
  box.passDays(20);
  const week = /chose to do this next: Call three members Lost Webinar 12 Mar 2026 1 new accounts.*You gave it 80%/;
  expect((await pageOf(box)).section("week")).toMatch(week);
  await openBet(box, "Trade fair");
  await box.ok("review", "--save");
  expect((await pageOf(box)).section("week")).toMatch(/From 25 Mar 2026 to 1 Apr 2026\. Started Trade fair/);
});

it("words a ratio so that it can be pictured", () => {
  expect([36.82, 1.4, 0.45, 0.004].map(describeBias)).toEqual([
    "Results come in at about 37 times your estimates",
    "Results come in about 40% above your estimates",
    "Results come in about 55% below your estimates",
    "Your estimates are about 250 times your results",
  ]);
  expect([0, 0.001, 1, 5.55].map((ratio) => against(ratio, "it"))).toEqual([
    "100% below it",
    "99% below it",
    "the same as it",
    "5.5 times it",
  ]);
  expect([0, 0.25, 1.01, 6.17].map(offBy)).toEqual(["Too high", "4× too high", "Spot on", "6.2× too low"]);
  expect([0.43, 0, -0.2, -4].map(errorGap)).toEqual([
    "43% less error than",
    "as much error as",
    "20% more error than",
    "5 times as much error as",
  ]);
});

it("takes the worst miss in either direction, and none from a late reading or a likely result", () => {
  const worstOf = (...calls: object[]) => {
    const forecasts = calls.map((call, at) => ({ path: `${at}`, title: "", odds: [1, 3], outcome: 1, ...call }));
    return worstMiss(calibrate({ name: "", leftOut: [], forecasts }))?.path;
  };
  expect(worstOf({ estimate: 100, actual: 400 }, { estimate: 100, actual: 10 })).toBe("1");
  expect(worstOf({ estimate: 100, actual: 400 }, { estimate: 1, actual: 900, unlike: "result" })).toBe("0");
  expect(worstOf({ odds: [1, 9], outcome: 0 }, { outcome: 0 }, {})).toBe("0");
  expect([worstOf({}, {}), worstOf({ estimate: 1200, actual: 1240 })]).toEqual([undefined, undefined]);
});

it.each([[[0]], [[0, 0, 7]], [[1000]], [[3, 2e9]], [[-40, 900]], [[-5, -300]], [[-5, 0]], [[0.002, 0.04]]])(
  "gives %j an axis that rises and holds every point",
  (actuals) => {
    const forecasts = actuals.map((actual) => ({ path: "", title: "", odds: [1, 1, 1], outcome: 0, actual }));
    const pen = new Pen({ hide: String, records: { titleOf: String, canOpen: () => false } } as never, "");
    const { ticks = [], points = [] } = planOutcomes(calibrate({ name: "", leftOut: [], forecasts }), pen) ?? {};
    const marks = ticks.map(({ value }) => value);
    expect(new Set(marks).size).toBeGreaterThan(1);
    expect(marks).toEqual(marks.toSorted((a, b) => a - b));
    expect(points.filter(({ actual }) => actual >= Math.min(...marks) && actual <= Math.max(...marks))).toHaveLength(
      actuals.length,
    );
  },
);
