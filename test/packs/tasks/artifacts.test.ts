import { expect, test } from "vitest";
import { workspaceWith } from "../../support/sandbox.ts";

test("an artifact stays in its folder, overwrites nothing, and is not kept without its entry", async () => {
  const box = await workspaceWith();
  const { path } = await box.ok("task", "new", "--goal", "Sell the seats", "--yes");
  const append = async (name: string, ...more: string[]) =>
    (await box.json("journal", "append", "--artifact", name, "--text", name, ...more)).error?.code;
  expect(await append("emails")).toBeUndefined();
  expect(await append("emails.md")).toBe("already-exists");
  expect([await append("../brief"), await append("CLAUDE.md")]).toEqual(["usage", "usage"]);
  expect(await append("later", "--kv", "readiness=soon")).toBeDefined();
  expect(box.exists(`${path}/artifacts/later.md`)).toBe(false);
  expect(box.read(`${path}/artifacts/emails.md`)).toBe("emails\n");
});
