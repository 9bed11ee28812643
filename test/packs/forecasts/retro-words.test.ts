import { describe, expect, it } from "vitest";
import { readGiven } from "../../../src/packs/forecasts/retro/read-given.ts";
import { readMetrics } from "../../../src/tables/read-metrics.ts";
import { creator, predict, refusal, SCRIPT } from "./support.ts";

const DOUYIN = "播放 45，点赞 1，完播率 14.79%，2s跳出率 40.36%，平均播放时长 11s";
const DOUYIN_READ = { views: 45, likes: 1, completion_rate: 0.1479, bounce_rate_2s: 0.4036, average_view_seconds: 11 };

describe("numbers as people give them", () => {
  it.each<[string, object, number?]>([
    [DOUYIN, DOUYIN_READ],
    ["播放45 点赞1 完播率14.79% 2s跳出率40.36% 平均播放时长11s", DOUYIN_READ],
    ["播放 45\n点赞 1\n完播率 14.79%\n2s 跳出率：40.36%\n平均播放时长 11秒", DOUYIN_READ],
    ["播放量\n45\n2s跳出率\n40%", { views: 45, bounce_rate_2s: 0.4 }],
    [
      "播放 9 平均播放时长 5s 完播率 7% 5s完播率 22%",
      { views: 9, average_view_seconds: 5, completion_rate: 0.07, completion_rate_5s: 0.22 },
    ],
    ["12.4k views after 5 days", { views: 12400 }, 5],
    ["12.4k views after 5 days, CTR 3.1%, 42% retention", { views: 12400, ctr: 0.031, average_viewed: 0.42 }, 5],
    [
      "It got about 12,400 views in the first week, and the click rate was 3.1 percent.",
      { views: 12400, ctr: 0.031 },
      7,
    ],
    [
      "After 48 hours: 900 views, 31 likes, avg view duration 3m 5s",
      { views: 900, likes: 31, average_view_seconds: 185 },
      2,
    ],
    ["12.4k views after 5 days ctr=3.1%", { views: 12400, ctr: 0.031 }, 5],
    ["12.4k views ctr=3.1%", { views: 12400, ctr: 0.031 }],
    ["1,200 views, 3 days", { views: 1200 }, 3],
    ["views 1200, 3.1% CTR, watch time 12 hours", { views: 1200, ctr: 0.031, watch_hours: 12 }],
    ["播放 45 观看时长 3小时", { views: 45, watch_hours: 3 }],
    [
      "5k views after 5 days with a 3% click-through rate and 45% avg viewed",
      { views: 5000, ctr: 0.03, average_viewed: 0.45 },
      5,
    ],
    ["播放\n45\n观看时长\n3小时", { views: 45, watch_hours: 3 }],
    ["24小时后 播放 45", { views: 45 }, 1],
    ["Day 3: views=1200 ctr=3.1%", { views: 1200, ctr: 0.031 }, 3],
    ["800 views so far, two days in", { views: 800 }, 2],
    ["Views: 800 (T+3)\nLikes: 4", { views: 800, likes: 4 }, 3],
    ["after 4 days\nViews 800\nLikes 4", { views: 800, likes: 4 }, 4],
    ["发布5天后播放1.2万，点赞大概300", { views: 12000, likes: 300 }, 5],
    ["三天 播放 3万5，封面点击率 8.2%", { views: 35000, ctr: 0.082 }, 3],
    ["Learn SQL in 5 days: 12K views", { views: 12000 }],
    ["12K views · 5 days ago", { views: 12000 }],
  ])("reads %j", (paste, metrics, days) => {
    expect(readGiven("views", { paste, metric: [] })).toEqual({ metrics, days, findings: [] });
  });

  it("reads the same words in `metrics read`", () => {
    const read = (text: string) => readMetrics(Buffer.from(text)).rows.map(({ metrics }) => metrics);
    expect(read(DOUYIN)).toEqual([DOUYIN_READ]);
    expect(read("12.4k views after 5 days")).toEqual([{ views: 12400 }]);
  });

  it("keeps the rest when a name is unknown, and says which", () => {
    const { metrics, findings } = readGiven("views", { paste: "播放 45，3s跳出率 40%", metric: [] });
    expect(metrics).toEqual({ views: 45 });
    expect(findings).toMatchObject([{ code: "unread-name" }]);
  });

  it.each(["ctr=3.1%", "ctr=3.1", "ctr=0.031", "点击率=3.1％", "CTR (%)=3.1", "ctr=3,1%"])(
    "keeps %s as 0.031",
    (pair) => {
      expect(readGiven("views", { metric: [pair] }).metrics).toEqual({ ctr: 0.031 });
    },
  );

  it.each(["ctr=0.8", "ctr=1", "ctr=140%", "ctr=-2%", "ctr=3k", "likes=3%", "avd=3m"])("refuses %s", (pair) => {
    expect(() => readGiven("views", { metric: [pair] })).toThrow(/^--metric/);
  });
});

describe("a retro in words", () => {
  it("dates the reading by the age that was said", async () => {
    const box = await creator();
    const { path } = await predict(box);
    await box.ok("forecast", "publish", path);
    box.passDays(9);
    expect(await refusal(box, "retro", path, "--paste", "5k views after 12 days")).toBe("2 bad-date");
    expect(await refusal(box, "retro", path, "--paste", "5k views after 2 days", "--on", "1d")).toBe("2 bad-date");
    expect(await refusal(box, "retro", path, "--paste", "1k views on day 1\n5k views on day 3")).toBe("2 several-days");
    for (const words of [
      "my video has 1200 views, last one had 5000 views",
      "So far views 1.2k, and I hoped for 5k views",
    ]) {
      expect(await refusal(box, "retro", path, "--paste", words)).toBe("2 several-numbers");
    }
    expect(await box.ok("forecast", "retro", path, "--actual", "900 after 24h")).toMatchObject({ early: true });
    await box.ok("forecast", "retro", path, "--actual", "12.4k views after 3 days", "--metric", "avd=3:25");
    expect(box.read(path)).toMatch(/\(day 3\)\n\n\*\*Actual\*\*: 12400 views\n\n- average_view_seconds: 205\n/);
  });

  it.each([
    ["2,4", 3.1],
    ["0.02,0.04", 0.031],
  ])("grades a predicted rate in the unit of its buckets, %s", async (edges, actual) => {
    for (const given of [
      ["--actual", "3.1"],
      ["--actual", "3.1%"],
      ["--paste", "CTR 3.1%"],
    ]) {
      const box = await creator();
      await box.ok("forecast", "setup", "--metric", "ctr", "--edges", edges);
      const { path } = await predict(box, SCRIPT, "--odds", "20,50,30");
      await box.ok("forecast", "publish", path);
      box.passDays(3);
      expect(await box.ok("forecast", "retro", path, ...given)).toMatchObject({ actual, chance: 50 });
    }
  });
});
