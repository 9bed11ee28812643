import { rmSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { expect, test } from "vitest";
import { agentIn } from "../../support/agent.ts";
import { BET, BRIEF, JOURNAL, RECORDS } from "../../support/records.ts";
import { workspaceWith } from "../../support/sandbox.ts";
import { LOWER, SEAL } from "./support.ts";

/** The sweep goes by the size of its listing, so long names stand in for thousands of records. */
async function large() {
  const notes = Array.from({ length: 700 }, (_, at) => [`notes/${"n".repeat(200)}/${"n".repeat(200)}${at}.md`, ""]);
  const box = await workspaceWith({ ...RECORDS, ...Object.fromEntries(notes) });
  await pause(30);
  return { box, agent: await agentIn(box) };
}

test("in a large workspace, a script's breaches are undone", async () => {
  const { box, agent } = await large();
  for (const commands of [LOWER, `rm ${SEAL}`, `: > ${SEAL}; ${LOWER}`, "rm -r .agents .onrecord"]) {
    expect((await agent.script(commands)).user, commands).toContain("Restored");
  }
  expect([box.read(BET), await box.codes("verify")]).toEqual([RECORDS[BET], []]);
});

test("in a large workspace, a seal that is emptied in place is back by the end of the turn", async () => {
  const { box, agent } = await large();
  expect((await agent.call("Bash", { command: `empty ${SEAL}` }, () => box.write({ [SEAL]: "" }))).user).toContain(
    "Restored",
  );
  await pause(30);
  await agent.bash("true");
  await agent.script(`: > ${SEAL}`);
  expect((await agent.hook("stop")).user).toContain("Restored");
  expect(await box.codes("verify")).toEqual([]);
});

test("in a large workspace, a person's edit or deletion is not taken for the next command's", async () => {
  const { box, agent } = await large();
  rmSync(box.file(BET));
  await agent.script("touch bets/other.txt");
  box.edit(JOURNAL, "task_created", "task_made");
  await agent.bash(`echo More. >> ${JOURNAL}`);
  box.write({ [BRIEF]: "Mine." });
  await agent.script("true");
  expect([box.exists(BET), box.read(BRIEF)]).toEqual([false, "Mine."]);
  expect(box.read(JOURNAL)).toMatch(/task_made.*\nMore/);
});
