import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { loopback } from "../../support/loopback.ts";
import { creator, post, predict, SCRIPT } from "./support.ts";

describe("tracks", () => {
  test("a suggested command acts on the track that was asked about, and does the same job", async () => {
    const box = await creator({ "posts.csv": "title,likes\nA,4\nB,9\n" });
    await box.ok("forecast", "setup", "--track", "notes", "--form", "short-text");
    const fixOf = async (...argv) => (await box.json("forecast", ...argv, "--track", "notes")).error.fix;
    expect(await fixOf("predict", SCRIPT, "--reason", "Why", "--times", "2")).toContain("NUMBER --track notes`");
    expect(await fixOf("history", "posts.csv")).toContain("setup --metric NAME --track notes`");
    expect(await fixOf("benchmark", "posts.csv", "--account", "Them")).toMatch(/number with --metric NAME\.$/);
    expect(await fixOf("history", "@kitchen")).toMatch(/in place of the handle\.$/);
    const tried = await box.run("forecast", "dimension", "VP", "--name", "P", "--question", "Q?", "--track", "notes");
    expect(tried.stdout).toContain("`onrecord forecast bump --track notes`");
  });

  test("setup shows fixed buckets for as long as they are fixed", async () => {
    const box = await creator();
    expect((await box.run("forecast", "setup", "--edges", "100,1k")).stdout).toContain(
      "fixed: under 100; 100 to 1,000; 1,000 or more.",
    );
    expect((await box.run("forecast", "setup", "--edges", "auto")).stdout).not.toContain("fixed");
  });

  test("a missing score is asked for by its code", async () => {
    const box = await creator();
    await box.ok("forecast", "topics", "add", "Honing");
    const { error } = await box.json("forecast", "topics", "set", "Honing", "--scores", "ER=1 HP=4 QL=3 NA=3 AB=2");
    expect(error.fix).toBe("Add 'SR=N SAT=N', each from 0 to 5.");
  });

  test("each has its own metric, rubric and baseline", async () => {
    const box = await creator();
    await box.ok("forecast", "setup", "--track", "notes", "--form", "short-text", "--metric", "Likes + Saves");
    await post(box, "pans", 90_000);
    const { path, edges } = await predict(box, "scripts/pans.md", "--track", "notes");
    expect(edges).toEqual([50, 500, 5000, 50_000]);
    await box.ok("forecast", "publish", path);
    box.passDays(3);
    expect((await box.ok("forecast", "retro", path, "--metric", "likes=30", "--metric", "收藏=12")).actual).toBe(42);
    expect((await box.ok("calibration")).tracks).toMatchObject([
      { name: "main", metric: "views", n: 1 },
      { name: "notes", metric: "likes+saves", n: 1 },
    ]);
  });

  test("calibration names every record that it leaves out", async () => {
    const box = await creator({ "predictions/torn.md": "---\nodds: [\n---\n" });
    const [voided, edited, deleted] = [await post(box, "a", 1), await post(box, "b", 2), await post(box, "c", 3)];
    const seen = await post(box, "d", 4, "--seen");
    await box.ok("void", voided, "--reason", "Taken down");
    box.edit(edited, "A strong opening", "A weak opening");
    rmSync(box.file(deleted));
    const { n, left_out } = (await box.ok("calibration")).tracks[0];
    expect(n).toBe(0);
    expect(Object.fromEntries(left_out.map(({ path, reason }) => [path, reason]))).toEqual({
      [voided]: "void",
      [edited]: "broken-seal",
      [deleted]: "broken-seal",
      [seen]: "not-blind",
      "predictions/torn.md": "unreadable",
    });
  });

  test("status measures the miss, and suggests a bump after three in one direction", async () => {
    const box = await creator();
    for (const name of "abcde") await post(box, name, 100, "--estimate", "200", "--interval", "10,900");
    const { forecasts, actions } = await box.ok("status");
    expect(forecasts.tracks).toMatchObject([{ graded: 5, confidence: "fairly low", typical_miss: 2 }]);
    expect(actions.map(({ title }) => title)).toContain("Try a rubric bump: the last 3 estimates were all too high");
  });
});

test("a YouTube track takes its history, results and comments from the API", async () => {
  const video = (id, publishedAt, viewCount) => ({
    id,
    snippet: { title: id, publishedAt },
    statistics: { viewCount },
  });
  const videos = [
    video("olderVideo1", "2026-01-05T10:00:00Z", "700"),
    video("kN1feCare_0", "2026-03-10T10:00:00Z", "1500"),
  ];
  const { url } = await loopback(({ path, query }) => {
    const items = {
      "/channels": [{ contentDetails: { relatedPlaylists: { uploads: "UU1" } } }],
      "/playlistItems": [{ contentDetails: { videoId: "olderVideo1" } }],
      "/videos": videos.filter(({ id }) => query.id?.includes(id)),
      "/commentThreads": [{ snippet: { topLevelComment: { snippet: { textDisplay: "So true", likeCount: 4 } } } }],
    }[path];
    return { json: { items } };
  });
  const box = await creator();
  Object.assign(box.env, { YOUTUBE_API_KEY: "placeholder", ONRECORD_YOUTUBE_URL: url });
  expect((await box.ok("forecast", "history", "@example")).median).toBe(700);
  const { path } = await predict(box);
  await box.ok("forecast", "publish", path, "--url", "https://youtu.be/kN1feCare_0");
  box.passDays(3);
  expect(await box.ok("forecast", "retro", path, "--youtube")).toMatchObject({ actual: 1500, comments: 1 });
  expect(box.read(path)).not.toContain("likes: 0");
});
