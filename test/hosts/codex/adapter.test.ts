import { symlinkSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { patchActions } from "../../../src/hosts/codex/patch-actions.ts";
import { Agent, agentIn } from "../../support/agent.ts";
import { adding, deleting, moving, patchOf, replacing, typedInShell } from "../../support/patches.ts";
import { patchCase } from "../../support/random-patches.ts";
import { BET, BRIEF, JOURNAL, PLACEHOLDER, PREDICTION, RECORDS } from "../../support/records.ts";
import { Sandbox, workspaceWith } from "../../support/sandbox.ts";

const SEAL = `.onrecord/seals/${BET}.jsonl`;
const LOWERING = replacing(BET, "target: 20", "target: 2");

async function codexIn(files = {}) {
  const box = await workspaceWith({ ...RECORDS, "notes.md": "Notes.\n", "copy.txt": RECORDS[BET].trimEnd(), ...files });
  const codex = new Agent(box, "two", "codex");
  await codex.start();
  return { box, codex, verdict: (command: string, tool = "apply_patch") => codex.denial(tool, { command }) };
}

describe("a patch", () => {
  test.each([
    ["changes a frozen field", patchOf(LOWERING), "`target`"],
    ["does so in its second file", patchOf(adding("a.md", "A"), LOWERING), "`target`"],
    ["matches it only loosely", patchOf(replacing(BET, "  target: 20\t", "target: 2")), "`target`"],
    ["has CRLF line ends", patchOf(LOWERING).replaceAll("\n", "\r\n"), "`target`"],
    ["comes in the shell's wrapping", `<<'EOF'\n${patchOf(LOWERING)}\nEOF`, "`target`"],
    ["goes by another spelling", patchOf(LOWERING.replace("bets/", "./x/../bets//")), "`target`"],
    ["goes through a link", patchOf(replacing("link.md", "target: 20", "target: 2")), "`target`"],
    ["adds a file over a record", patchOf(adding(BRIEF, "Nothing.")), "sealed brief"],
    ["deletes a record", patchOf(deleting(BET)), "moved or deleted"],
    ["moves a record away", patchOf(moving(BET, "bets/other.md")), "moved or deleted"],
    ["moves a record onto itself", patchOf(moving(BET, BET)), "moved or deleted"],
    ["moves a file onto a record", patchOf(moving("notes.md", BET)), "sealed bet"],
    ["moves a copy onto a record, then changes it", patchOf(moving("copy.txt", BET), LOWERING), "`target`"],
    ["deletes a seal", patchOf(deleting(SEAL)), "no unseal"],
    ["moves a seal away", patchOf(moving(SEAL, "seal.txt")), "no unseal"],
    ["moves a file onto a seal", patchOf(moving("notes.md", SEAL)), "no unseal"],
    ["does not fit a record", patchOf(replacing(BET, "Not in it.", "x")), "quote it exactly"],
    ["is cut short, and names a record", `*** Begin Patch\n${LOWERING}`, "sealed bet"],
    ["is a unified diff of a record", `--- a/${BET}\n+++ b/${BET}\n@@ -1 +1 @@\n-a\n+b`, "sealed bet"],
  ])("is refused if it %s", async (_how, patch, words) => {
    const { box, verdict } = await codexIn();
    symlinkSync(BET, box.file("link.md"));
    expect(await verdict(patch)).toContain(words);
  });

  test.each([
    ["fills in a retro", patchOf(replacing(PREDICTION, PLACEHOLDER, "Views: 412"))],
    ["appends to a journal", patchOf(`*** Update File: ${JOURNAL}\n@@\n+A note.`)],
    [
      "quotes sealed text loosely as context",
      patchOf(
        `*** Update File: ${PREDICTION}\n The opening says "never use the dishwasher", and people will argue.\n\n ---\n@@\n-${PLACEHOLDER}\n+Views: 9`,
      ),
    ],
    [
      "writes a record again with a free part changed",
      patchOf(deleting(BET), adding(BET, RECORDS[BET].replace("Not known yet.", "Soon."))),
    ],
    ["moves an exact copy onto a record", patchOf(moving("copy.txt", BET))],
    ["deletes a link to a record", patchOf(deleting("link.md"))],
    ["moves and deletes other files", patchOf(moving("notes.md", "a/b.md"), deleting("copy.txt"))],
    ["writes about a patch to a record", patchOf(adding("how-to.md", patchOf(deleting(BET))))],
    ["does not fit another file", patchOf(replacing("notes.md", "Not in it.", "x"))],
    ["is broken, and names only another file", `*** Begin Patch\n*** Update File: notes.md\n+See ${BET}`],
    ["is empty", ""],
  ])("goes through if it %s", async (_how, patch) => {
    const { box, verdict } = await codexIn();
    symlinkSync(BET, box.file("link.md"));
    expect(await verdict(patch)).toBeUndefined();
  });

  test("is judged where the shell would run it, and not where it is only text", async () => {
    const { verdict } = await codexIn();
    const inBets = patchOf(LOWERING.replace("bets/", ""));
    const scripts = [
      `echo start; ${typedInShell(patchOf(LOWERING))}`,
      `cd bets && applypatch '${inBets}'`,
      `cat <<'EOF' | apply_patch\n${patchOf(deleting(BET))}\nEOF`,
      typedInShell(inBets),
      `cat > apply_patch.txt <<'EOF'\n${patchOf(LOWERING)}\nEOF`,
    ];
    const refused = [];
    for (const script of scripts) refused.push((await verdict(script, "Bash")) !== undefined);
    expect(refused).toEqual([true, true, true, false, false]);
  });
});

describe("with seeded random input", () => {
  const noise = fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.string({ unit: "binary", maxLength: 4 })), { maxLength: 3 });

  test("any text gives at most one action a file, and nothing throws", () => {
    const box = new Sandbox();
    const property = fc.property(patchCase, noise, ({ files, patch }, cuts) => {
      box.write(files);
      const mangled = cuts.reduce(
        (text, [at, length, put]) =>
          text.slice(0, at % (text.length + 1)) + put + text.slice((at % (text.length + 1)) + length),
        patch.replaceAll("FOLDER/", ""),
      );
      const actions = patchActions(mangled, box.root);
      expect(new Set(actions.map(({ file }) => file)).size).toBe(actions.length);
      for (const action of actions) if (action.type === "write") expect(action.rewrite("") ?? "").toMatch(/(^|\n)$/);
    });
    fc.assert(property, { seed: 18, numRuns: 2000 });
  });

  test("a patch that spells out the difference between two texts gives the second", () => {
    const box = new Sandbox();
    const line = fc.record({ sign: fc.constantFrom(" ", "-", "+"), text: fc.stringMatching(/^[ab @*+-]{0,3}$/) });
    const property = fc.property(fc.array(line, { minLength: 1 }), (lines) => {
      const side = (other: string) => lines.flatMap(({ sign, text }) => (sign === other ? [] : `${text}\n`)).join("");
      box.write({ "a.md": side("+") });
      const patch = patchOf("*** Update File: a.md", "@@", ...lines.map(({ sign, text }) => sign + text));
      const [action] = patchActions(patch, box.root);
      expect(action.type === "write" && action.rewrite("")).toBe(side("-"));
    });
    fc.assert(property, { seed: 18, numRuns: 1000 });
  });
});

test("only an everyday command that the shell would not find is given the program's path", async () => {
  const { codex } = await codexIn();
  const printed = async (command: string) => (await codex.begin("Bash", { command })).before.printed;
  expect(await printed("onrecord status")).toMatch(/"updatedInput":\{"command":"[^"]*\/bin\/onrecord'? status"/);
  expect([await printed("onrecord uninstall"), await printed("onrecord status | head")]).toEqual(["", ""]);
});

test("a call that is only reviewed gets a verdict, and one on another machine gets none", async () => {
  const { box, codex } = await codexIn();
  const patch = { tool_name: "apply_patch", tool_input: { command: patchOf(LOWERING) } };
  expect((await codex.hook("before-tool", { ...patch, review_only: true })).denial).toContain("sealed");
  expect((await codex.hook("before-tool", { ...patch, tool_target_is_remote: true })).denial).toBeUndefined();
  await codex.hook("before-tool", { tool_name: "Bash", tool_input: { command: "ls" }, review_only: true });
  box.edit(BET, "target: 20", "target: 5");
  expect((await codex.hook("stop")).user).toContain("Nothing was undone");
});

test("a patch that never ended does not hide a person's edit to another file", async () => {
  const { box, codex } = await codexIn();
  await codex.begin("apply_patch", { command: patchOf(replacing("notes.md", "Not in it.", "x")) });
  box.edit(BET, "target: 20", "target: 5");
  expect((await codex.bash("ls")).model).toContain("changed outside this conversation");
});

test("a word to a subagent does not end the calls that are running", async () => {
  const { box, codex } = await codexIn();
  await codex.begin("Bash", { command: "sh slow.sh" });
  await codex.hook("prompt", { prompt: "Look at the bets.", agent_id: "helper" });
  box.edit(BET, "target: 20", "target: 2");
  expect((await codex.hook("stop")).user).toContain("Restored");
});

test("at the end of a turn, what an unfinished command did is put back, and the model is told once", async () => {
  const { box, codex } = await codexIn();
  for (const stop_hook_active of [false, true]) {
    await codex.begin("Bash", { command: "sh slow.sh" });
    box.edit(BET, "target: 20", "target: 2");
    const { decision, reason = "" } = JSON.parse((await codex.hook("stop", { stop_hook_active })).printed);
    expect([decision, reason.includes("was restored")]).toEqual(
      stop_hook_active ? [undefined, false] : ["block", true],
    );
    expect(box.read(BET)).toBe(RECORDS[BET]);
  }
});

test("a change during the other host's call is left to that host, and is not taken for a person's", async () => {
  const { box, codex } = await codexIn();
  const claude = await agentIn(box);
  for (const [one, other] of [
    [codex, claude],
    [claude, codex],
  ]) {
    const { end } = await one.begin("Bash", { command: "sh tidy.sh" });
    box.edit(BET, "target: 20", "target: 2");
    await pause(12);
    expect(await other.bash("ls")).toMatchObject({ model: "", user: "" });
    expect((await end()).model).toContain("was restored");
    expect(await other.bash("ls")).toMatchObject({ model: "", user: "" });
  }
});
