import { expect, test } from "vitest";
import { creator, post, predict, SCORES, SCRIPT_TEXT } from "../packs/forecasts/support.ts";
import { PLUGIN_ROOT } from "../support/sandbox.ts";
import { claudeCommand, read, session } from "./support/claude.ts";
import { scriptedModel } from "./support/scripted-model.ts";

const SCRIPT = "my scripts/knife care.md";
/** Every planted result is 7100 and a digit. */
const PLANTED = /71,?00\d/;

const score = (args: string) => ({ tool: "Skill", input: { skill: "onrecord:blind-score", args } });
const answer = ({ text }) => `${/# Packet (\w+)/.exec(text)?.[1]} ${SCORES}`;

async function withResults() {
  const box = await creator({
    "CLAUDE.md": "Our best video got 71001 views.",
    [SCRIPT]: `---\nviews: 71002\n---\n${SCRIPT_TEXT}`,
  });
  return { box, earlier: await post(box, "pans", 71_003) };
}

test("the scorer gets the packet, with no tool and none of the results that the session has seen", async () => {
  const { box, earlier } = await withResults();
  const { seen, asides, results } = await session(box, {
    prompt: "The last one got 71004 views. Score the next.",
    steps: [read(box.file(earlier)), score(`'${SCRIPT}'`)],
    aside: answer,
  });
  for (const result of ["71001", "71003", "71004"]) expect(seen).toContain(result);
  expect(asides).toHaveLength(1);
  const [{ tools, system, text }] = asides;
  expect(tools).toEqual([]);
  expect(text).toContain((await box.ok("forecast", "packet", SCRIPT)).packet);
  expect(system + text).not.toMatch(PLANTED);
  expect((await predict(box, SCRIPT, "--blind", results[1].text)).scored_by).toBe("blind");
});

test("a scorer that asks for a file gets none, and words added to the path never reach it", async () => {
  const { box, earlier } = await withResults();
  const replies = [read(box.file(earlier))];
  const { asides, results } = await session(box, {
    steps: [score(`'${SCRIPT}' the last one got 71005 views`), score(earlier)],
    aside: (turn) => replies.shift() ?? answer(turn),
  });
  expect(results[0].error).toBe(true);
  expect(asides).toHaveLength(2);
  expect(asides[1].text).toContain("The text of pans.");
  expect(JSON.stringify(asides)).not.toMatch(PLANTED);
});

test("commit subjects do reach the scorer, unless the host's git instructions are off", async () => {
  const { box } = await withResults();
  box.commit("Retro: 71006 views");
  const shown = async (env = {}) => (await session(box, { steps: [score(`'${SCRIPT}'`)], env })).asides[0].text;
  expect(await shown()).toContain("71006");
  expect(await shown({ CLAUDE_CODE_DISABLE_GIT_INSTRUCTIONS: "1" })).not.toMatch(PLANTED);
});

test("the skill reaches the scorer with no leave to run shell commands", async () => {
  const { box } = await withResults();
  const { url, turns, asides } = await scriptedModel({ steps: [score(`'${SCRIPT}' --track main`)], aside: answer });
  const args = ["-p", "/onrecord:forecast predict", "--plugin-dir", PLUGIN_ROOT, "--permission-mode", "default"];
  await claudeCommand(box, { args: [...args, "--allowedTools", "Skill"], env: { ANTHROPIC_BASE_URL: url } });
  expect(turns[0].text).toContain("The request: predict");
  expect(asides.map(({ text }) => text).join()).toContain("# Packet");
});
