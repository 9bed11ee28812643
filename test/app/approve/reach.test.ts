import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { approveCommand } from "../../../src/app/approve/approve-command.ts";
import { readText } from "../../../src/base/files/read-text.ts";
import { PLUGIN_ROOT, type Sandbox, workspaceWith } from "../../support/sandbox.ts";

/** Those of the calls that are approved. */
async function approved(box: Sandbox, calls: string[], cwd = box.root) {
  const setting = { cwd, env: box.env, pluginRoot: PLUGIN_ROOT, now: () => box.now };
  const free = [];
  for (const call of calls) if (await approveCommand(`onrecord ${call}`, setting, false)) free.push(call);
  return free;
}

test("a call that would write a host's instructions or a script, or read its settings, is asked about", async () => {
  const box = await workspaceWith({ "notes.md": "Soup\n", "CLAUDE.md": "Be brief.\n" });
  const asked = [
    ...["guidelines agents --apply", "connect", "guidelines audit brief --in CLAUDE.md --replace rude"],
    ...["AGENTS.md", "AGENTS", "core/claude.local", "package.json", "'a\\..\\.claude\\commands\\x.md'"].map(
      (name) => `rename notes.md ${name} --apply`,
    ),
  ];
  const free = [
    ...["menu", "core/menu.md", "documents/", "sales-agents"].map((name) => `rename notes.md ${name} --apply`),
    ...["check CLAUDE.md", "check .agents/tasks"],
  ];
  expect(await approved(box, [...asked, ...free])).toEqual(free);
});

test("a section of a file is held to the workspace by its file", async () => {
  const box = await workspaceWith({ "mine.md": "# A\n", "../away/theirs.md": "# A\n" });
  symlinkSync(join(box.scratch, "away/theirs.md"), box.file("linked.md"));
  const calls = ["mine.md#A", "linked.md#A", "../away/theirs.md#A"].map((word) => `forecast packet '${word}'`);
  expect(await approved(box, calls)).toEqual([calls[0]]);
});

test("a file of the workspace around this one is outside it", async () => {
  const box = await workspaceWith({ "outer.md": "Soup\n", "inner/own.md": "Stew\n" });
  await box.ok("init", "inner", "--yes");
  expect(await approved(box, ["ads lint outer.md", "ads lint own.md"], box.file("inner"))).toEqual(["ads lint own.md"]);
  expect(readText(box.file("inner"), "../outer.md").text).toBeUndefined();
});

test("a kind in the config cannot make a host's files everyday work", async () => {
  const box = await workspaceWith();
  const kinds = [
    "note: { glob: notes/*.md, file: 'notes/{slug}.md' }",
    "macro: { glob: .claude/commands/*.md }",
    "stray: { glob: strays/*.md, file: '.claude/skills/{slug}/SKILL.md' }",
    "job: { glob: jobs/*, file: 'jobs/{slug}.sh' }",
  ];
  box.write({ ".onrecord/config.yaml": `kinds:\n${kinds.map((kind) => `  ${kind}\n`).join("")}` });
  const calls = ["note new a", "macro new a", "macro update a --set b=c", "stray new a", "job new a"];
  expect(await approved(box, calls)).toEqual(["note new a"]);
  expect((await box.json("note", "new", "Claude")).error.code).toBe("host-file");
});

test("a script is never named as a host's instructions", async () => {
  const box = await workspaceWith({ "draft.txt": "Three ways to ask it for a menu.\n" });
  expect((await box.ok("forecast", "draft", "draft.txt", "--title", "Claude")).path).toBe("scripts/claude-script.md");
});

test("corrections that could reach a host's instructions are asked about, and then made", async () => {
  const files = { "CLAUDE.md": "30 days\n", "governance/variables/agents.md": "30 days\n" };
  const box = await workspaceWith(files);
  const edit = (path: string) => JSON.stringify([{ path, old: "30", new: "45" }]);
  const correct = (path: string) => `guidelines correct - --note Longer --apply <<'E'\n${edit(path)}\nE`;
  const audit = "guidelines audit '30 days' --replace '45 days'";
  const free = [correct("governance/variables/agents.md"), audit];
  const asked = [...["CLAUDE.md", ".notes/a.md"].map(correct), "guidelines correct e.json --note x", `${audit} --in .`];
  expect(await approved(box, [...free, ...asked])).toEqual(free);
  box.write({ "core/brand/AGENTS.md": "30 days\n" });
  expect(await approved(box, [audit])).toEqual([]);
  await box.runWith({ stdin: edit("CLAUDE.md") }, "guidelines", "correct", "-", "--note", "Longer", "--apply");
  expect(box.read("CLAUDE.md")).toBe("45 days\n");
});

test("a link is written into a host's instructions only by their whole path", async () => {
  const box = await workspaceWith({ "CLAUDE.md": "Be brief.\n", "log/2026-03-01-soup.md": "# Soup\n" });
  expect((await box.json("link", "CLAUDE", "soup")).error.code).toBe("host-file");
  expect([box.read("CLAUDE.md"), await approved(box, ["link CLAUDE.md soup"])]).toEqual(["Be brief.\n", []]);
});

test("a host's file is restored only with the user's leave", async () => {
  const path = ".claude/commands/menu.md";
  const box = await workspaceWith({ [path]: "# Menu\n" });
  box.write({ ".onrecord/config.yaml": "kinds:\n  macro: { glob: .claude/commands/*.md, frozen: file }\n" });
  await box.ok("seal", "--all");
  box.commit();
  rmSync(box.file(path));
  expect(await approved(box, ["restore --all"])).toEqual([]);
  await box.ok("restore", "--all");
  expect(box.exists(path)).toBe(true);
  for (const each of [path, ".onrecord/seals"]) rmSync(box.file(each), { recursive: true });
  expect(await approved(box, ["restore --all"])).toHaveLength(1);
  expect((await box.run("restore", "--all")).stdout).toContain(`Left ${path}`);
  expect([box.exists(path), await approved(box, [`restore ${path}`])]).toEqual([false, []]);
  await box.ok("restore", path);
  expect(box.read(path)).toBe("# Menu\n");
});

test.each<[string, (box: Sandbox) => unknown]>([
  ["a hook", (box) => box.write({ ".git/hooks/pre-commit": "#!/bin/sh\n" })],
  ["a filter", (box) => box.git("config", "filter.tidy.clean", "cat")],
  ["a signing program", (box) => box.git("config", "gpg.program", "./sign")],
  [
    "hooks among its files",
    (box) => {
      box.write({ "githooks/pre-commit": "#!/bin/sh\n" });
      box.git("config", "core.hooksPath", "githooks");
    },
  ],
  [
    "files beyond the workspace",
    (box) => {
      rmSync(box.file(".git"), { recursive: true });
      box.git("init", "-q", "..");
    },
  ],
])("a checkpoint is asked about in a repository with %s", async (_, prepare) => {
  const box = await workspaceWith({ "menu.md": "Soup\n" });
  const calls = ["checkpoint", "checkpoint --message '[added] a menu' --yes"];
  box.commit();
  expect(await approved(box, calls)).toEqual(calls);
  prepare(box);
  expect(await approved(box, calls)).toEqual([]);
});
