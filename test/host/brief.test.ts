import { expect, test } from "vitest";
import { workspaceWith } from "../support/sandbox.ts";
import { bash, edit, read, session } from "./support/claude.ts";

test("a task made by /onrecord:brief keeps its brief, takes entries, and opens the next session", async () => {
  const box = await workspaceWith();
  const brief = () => box.file(`.agents/tasks/${box.read(".agents/tasks/.current").trim()}/brief.md`);
  const { opening, results } = await session(box, {
    prompt: "/onrecord:brief the workshop needs a sales page",
    steps: [
      bash("onrecord task new --goal 'Sell 24 seats at $180' --criterion 'The owner'\\''s test order works' --yes"),
      () => read(brief()),
      () => edit(brief(), "24 seats", "12 seats"),
      bash("onrecord journal append --skill brief --kv 'refined=12 seats will do'"),
    ],
  });
  expect(opening).toContain("ARGUMENTS: the workshop needs a sales page");
  expect(results.map(({ error }) => error)).toEqual([false, false, true, false]);
  expect((await session(box)).opening).toContain("Sell 24 seats at $180 | refined: 12 seats will do");
});
