import { expect, test } from "vitest";
import { BATCH, business, staticBatch } from "../packs/ads/support.ts";
import { session } from "./support/claude.ts";

test("the six lenses start under the names that the CLI gives, can only read, and their answers clear a batch", async () => {
  const box = await business({ [BATCH]: staticBatch({ images: true }) });
  const { agents, brief } = await box.ok("ads", "lenses", BATCH);
  const launch = (agent) => ({
    tool: "Agent",
    input: { subagent_type: agent, description: "Review ads", prompt: brief, run_in_background: false },
  });
  const answers: string[] = [];
  const { asides } = await session(box, {
    steps: [agents.map(launch)],
    aside: ({ system, text }) => {
      const report = { lens: /"lens": "(.+)"/.exec(system)?.[1], copy_hash: /copy_hash: (\w+)/.exec(text)?.[1] };
      answers.push(JSON.stringify({ ...report, findings: [] }));
      return answers.at(-1);
    },
  });
  expect(asides).toHaveLength(6);
  for (const { tools } of asides) expect(["Glob", "Grep", "Read"]).toEqual(expect.arrayContaining(tools));
  const { stdout } = await box.runWith({ stdin: answers.join("\n") }, "ads", "review", BATCH, "--findings", "-");
  expect(stdout).toContain("Status: clear");
});
