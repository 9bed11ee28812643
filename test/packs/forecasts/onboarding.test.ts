import { describe, expect, test } from "vitest";
import { workspaceWith } from "../../support/sandbox.ts";
import { creator, post, refusal, SCRIPT } from "./support.ts";

const EXPORT =
  "title,published,views,Kind\nA | B,2026-01-05,100,Talk\nB,2026-01-12,300,Demo\nC,2026-01-19,,Talk\nD,2026-01-26,900,Demo\nNew,2026-03-09,5,Talk\n";

describe("forecast setup", () => {
  test("saves one answer at a time, and says what is left", async () => {
    const box = await workspaceWith();
    const open = async (...flags) => (await box.ok("forecast", "setup", ...flags)).unanswered.join(" ");
    expect(await open()).toBe("form cadence platform history collect benchmark");
    expect(await open("--form", "podcast")).toBe("duration cadence platform history collect benchmark");
    expect(await open("--cadence", "none", "--duration", "900", "--edges", "auto")).toBe(
      "platform history collect benchmark",
    );
    expect(await open("--platform", "YouTube", "--typical", "3万", "--collect", "paste", "--benchmark", "none")).toBe(
      "",
    );
    expect(await box.codes("check")).toEqual([]);
  });

  test("swaps the starter rubric with the form, but never one that was edited", async () => {
    const box = await creator();
    const codes = async () => Object.keys((await box.ok("forecast", "rubric")).dimensions);
    await box.ok("forecast", "setup", "--form", "ad");
    expect(await codes()).toContain("OF");
    box.edit("forecasts/main/rubric-v0.md", "name: Hook", "name: Opening");
    await box.ok("forecast", "setup", "--form", "podcast");
    expect(await codes()).toContain("OF");
  });

  test.each([
    [["--cadence", "0"], "2 invalid-setting"],
    [["--track", "../up", "--form", "ad"], "2 usage"],
    [["--track", "new"], "2 usage"],
    [["--feed", "example"], "2 invalid-setting"],
  ])("refuses %j", async (flags, expected) => {
    expect(await refusal(await creator(), "setup", ...flags)).toBe(expected);
  });
});

describe("forecast history", () => {
  test("sets the baseline, is never graded, and can be repeated", async () => {
    const box = await creator({ "posts.csv": EXPORT });
    const call = ["forecast", "history", "posts.csv", "--by", "Kind"];
    expect(await box.ok(...call)).toMatchObject({
      added: 3,
      median: 300,
      skipped: { too_recent: 1 },
      findings: [{ code: "no-value" }],
    });
    expect((await box.ok(...call)).added).toBe(0);
    expect(await box.ok("forecast", "score", SCRIPT)).toMatchObject({
      baseline: { n: 3 },
      edges: [90, 300, 900, 3000],
      anchors: [],
    });
    expect((await box.ok("calibration")).tracks).toMatchObject([{ n: 0, left_out: [{ reason: "not-blind" }] }]);
    expect((await box.ok("forecast", "lessons")).traits[0]).toEqual({ trait: "kind=demo", posts: 2, median: 600 });
  });

  test("asks before another platform's export joins a track", async () => {
    const header = "Content,Video title,Video publish time,Duration,Views,Watch time (hours)";
    const box = await creator({ "studio.csv": `${header}\nkN1feCare_0,Knife care,"Jan 15, 2026",60,900,4.5\n` });
    await box.ok("forecast", "setup", "--platform", "douyin");
    expect(await refusal(box, "history", "studio.csv")).toBe("1 other-platform");
    expect((await box.ok("forecast", "history", "studio.csv", "--track", "main")).added).toBe(1);
  });

  test("is set aside, with a warning, while the track has another metric", async () => {
    const box = await creator({ "posts.csv": EXPORT });
    await box.ok("forecast", "history", "posts.csv");
    expect((await box.ok("forecast", "setup", "--metric", "likes")).findings).toMatchObject([
      { code: "metric-changed", message: expect.stringContaining("leaves out 3 results in views") },
    ]);
    expect((await box.ok("forecast", "setup", "--metric", "views")).findings).toBeUndefined();
  });

  test("counts no post twice", async () => {
    const box = await creator({ "posts.csv": "title,published,views\npans,2026-03-10,800\n" });
    await post(box, "pans", 500);
    expect((await box.ok("forecast", "history", "posts.csv")).skipped.predicted).toBe(1);
  });

  test("refuses a table of days, or one without the track's metric", async () => {
    const box = await creator({
      "days.csv": "Day,Views\n2026-01-01,90\n2026-01-02,80\n",
      "x.csv": "title,impressions\nA,5\n",
    });
    expect(await refusal(box, "history", "days.csv")).toBe("2 not-posts");
    expect(await refusal(box, "history", "x.csv")).toBe("2 metric-missing");
  });
});

test("a benchmark is ranked within itself, ends its reminder, and stays out of the baseline", async () => {
  const box = await creator({ "theirs.csv": "title,views\nA,3100\nB,48000\nC,12000\n" });
  await box.ok("forecast", "setup", "--benchmark", "pending");
  const reminded = async () => (await box.ok("status")).actions.some(({ command }) => command.endsWith("benchmark"));
  expect(await reminded()).toBe(true);
  const { posts } = await box.ok("forecast", "benchmark", "theirs.csv", "--account", "Pan channel");
  expect(posts.map(({ title, level }) => `${title} ${level}`)).toEqual(["B high", "C middle", "A low"]);
  expect(await reminded()).toBe(false);
  expect((await box.ok("forecast", "score", SCRIPT)).baseline.n).toBe(0);
});

describe("what retros teach", () => {
  test("an observation gains weight with each post that shows it", async () => {
    const box = await creator();
    for (const name of "ab") {
      await box.ok(
        "forecast",
        "retro",
        await post(box, name, 9),
        "--observation",
        "Hook: show it",
        "--observation",
        "hook: again",
      );
    }
    expect((await box.ok("forecast", "lessons")).lessons).toMatchObject([
      { tag: "hook", posts: 2, stage: "recurring" },
    ]);
  });

  test("a pattern gathers its notes under one heading", async () => {
    const box = await creator();
    for (const note of ["Damage first", "Then the fix"])
      await box.ok("forecast", "pattern", "flaw-first", "--note", note);
    expect(box.read("script_patterns.md")).toContain(
      "## flaw-first\n\n- 2026-03-10: Damage first\n- 2026-03-10: Then the fix\n",
    );
  });

  test("a persona may quote only what was said", async () => {
    const comments =
      "3 | I ruined [three] knives\n[👍1.2w 💬3] 太真实了\nWhat about ceramic? (12 likes)\n10 minutes well spent\n";
    const box = await creator({
      "c.txt": comments,
      "true.md": "Cooks.\n\n> “I ruined [three] knives”\n",
      "false.md": "> I love you\n",
    });
    const path = await post(box, "pans", 9);
    for (let time = 0; time < 2; time++) await box.ok("forecast", "retro", path, "--comments", "c.txt");
    expect((await box.ok("forecast", "comments")).posts[0].comments).toEqual([
      { text: "太真实了", likes: 12_000 },
      { text: "What about ceramic?", likes: 12 },
      { text: "I ruined [three] knives", likes: 3 },
      { text: "10 minutes well spent" },
    ]);
    expect(await refusal(box, "persona", "false.md")).toBe("1 unknown-quote");
    await box.ok("forecast", "persona", "true.md");
    expect(box.read("audience.md")).toContain("Drawn from 4 comments on 1 post");
  });
});
