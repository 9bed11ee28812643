import { describe, expect, test } from "vitest";
import { Sandbox, workspaceWith } from "../../support/sandbox.ts";
import { X_POSTS, YOUTUBE } from "../../tables/exports.ts";
import { creator, post, predict, refusal, SCORES, SCRIPT } from "./support.ts";

const said = async (box, ...argv: string[]) => (await box.run(...argv)).stdout;

describe("the first export", () => {
  test("gives a track its platform, and its metric where there are no views", async () => {
    const box = await workspaceWith({ "x.csv": X_POSTS });
    box.passDays(365);
    expect(await box.ok("forecast", "history", "x.csv")).toMatchObject({ metric: "impressions" });
    expect((await box.ok("forecast", "setup")).tracks).toMatchObject([{ platform: "x", metric: "impressions" }]);
  });

  test("never overrules a metric that was chosen, or that has a prediction", async () => {
    const [chosen, used] = [await creator({ "x.csv": X_POSTS }), await creator({ "x.csv": X_POSTS })];
    await chosen.ok("forecast", "setup", "--metric", "views");
    await predict(used);
    for (const box of [chosen, used]) expect(await refusal(box, "history", "x.csv")).toBe("2 metric-missing");
  });

  test("of a second platform is sent to its own track, though it lacks the first one's metric", async () => {
    const box = await creator({ "x.csv": X_POSTS });
    const answer = async () => (await box.run("forecast", "history", "x.csv")).stderr;
    await box.ok("forecast", "setup", "--platform", "youtube", "--metric", "views");
    expect(await answer()).toContain("`onrecord forecast setup --track x --form FORM`");
    await box.ok("forecast", "setup", "--track", "tweets", "--form", "short-text", "--platform", "twitter");
    expect(await answer()).toContain("Run it again with --track tweets.");
  });

  test("with no dates is put in order by a second import, as if the first had been right", async () => {
    const files = { "a.csv": "views,likes,style\n900,1,talk\n50,2,demo\n900,3,skit\n70,4,demo\n" };
    const [twice, once] = [await creator(files), await creator(files)];
    await twice.ok("forecast", "history", "a.csv");
    for (const box of [twice, once]) await box.ok("forecast", "history", "a.csv", "--newest-first", "--by", "style");
    expect(twice.read("forecasts/main/history.md")).toBe(once.read("forecasts/main/history.md"));
    expect((await twice.ok("forecast", "history", "a.csv", "--newest-first")).changed).toEqual([]);
  });

  test("that lacks the metric has its unknown columns named", async () => {
    const box = await creator({ "a.csv": "Kind,T_Reach,likes\nPhoto,2752,79\nLink,1046,13\n" });
    expect((await box.run("forecast", "history", "a.csv")).stderr).toContain("Its other columns are T_Reach.");
  });

  test.each([
    ["18772", []],
    ["18850", []],
    ["19400", ["total-differs"]],
    ["18760", ["total-differs"]],
  ])("whose rows have 18,770 views and whose total is %s warns of %j", async (total, codes) => {
    const box = new Sandbox({ "a.csv": YOUTUBE.replace("19400", total) });
    expect(await box.codes("metrics", "read", "a.csv")).toEqual(codes);
  });
});

test("init offers a history once, and not in a repository, and ends with the next step", async () => {
  const [box, saved] = [new Sandbox(), new Sandbox({ "a.md": "a" })];
  expect(await said(box, "init")).toContain("Nothing here would be sealed");
  expect(await said(box, "init", "--yes", "--pack", "forecasts")).toMatch(/keeps no history.*\nNext: .*forecast/);
  saved.commit("First");
  for (const each of [box, saved]) expect(await said(each, "init", "--yes")).not.toContain("history");
});

describe("forecast draft", () => {
  test("keeps a text under its title, and writes over another only when told to", async () => {
    const box = await creator({
      "a.txt": "It costs $5.\n",
      "b.txt": "---\nplatform: x\n---\nAnother.\n",
      "c.txt": " ",
    });
    const { path } = await box.ok("forecast", "draft", "a.txt", "--title", "../Cheap pans");
    expect([path, box.read(path)]).toEqual(["scripts/cheap-pans.md", "# ../Cheap pans\n\nIt costs $5.\n"]);
    expect(await refusal(box, "draft", "b.txt", "--title", "Cheap pans")).toBe("1 already-exists");
    await box.ok("forecast", "draft", "b.txt", "--title", "Cheap pans", "--replace");
    expect(box.read(path)).toBe("---\nplatform: x\n---\n# Cheap pans\n\nAnother.\n");
    expect(await refusal(box, "draft", "a.txt")).toBe("2 no-title");
    expect(await refusal(box, "draft", "c.txt", "--title", "None")).toBe("2 empty-script");
  });

  test("keeps a benchmark's transcript apart from the scripts", async () => {
    const { path } = await (await creator()).ok("forecast", "draft", SCRIPT, "--account", "Pan Channel");
    expect(path).toBe("samples/pan-channel/knife-care/transcript.md");
  });
});

test("a prediction is found by its script's file name, before another that only contains the word", async () => {
  const box = await creator({ "drafts/ep1.md": "# Why pans stick\n\nHeat.\n", "b.md": "# After ep1\n\nMore.\n" });
  const { path } = await predict(box, "drafts/ep1.md");
  await predict(box, "b.md");
  for (const name of ["drafts/ep1.md", "./drafts/ep1.md", "ep1.md", "EP1"])
    expect((await box.ok("forecast", "publish", name)).path).toBe(path);
  expect(await refusal(box, "publish", "p1.txt")).toBe("2 not-found");
});

test("the buffer is not mentioned to someone who has never used shoot", async () => {
  const box = await creator();
  await box.ok("forecast", "topics", "add", "Why soup is bland", "Rice without a cooker");
  const { path } = await predict(box);
  const shown = async () => `${await said(box, "status")}${await said(box, "forecast", "topics", "recommend")}`;
  expect(await shown()).not.toMatch(/buffer|shoot/i);
  await box.ok("forecast", "shoot", path);
  await box.ok("forecast", "publish", path);
  expect(await shown()).toMatch(/Buffer: 0 posts ready.*red[\s\S]*buffer is empty/);
});

test("a record says in its own language that its scores were not blind", async () => {
  const box = await creator({ "zh.md": "# Pans\n\nHeat.\n" });
  expect(box.read((await predict(box, SCRIPT, "--scores", SCORES)).path)).toContain("self-scored, not blind");
  const { path } = await box.ok("forecast", "predict", "zh.md", "--scores", SCORES, "--reason", "开头有力", "--yes");
  const prose = box.read(path).replace(/^---[\s\S]*?\n---|```[\s\S]*```|Pans|views/g, "");
  expect(prose).toContain("非盲评");
  expect(prose).not.toMatch(/[a-z]{2}/i);
});

describe("a retro", () => {
  test("shows the sealed reasoning and earlier lessons, until it has lessons of its own", async () => {
    const box = await creator();
    await box.ok("forecast", "retro", await post(box, "pans", 500), "--observation", "hook: damage holds people");
    const path = await post(box, "rice", 900, "--factor", "Up: a staple", "--scenario", "If low: rice is dull");
    expect(await said(box, "forecast", "retro", path)).toMatch(
      /Why: A strong opening[\s\S]*a staple[\s\S]*rice is dull[\s\S]*hook \(1 post\): damage[\s\S]*--held/,
    );
    expect(await said(box, "forecast", "retro", path, "--held", "It is a staple")).not.toContain("beforehand");
    expect(await said(box, "forecast", "score", SCRIPT)).toContain("damage holds people");
  });

  test.each(["It's been out for 4 days and has 420 views", "发出去四天了，播放 420"])(
    "reads the age in %s",
    async (words) => {
      const box = await creator();
      await box.ok("forecast", "publish", (await predict(box)).path);
      box.passDays(6);
      expect(await box.ok("forecast", "retro", "knife", "--paste", words)).toMatchObject({ actual: 420, age: 4 });
    },
  );

  test("says what it read when the predicted number is not among it", async () => {
    const box = await creator();
    await box.ok("forecast", "publish", (await predict(box)).path);
    const { error } = await box.json("forecast", "retro", "knife", "--paste", "12 likes");
    expect(error).toMatchObject({
      message: expect.stringContaining("only likes"),
      fix: expect.stringContaining("--actual"),
    });
  });
});

test("a text file's title has no extension, and adding lessons does not repeat the grade", async () => {
  const box = await creator({ "cat toy.txt": "The cheap toy wins.\n" });
  const { path, title } = await predict(box, "cat toy.txt");
  expect(title).toBe("cat toy");
  await box.ok("forecast", "publish", path);
  box.passDays(3);
  expect(await said(box, "forecast", "retro", path, "--actual", "300")).toContain("It landed in");
  const added = await said(box, "forecast", "retro", path, "--held", "The price drew comments");
  expect(added.trim()).toBe(`cat toy: 300 views.\nThe lessons are in ${path}.`);
});
