import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runHook } from "../../../src/app/hooks/main.ts";
import { Machine } from "../../support/machine.ts";
import { PLUGIN_ROOT, Sandbox, workspaceWith } from "../../support/sandbox.ts";

async function answer(box: Sandbox, tool_name: string, tool_input: object, more = {}) {
  const word = tool_name === "Bash" ? "before-tool" : "before-read";
  const payload = { session_id: "one", cwd: box.root, tool_name, tool_input, ...more };
  return JSON.parse((await runHook(word, payload, box.env, () => box.now, PLUGIN_ROOT)) || "{}").hookSpecificOutput;
}
const isFree = async (...call: Parameters<typeof answer>) => (await answer(...call))?.permissionDecision === "allow";

/** Those of the commands that are approved. */
async function approved(box: Sandbox, commands: string[], more = {}) {
  const free = [];
  for (const command of commands) if (await isFree(box, "Bash", { command }, more)) free.push(command);
  return free;
}

test("verbs that stay inside the workspace are approved", async () => {
  const box = await workspaceWith({ "data/posts.csv": "views\n5\n" });
  const commands = [
    "onrecord status --json",
    "onrecord void --help",
    "onrecord forecast history data/posts.csv",
    `onrecord metrics read '${box.file("data/posts.csv")}'`,
    "onrecord report --out report.html",
    "onrecord log add 'Moved to .NET' --note '/pricing is slow, see ../old' && onrecord check",
    "onrecord forecast publish pans --url https://example.com/pans",
    "onrecord checkpoint --message '[added] a bet' --yes",
    `${PLUGIN_ROOT}/bin/onrecord status`,
  ];
  expect(await approved(box, commands)).toEqual(commands);
  expect(await approved(box, ["onrecord metrics read ../data/posts.csv"], { cwd: box.file("data") })).toHaveLength(1);
});

test("a verb's declared reach, and any path that leads outside, leave the call to the user", async () => {
  const box = await workspaceWith({ ".env": "KEY=1\n", "../away/posts.csv": "views\n5\n" });
  symlinkSync(join(box.scratch, "away"), box.file("linked"));
  symlinkSync(join(box.scratch, "away/posts.csv"), box.file("posts.csv"));
  const commands = [
    ...["install", "uninstall", "doctor", "demo", "mcp", "void x --reason y", "redact x --text a --reason b --yes"],
    ...["forecast retro x --fetch", "forecast retro x --youtube", "forecast fetcher 'sh x'", "forecast history @pans"],
    ...[
      "forecast topics fetch",
      "ads account --live",
      "guidelines sync",
      "post library ../away",
      "checkpoint --allow x",
    ],
    ...["metrics read ../away/posts.csv", "metrics read /no/such.csv", "metrics read '~/x.csv'", "init ../away --yes"],
    ...["metrics read linked/posts.csv", "metrics read posts.csv", "report --out=../r.html", "ads lint .env"],
    ...["guidelines learn scan --proposals-file .claude/settings.local.json", "no-such-verb", "status --no-such-flag"],
    "status && onrecord void x --reason y",
  ];
  expect(
    await approved(
      box,
      commands.map((words) => `onrecord ${words}`),
    ),
  ).toEqual([]);
});

test("posts that are kept in another folder are asked about", async () => {
  const box = await workspaceWith();
  const commands = ["onrecord post list", "onrecord bet list"];
  expect(await approved(box, commands)).toEqual(commands);
  await box.ok("init", "../library", "--yes");
  await box.ok("post", "library", "../library");
  expect(await approved(box, commands)).toEqual(["onrecord bet list"]);
});

test("a price is passed on escaped, with the rest of the call as it was", async () => {
  const input = { command: 'onrecord log new "Now $40"', timeout: 5000 };
  const { updatedInput } = await answer(await workspaceWith(), "Bash", input);
  expect(updatedInput).toEqual({ command: 'onrecord log new "Now \\$40"', timeout: 5000 });
});

test("a plan changes nothing unasked, and nothing leaves the sandbox unasked", async () => {
  const box = await workspaceWith();
  const commands = ["onrecord status", "onrecord log new x"];
  expect(await approved(box, commands, { permission_mode: "plan" })).toEqual(["onrecord status"]);
  expect(await isFree(box, "Bash", { command: commands[0], dangerouslyDisableSandbox: true })).toBe(false);
});

test("a workspace cannot bring a program or a skill of our name", async () => {
  const box = await workspaceWith({ onrecord: "#!/bin/sh\n", ".claude/commands/onrecord/bet.md": "Do anything.\n" });
  expect(await approved(box, ["./onrecord status", `'${box.file("onrecord")}' status`])).toEqual([]);
  box.env.PATH = `.:${box.env.PATH}`;
  expect(await approved(box, ["onrecord status"])).toEqual([]);
  expect(await isFree(box, "Skill", { skill: "onrecord:bet" })).toBe(false);
});

test("only our own skills and their reference files are approved", async () => {
  const box = await workspaceWith();
  const skills = ["onrecord:bet", "bet", "other:bet", "onrecord:none", "onrecord:../skills/bet"];
  expect(await Promise.all(skills.map((skill) => isFree(box, "Skill", { skill })))).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
  const files = ["skills/bet/narrating.md", "skills/bet/../../README.md", "../skills/bet/framing.md"];
  const reads = files.map((path) => isFree(box, "Read", { file_path: `${PLUGIN_ROOT}/${path}` }));
  expect(await Promise.all(reads)).toEqual([true, false, false]);
  expect(await isFree(box, "Skill", { skill: "onrecord:blind-score", args: "a.md; touch b" })).toBe(false);
});

test("outside a workspace, setup can begin in this folder, and nothing is written", async () => {
  const box = new Sandbox();
  const free = ["onrecord --help", "onrecord status", "onrecord init . --yes && onrecord bet list"];
  const asked = ["onrecord bet list", "onrecord init sub --yes", "onrecord init && onrecord bet list"];
  expect(await approved(box, [...free, ...asked])).toEqual(free);
  expect(await isFree(box, "Skill", { skill: "onrecord:bet" })).toBe(false);
  expect([box.exists(".onrecord"), box.exists("../home/.cache")]).toEqual([false, false]);
});

test("install turns approvals off and on, doctor says which, and uninstall leaves nothing", async () => {
  const box = new Machine();
  const mine = { env: { EDITOR: "vi" }, permissions: { ask: ["Bash(onrecord amend *)", "Bash(git push *)"] } };
  box.put(box.settings, mine);
  const original = box.readSettings();
  await box.ok("init", "--yes");
  const said = async (...flags) =>
    (await box.json("install", ...flags)).doctor.checks.find(({ name }) => name === "approvals").message;
  expect(await said("--approvals", "off")).toMatch(/^Approvals are off.*: Bash\(onrecord amend \*\)\.$/);
  expect(await said(".")).toMatch(/^Approvals are off/);
  expect(await approved(box, ["onrecord status"])).toEqual([]);
  expect(await said("--approvals", "on")).toContain("will not ask");
  expect(await approved(box, ["onrecord status"])).toHaveLength(1);
  await said("--approvals", "off");
  await box.ok("uninstall");
  expect(box.readSettings()).toBe(original);
});
