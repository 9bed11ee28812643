import { expect, test } from "vitest";
import { Agent } from "../support/agent.ts";
import { workspaceWith } from "../support/sandbox.ts";
import { textOf } from "./files.ts";

/** The lines of the blocks under a heading of the README. */
function shownUnder(heading: string) {
  const section = textOf("README.md").split(`## ${heading}\n`)[1].split("\n## ")[0];
  return [...section.matchAll(/```text\n(.*?)\n```/gs)].flatMap(([, block]) => block.split("\n"));
}

async function conversation(files: Record<string, string>) {
  const box = await workspaceWith(files);
  box.now = new Date("2026-12-24T09:00:00");
  const printed: string[] = [];
  // Words are parted by `|`, so that a value may have spaces.
  const run = async (words: string) => printed.push((await box.run(...words.split("|"))).stdout);
  const missing = (lines: string[]) => lines.filter((line) => !printed.join("").includes(line));
  return { box, printed, run, missing };
}

test("the README shows what a creator gets", async () => {
  const { run, missing } = await conversation({
    "channel.csv": textOf("examples/channel.csv"),
    "script.md": "# The dishwasher mistake that ruins knives\n\nWash them by hand.\n",
  });
  await run("forecast|setup|--form|tutorial-builder");
  await run("forecast|history|channel.csv|--age|3");
  await run("forecast|predict|script.md|--estimate|9k|--interval|4k,20k|--claude-times|1.1|--reason|A habit|--yes");
  const shown = shownUnder("A creator's first five minutes");
  expect([shown.length, missing(shown)]).toEqual([6, []]);
});

test("and what a founder gets", async () => {
  const { box, printed, run, missing } = await conversation({
    "core/offer.md": "# Offer\n\n## Price\n\n$27 a month.\n",
    "ad.md": "Join for $27 a month.\n",
  });
  await run("decision|new|Raise the price|--situation|The rental doubled.");
  const choice = "--choice|$37 a month, because the rental doubled.";
  await run(`decision|accept|raise|${choice}|--change|core/offer.md gets the new price|--old|$27|--new|$37`);
  await run("core|update|offer|--replace|$27|--with|$37");
  await run("decision|codify|raise");
  await run("bet|new|Annual plan|--hypothesis|20 will switch|--metric|yearly sign-ups|--target|20|--deadline|4w");
  await run("ads|lint|ad.md");
  const agent = new Agent(box);
  printed.push((await agent.hook("prompt", { prompt: "Write an ad that leads with our low price." })).model);
  printed.push((await agent.edit("bets/2026-12-24-annual-plan.md", 'target: "20"', 'target: "12"')).denial);
  const shown = shownUnder("A founder's first five minutes");
  expect([shown.length, missing(shown)]).toEqual([7, []]);
});
