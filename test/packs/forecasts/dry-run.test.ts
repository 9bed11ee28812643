import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { reachOf, writes } from "../../../src/pack-api/verbs/verb.ts";
import { VERBS } from "../../../src/packs/forecasts/verbs.ts";
import { seededRandom } from "../../../src/stats/random.ts";
import { loopback } from "../../support/loopback.ts";
import type { Sandbox } from "../../support/sandbox.ts";
import { prediction } from "./metrics/support.ts";
import { blindAnswer, creator, post, predict, SCORES, SCRIPT } from "./support.ts";

const FILES = {
  "posts.csv": "Title,Views\nSoup,90\nStock,400\nBread,1500\n",
  "comments.txt": "12 | My knife rusted too\n",
  "persona.md": "# Home cooks\n\n> My knife rusted too\n",
};

async function published(box: Sandbox) {
  const { path } = await predict(box, SCRIPT, "--title", "Soup");
  await box.ok("forecast", "publish", path);
  box.passDays(3);
  return path;
}

/** Forty graded posts whose results follow the hook alone. */
async function gradedPosts(box: Sandbox) {
  const random = seededRandom(1);
  for (let n = 0; n < 40; n++) {
    const scores = Object.fromEntries(SCORES.match(/[A-Z]+/g).map((code) => [code, Math.floor(6 * random())]));
    const text = prediction(`Post ${n}`, { scores: JSON.stringify(scores) });
    box.write({ [`predictions/${n}.md`]: `${text}\n**Actual**: ${100 * 3 ** scores.HP + n} views\n` });
  }
  await box.ok("seal", "--all");
}

/** By verb: prepares a workspace in which it would succeed, and gives its arguments. */
const CALLS: Record<string, (box: Sandbox) => string[] | Promise<string[]>> = {
  "forecast setup": () => ["--track", "letter", "--form", "long-essay"],
  "forecast history": () => ["posts.csv"],
  "forecast benchmark": () => ["posts.csv", "--account", "Knife channel"],
  "forecast topics add": () => ["Why knives rust"],
  "forecast topics fetch": async () => {
    const body = "<rss><channel><item><title>Why knives rust</title></item></channel></rss>";
    return [(await loopback(() => ({ body }))).url];
  },
  "forecast topics set": async (box) => {
    await box.ok("forecast", "topics", "add", "Why knives rust");
    return ["rust", "--tier", "tier1"];
  },
  "forecast draft": () => ["persona.md"],
  "forecast predict": () => [SCRIPT, "--reason", "Why", "--scores", SCORES, "--yes"],
  "forecast shoot": async (box) => [(await predict(box)).path],
  "forecast revise": async (box) => [(await predict(box)).path, "--reason", "Why", "--yes"],
  "forecast publish": async (box) => [(await predict(box)).path, "--url", "https://youtu.be/kN1feCare_0"],
  "forecast retro": async (box) => [await published(box), "--actual", "900"],
  "forecast pattern": () => ["flaw-first", "--note", "Show the damage"],
  "forecast persona": async (box) => {
    await box.ok("forecast", "retro", await published(box), "--actual", "900", "--comments", "comments.txt");
    return ["persona.md"];
  },
  "forecast dimension": () => ["VP", "--name", "Proof", "--question", "Is it shown?"],
  "forecast rescore": async (box) => {
    const path = await post(box, "pans", 500);
    return [path, "--blind", await blindAnswer(box, path)];
  },
  "forecast bump": async (box) => {
    await gradedPosts(box);
    return ["--yes"];
  },
  "metrics import": async (box) => {
    await published(box);
    return ["posts.csv", "--on", "today", "--apply"];
  },
};

function contentsOf({ root }: Sandbox) {
  const files = readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return Object.fromEntries(
    files.map(({ parentPath, name }) => join(parentPath, name)).map((file) => [file, readFileSync(file, "utf8")]),
  );
}

test("every verb that writes is tried here", () => {
  const names = VERBS.filter((verb) => writes(reachOf(verb))).map(({ name }) => name);
  // The fetcher is set outside the workspace, and retro-report.test.ts has its dry run.
  expect(names.sort()).toEqual([...Object.keys(CALLS), "forecast fetcher"].sort());
});

test.each(Object.keys(CALLS))(
  "%s --dry-run names the files that the real run changes, and writes none",
  async (verb) => {
    const box = await creator(FILES);
    const call = [...verb.split(" "), ...(await CALLS[verb](box))];
    const before = contentsOf(box);
    const preview = await box.json(...call, "--dry-run");
    expect(preview).toMatchObject({ exitCode: 0, applied: false });
    expect(preview.changed).not.toEqual([]);
    const { stdout } = await box.run(...call, "--dry-run");
    expect(stdout).not.toMatch(/^(Added|Kept|Noted|Recorded|Saved|Sealed|Updated) /m);
    expect(contentsOf(box)).toEqual(before);
    expect(await box.ok(...call)).toMatchObject({ applied: true, changed: preview.changed });
  },
);
