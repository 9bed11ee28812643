import { expect, test } from "vitest";
import { filesIn, textOf } from "../../project/files.ts";
import { agentIn } from "../../support/agent.ts";
import { workspaceWith } from "../../support/sandbox.ts";

const PLACEHOLDERS = { CATEGORY: "none", LENS: "ftc", N: "1", DATE: "2026-03-10" };

test("of the commands in the post and ads skills, only those that go outside or delete need a yes", async () => {
  const agent = await agentIn(await workspaceWith());
  const text = filesIn(["skills/post", "skills/ads"], /\.md$/).map(textOf).join("\n");
  const commands = [...new Set(text.match(/(?<=^|`)onrecord [^`\n]+/gm))].map((written) => {
    const command = written.replace(/ &&$/, "").replace(/\b(?:CATEGORY|LENS|N|DATE)\b/g, (word) => PLACEHOLDERS[word]);
    const end = /<<'(\w+)'/.exec(command)?.[1];
    return end ? `${command}\nIt costs $5.\n${end}` : command;
  });
  const asked: string[] = [];
  for (const command of commands) {
    const { before, end } = await agent.begin("Bash", { command });
    await end();
    if (!before.isApproved) asked.push(command);
  }
  expect(commands.length).toBeGreaterThan(50);
  expect(asked.sort()).toEqual([
    "onrecord ads account --live",
    "onrecord post gold approve KEY --distilled",
    "onrecord post gold approve KEY --replace OLD_KEY",
    "onrecord post gold remove --candidates",
    "onrecord post library DIR --everywhere",
  ]);
});
