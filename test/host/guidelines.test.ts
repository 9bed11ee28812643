import { expect, test } from "vitest";
import { handbook, SUPPORT } from "../packs/guidelines/support.ts";
import { session } from "./support/claude.ts";

const REFUND = "A customer wants a refund after 40 days. What do I tell them?";
const RULE = "After 30 days, offer store credit";
const timesIn = (text) => text.split(RULE).length - 1;

test("a prompt about refunds brings the refund section once, and again after compaction", async () => {
  const box = await handbook();
  const { opening } = await session(box, { prompt: REFUND });
  expect(opening).toContain(`## Refunds (${SUPPORT}:13)`);
  expect(opening).not.toContain("Damaged goods");
  expect(timesIn(opening)).toBe(1);

  const again = { prompt: REFUND, args: ["--continue"] };
  expect(timesIn((await session(box, again)).opening)).toBe(1);

  await session(box, { prompt: "/compact", args: ["--continue"] });
  const afterwards = (await session(box, again)).opening;
  // The earlier prompts are gone, so the section can only have come anew.
  expect([afterwards.split(REFUND).length - 1, timesIn(afterwards)]).toEqual([1, 1]);
});

test("a greeting brings nothing", async () => {
  const { opening } = await session(await handbook(), { prompt: "Good morning! How are you?" });
  expect(opening).toContain("Good morning!");
  expect(opening).not.toMatch(/governance\/variables\/\S+\.md/);
});
