import { spawnSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { adding, deleting, moving, patchOf, replacing, typedInShell } from "../support/patches.ts";
import { BET, RECORDS } from "../support/records.ts";
import { PLUGIN_ROOT, workspaceWith } from "../support/sandbox.ts";

function launch(box, plugin: string, word: string, input: unknown) {
  const text = typeof input === "string" ? input : JSON.stringify({ cwd: box.root, session_id: "one", ...input });
  const options = { input: text, cwd: box.root, env: { HOME: box.home }, encoding: "utf8" as const };
  const { status, stdout, stderr } = spawnSync(process.execPath, [`${plugin}/launcher/hook.cjs`, word], options);
  expect([status, stderr]).toEqual([0, ""]);
  return stdout;
}

test.each(["is not built", "has a damaged build"])("a plugin that %s refuses sealed writes alone", async (fault) => {
  const box = await workspaceWith(RECORDS);
  const plugin = `${box.scratch}/the plugin`;
  cpSync(`${PLUGIN_ROOT}/launcher`, `${plugin}/launcher`, { recursive: true });
  if (fault === "has a damaged build") {
    cpSync(`${PLUGIN_ROOT}/dist`, `${plugin}/dist`, { recursive: true });
    writeFileSync(`${plugin}/dist/hook.js`, "(");
  }
  const before = (tool_name, tool_input) => launch(box, plugin, "before-tool", { tool_name, tool_input });
  expect(before("Write", { file_path: box.file(BET), content: "" })).toMatch(/"deny".*guard failed.*onrecord doctor/);
  expect(before("Bash", { command: `echo x > "${BET}"` })).toContain('"deny"');
  expect(before("Write", { file_path: box.file("notes.md"), content: "" })).toBe("");
  expect(before("Bash", { command: `cat ${BET} > copy.md` })).toBe("");
  for (const part of [deleting(BET), moving("notes.md", BET), replacing(`.onrecord/seals/${BET}.jsonl`, "a", "b")]) {
    expect(before("apply_patch", { command: patchOf(adding("a.md", "A"), part) })).toContain('"deny"');
    expect(before("Bash", { command: typedInShell(patchOf(part)) })).toContain('"deny"');
  }
  const harmless = patchOf(adding("notes.md", `rm ${BET}\n${deleting(BET)}`));
  expect(before("apply_patch", { command: harmless }) + before("Bash", { command: typedInShell(harmless) })).toBe("");
  expect(JSON.parse(launch(box, plugin, "session-start", {})).systemMessage).toContain("not working");
});

test("a guard that throws still refuses a write to a sealed record", async () => {
  const box = await workspaceWith(RECORDS);
  const payload = { tool_name: "Edit", tool_input: { file_path: box.file(BET), old_string: 20, new_string: {} } };
  expect(launch(box, PLUGIN_ROOT, "before-tool", payload)).toContain('"deny"');
});

test.each(["", "not JSON", "null", "[]", '{"tool_name":"Write","tool_input":null}'])(
  "%j on stdin blocks nothing",
  async (input) => {
    expect(launch(await workspaceWith(RECORDS), PLUGIN_ROOT, "before-tool", input)).toBe("");
  },
);

test("the guard and the scan work with nowhere to keep their state", async () => {
  const box = await workspaceWith(RECORDS);
  writeFileSync(`${box.home}/.cache`, "");
  const call = { tool_name: "Bash", tool_input: { command: "sh x.sh" }, tool_use_id: "a", duration_ms: 60_000 };
  expect(launch(box, PLUGIN_ROOT, "before-tool", call)).toBe("");
  box.edit(BET, "target: 20", "target: 2");
  expect(launch(box, PLUGIN_ROOT, "after-tool", call)).toContain("Restored");
  expect(box.read(BET)).toBe(RECORDS[BET]);
});

test.each([65_000, 131_072, 700_001])("a payload padded to %i bytes is read whole", async (size) => {
  const box = await workspaceWith(RECORDS);
  const call = JSON.stringify({
    cwd: box.root,
    tool_name: "Write",
    tool_input: { file_path: box.file(BET), content: "é" },
  });
  const padded = " ".repeat(size - Buffer.byteLength(call)) + call;
  expect(launch(box, PLUGIN_ROOT, "before-tool", padded)).toMatch(/"deny".*is a sealed bet/);
});
