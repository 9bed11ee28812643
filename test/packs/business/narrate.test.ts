import { expect, it } from "vitest";
import type { Sandbox } from "../../support/sandbox.ts";
import { BET, failure, pushNew, withBet } from "./support.ts";

async function lostBet() {
  const box = await withBet({ public: true, probability: "60%" });
  await box.ok(...pushNew("Launch", { link: BET }));
  box.passDays(28);
  await box.ok("push", "close", "launch", "--result", "12 of 20 sign-ups, for $3,480");
  await box.ok("log", "add", "Reply", "--note", 'One wrote: "I would rather pay once and forget it."', "--link", BET);
  await box.ok("bet", "close", "annual", "--verdict", "lost", "--result", "12 sign-ups from 410 members");
  return box;
}

async function check(box: Sandbox, stdin: string, ...more: string[]) {
  const { stdout } = await box.runWith(
    { stdin },
    "bet",
    "narrate",
    "annual",
    "--surface",
    "social",
    "--draft",
    "-",
    "--json",
    ...more,
  );
  return JSON.parse(stdout);
}
const codesFor = async (box: Sandbox, draft: string) =>
  (await check(box, draft)).findings.map(({ code }: { code: string }) => code);

it("gives nothing of a private bet for public use without consent", async () => {
  const box = await withBet();
  expect(await failure(box, "bet", "narrate", "annual", "--surface", "social")).toBe("1 private-bet");
  expect(await box.ok("bet", "narrate", "annual", "--surface", "social", "--consent")).not.toHaveProperty("result");
  expect((await box.run("bet", "narrate", "annual", "--surface", "internal")).stdout).toContain("Result: none yet");
});

it("passes a draft that keeps to the record", async () => {
  const box = await lostBet();
  for (const draft of [
    "I gave it 60%. The goal was 20 in 4 weeks, and twelve of 410 members paid $3480.",
    "We got 12/20. We did not hit our target.",
    "On March 10, 2026 we opened it at 9:30. See https://example.com/2026/77.",
    "1. Ask first\n2. One email is too few",
    "A member said “I would rather pay once, and forget it”.",
    "目标是20人，实际12人。",
    "After 28 days: did we hit the target?",
  ]) {
    expect(await codesFor(box, draft), draft).toEqual([]);
  }
});

it("refuses a draft that invents a result", async () => {
  const box = await lostBet();
  for (const [draft, code] of [
    ["We got 35 sign-ups.", "unsupported-figure"],
    ["Thirty-five people joined.", "unsupported-figure"],
    ["Revenue rose 12%.", "unsupported-figure"],
    ["It brought in $12k.", "unsupported-figure"],
    ["10 people wrote to thank us.", "unsupported-figure"],
    ["一共有35人报名。", "unsupported-figure"],
    ["The goal was bold. We got 20 sign-ups.", "target-as-result"],
    ["We hit our target.", "unsupported-win"],
    ["We set out to sell a year of classes, and it worked.", "unsupported-win"],
    ['One said "this plan has changed my life for good".', "unsupported-quote"],
  ] as const) {
    expect(await codesFor(box, draft), draft).toEqual([code]);
  }
});

it("saves only a draft that passes, and the workspace stays clean", async () => {
  const box = await lostBet();
  expect(await check(box, "We got 35.", "--save")).toMatchObject({ ok: false });
  expect(box.exists("documents")).toBe(false);
  const { path } = await check(box, "# What we learned\n\nWe got 12.", "--save");
  expect(box.read(path)).toContain(`(../${BET})`);
  expect(await box.codes("check")).toEqual([]);
});
