import { describe, expect, test } from "vitest";
import { workspaceWith } from "../support/sandbox.ts";

describe.each([
  ["forecast list", "predictions/rye.md"],
  ["forecast list --stage done", "predictions/rye.md"],
  ["bet list", "bets/2026-03-01-rye.md"],
  ["push list", "pushes/2026-03-01-rye/push.md"],
  ["post list", "content/linkedin/ideas/idea_20260301_rye.md"],
  ["post list drafts", "content/x/drafts/draft_20260301_rye_v1.md"],
])("%s", (command, path) => {
  const call = command.split(" ");

  test.each([
    ["a NUL", "# Rye\n\0"],
    ["broken frontmatter", "---\nstatus: [\n---\n# Rye\n"],
    ["merge markers", "# Rye\n<<<<<<< ours\nA\n=======\nB\n>>>>>>> theirs\n"],
  ])("names a record with %s, and check says why", async (_, text) => {
    const box = await workspaceWith({ [path]: text });
    expect((await box.run(...call)).stdout).toContain(`Cannot be read: ${path}.`);
    expect((await box.ok(...call)).unreadable).toEqual([path]);
    expect((await box.json("check")).findings).toContainEqual(expect.objectContaining({ path, severity: "error" }));
  });

  test("does not take a record with missing fields for unreadable", async () => {
    const box = await workspaceWith({ [path]: "---\ntitle: Rye\n---\n# Rye\n" });
    expect((await box.ok(...call)).unreadable).toEqual([]);
  });
});
