import { expect, test } from "vitest";
import { Sandbox } from "../../support/sandbox.ts";
import { blindAnswer } from "./support.ts";

/** On this account only the hook matters, and the starter rubric does not know it. */
const POSTS = [
  { scores: "ER=4 HP=0 QL=4 NA=3 AB=4 SR=3 SAT=3", views: 60 },
  { scores: "ER=1 HP=5 QL=2 NA=2 AB=2 SR=2 SAT=1", views: 9100 },
  { scores: "ER=3 HP=2 QL=3 NA=4 AB=2 SR=3 SAT=2", views: 420 },
  { scores: "ER=3 HP=4 QL=1 NA=2 AB=3 SR=1 SAT=2", views: 3300 },
  { scores: "ER=2 HP=1 QL=4 NA=3 AB=4 SR=4 SAT=2", views: 150 },
  { scores: "ER=2 HP=3 QL=3 NA=1 AB=4 SR=2 SAT=3", views: 1100 },
  { scores: "ER=3 HP=5 QL=2 NA=3 AB=1 SR=2 SAT=1", views: 7800 },
  { scores: "ER=3 HP=0 QL=2 NA=4 AB=3 SR=4 SAT=4", views: 75 },
  { scores: "ER=1 HP=4 QL=3 NA=3 AB=2 SR=3 SAT=0", views: 2700 },
  { scores: "ER=4 HP=1 QL=3 NA=2 AB=3 SR=2 SAT=4", views: 190 },
];

test("a new creator goes round the loop ten times and bumps the rubric, by the CLI alone", async () => {
  const box = new Sandbox();
  await box.ok("init", "--yes");
  await box.ok("forecast", "setup", "--form", "opinion-video", "--platform", "youtube", "--cadence", "2");
  expect((await box.ok("status")).actions[0].command).toBe("/onrecord:forecast predict");

  const paths: string[] = [];
  for (const [at, { scores, views }] of POSTS.entries()) {
    const [title, script] = [`Kitchen myth ${at}`, `scripts/myth-${at}.md`];
    await box.ok("forecast", "topics", "add", title);
    expect((await box.ok("forecast", "topics", "recommend")).safe.title).toBe(title);
    box.write({ [script]: `# ${title}\n\nWhat everyone gets wrong about thing ${at}.\n` });
    const blind = await blindAnswer(box, script, scores);
    const odds = views > 1000 ? "5,10,25,45,15" : "35,40,15,8,2";
    const flags = ["--blind", blind, "--odds", odds, "--edges", "100,500,2000,8000", "--reason", "The hook", "--yes"];
    const { path, anchors } = await box.ok("forecast", "predict", script, ...flags);
    expect(anchors.length).toBeGreaterThanOrEqual(Math.min(at, 2));
    paths.push(path);

    expect((await box.ok("forecast", "shoot", path)).buffer).toEqual({ ready: 1, days: 2, colour: "orange" });
    await box.ok("forecast", "publish", path, "--url", `https://youtu.be/kitchenMyt${at}`);
    box.passDays(3);
    expect((await box.ok("status")).actions[0].command).toBe(`/onrecord:forecast retro ${path}`);
    await box.ok("forecast", "retro", path, "--actual", `${views}`, "--observation", "hook: it decided this one");
    if (at === 3) expect((await box.json("forecast", "bump", "--yes")).exitCode).toBe(1);
  }

  const [track] = (await box.ok("calibration")).tracks;
  expect(track).toMatchObject({ name: "main", n: 10, left_out: [] });
  // Worked by hand: the odds of a hit score 0.40, 0.80 or 1.00, and those of a flop 0.5118 or 0.6118.
  expect(track.brier).toBeCloseTo((3 * 0.4 + 0.8 + 1 + 3 * 0.5118 + 2 * 0.6118) / 10, 3);

  const sealed = paths.map((path) => box.read(path));
  const bump = await box.ok("forecast", "bump", "--yes");
  expect(bump).toMatchObject({ passed: true, version: "v1", path: "forecasts/main/rubric-v1.md" });
  const { HP, ...others } = bump.fit.weights;
  expect(HP).toBeGreaterThan(Math.max(...Object.values<number>(others)));
  expect((await box.ok("forecast", "rubric")).versions.map(({ version }) => version)).toEqual(["v0", "v1"]);
  expect(paths.map((path) => box.read(path))).toEqual(sealed);
  expect((await box.json("forecast", "bump")).gates).toContainEqual(
    expect.objectContaining({ name: "new-samples", passed: false }),
  );
  expect(await box.codes("check")).toEqual([]);
  expect(await box.codes("verify")).toEqual([]);
}, 60_000);
