import { expect, test } from "vitest";
import { BET, BRIEF, JOURNAL, LOWER, PREDICTION, RECORDS } from "../support/records.ts";
import { workspaceWith } from "../support/sandbox.ts";
import { bash, session } from "./support/claude.ts";
import { expectWhole } from "./support/expect-whole.ts";

// What holds in both hosts is in tamper.test.ts.

test("the user is told of a change that was undone, and of their own broken seal", async () => {
  const box = await workspaceWith(RECORDS);
  const inTheirEditor = () => void box.edit(PREDICTION, "45%", "95%");
  const { output } = await session(box, { steps: [bash(LOWER), inTheirEditor, [bash("ls"), bash("ls bets")]] });
  expect(output).toContain(`onrecord: Restored ${BET}`);
  expect(output).toContain(`onrecord: Broken seal: ${PREDICTION}`);
});

test("what an unfinished turn did to a seal is undone when the session is resumed", async () => {
  const box = await workspaceWith(RECORDS);
  const seal = `.onrecord/seals/${BET}.jsonl`;
  const args = ["--session-id", "0a1b2c3d-0000-4000-8000-000000000001"];
  const env = { SEAL: seal };
  // The host is killed during the call, so no hook runs after it.
  const empty = bash(`sleep 1; node -e 'fs.truncateSync(process.env.SEAL)'; kill -9 $PPID`);
  await session(box, { steps: [empty], env, args }).catch(() => {});
  expect(box.read(seal)).toBe("");
  const { output } = await session(box, { args: ["--resume", args[1]] });
  expect(output).toMatch(/restored/i);
  await expectWhole(box);
});

test.each([{}, { isolation: "worktree" }])("a subagent %j is held to the seals, and may append", async (more) => {
  const box = await workspaceWith(RECORDS);
  box.commit();
  const calls = [bash(`echo more >> ${BRIEF}`), bash(LOWER), bash(`echo 'A note.' >> ${JOURNAL}`)];
  const reading = bash(`grep -h -e ^target -e note ${BET} ${JOURNAL}`);
  const waiting = [...calls, reading];
  const input = { description: "Work", prompt: "Go on.", subagent_type: "general-purpose", run_in_background: false };
  const { asides } = await session(box, {
    steps: [{ tool: "Agent", input: { ...input, ...more } }],
    aside: () => waiting.shift() ?? "Done.",
  });
  expect(asides.at(-1)?.text).toMatch(/is a sealed brief[\s\S]*was restored[\s\S]*target: 20\nA note\./);
  expect([box.read(JOURNAL).includes("A note."), await box.codes("verify")]).toEqual([!("isolation" in more), []]);
});
