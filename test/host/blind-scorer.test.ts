import { join } from "node:path";
import matter from "gray-matter";
import { expect, test } from "vitest";
import { creator, post, predict, SCORES, SCRIPT_TEXT } from "../packs/forecasts/support.ts";
import { PLUGIN_ROOT } from "../support/sandbox.ts";
import { read, session } from "./support/claude.ts";
import { Journey } from "./support/journey.ts";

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

test("commit subjects are kept from the scorer, and from nobody else", async () => {
  const { box } = await withResults();
  box.commit("Retro: 71006 views");
  const other = { tool: "Agent", input: { subagent_type: "onrecord:ads-voice", description: "Read", prompt: "Hello" } };
  const { opening, asides } = await session(box, { steps: [score(`'${SCRIPT}'`), score(`'${SCRIPT}'`), other] });
  const scorers = asides.filter(({ text }) => text.includes("# Packet"));
  expect(scorers).toHaveLength(2);
  expect(JSON.stringify(scorers)).not.toMatch(PLANTED);
  expect(opening).toContain("71006");
  expect(JSON.stringify(asides)).toContain("71006");
});

test("so they are once it is installed, when they were made in an earlier turn, and with no prompt", async () => {
  const { box } = await withResults();
  box.commit("Retro: 71006 views");
  const chat = Journey.in(box);
  await chat.say("Hello.");
  box.write({ "71007 views.md": "" });
  const { asides, texts } = await chat.say("Score it.", [score(`'${SCRIPT}' --track main`)], { aside: answer });
  expect(JSON.stringify(asides)).not.toMatch(PLANTED);
  expect(texts[0]).toContain(SCORES);
});

test("an interactive conversation waits for the scorer, which may run nothing but the packet", () => {
  const { data } = matter.read(join(PLUGIN_ROOT, "commands/blind-score.md"));
  expect(data).toMatchObject({ background: false, "allowed-tools": "Bash(onrecord forecast packet *)" });
});
