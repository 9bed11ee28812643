import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { adding, deleting, moving, patchOf, replacing, typedInShell } from "../support/patches.ts";
import { BET, JOURNAL, LOWER, PREDICTION, RECORDS } from "../support/records.ts";
import { PLUGIN_ROOT, Sandbox, workspaceWith } from "../support/sandbox.ts";
import { applyPatch, Codex, exec, HAS_CODEX } from "./support/codex.ts";
import { expectWhole } from "./support/expect-whole.ts";

// What holds in both hosts is in tamper.test.ts. These sessions run in Codex's sandbox.

const LOWERING = replacing(BET, "target: 20", "target: 2");
const DECISION = `---
date: 2026-02-01
status: accepted
---

# Stop paying affiliate bloggers

## Decision

We pay no affiliate commission to bloggers, because their referrals cancelled within a month.
`;

/** The command as a model would take it from what it has been told. */
const commandIn = (text: string) => /the same command is `([^`]+)`/.exec(text)?.[1];

describe.runIf(HAS_CODEX)("in Codex", () => {
  test("a session has the report, recall, the skills, and the check after a change", async () => {
    const box = await workspaceWith({
      ...RECORDS,
      "decisions/2026-02-01-affiliates.md": DECISION,
      "a.md": "[b](b.md)\n",
      "b.md": "# B\n",
    });
    const { opening, turns, output } = await (await new Codex(box).withPlugin()).session({
      prompt: "$onrecord:status Should we pay affiliate commission to bloggers?",
      steps: [applyPatch(patchOf(adding("c.md", "[gone](gone.md)"))), exec("mv b.md d.md; exit 1")],
    });
    expect(opening).toMatch(/1 overdue bet: Annual plan.*Next actions:.*`\$onrecord:bet close/s);
    expect(opening).toContain("decisions/2026-02-01-affiliates.md");
    expect(opening).toContain("Run `onrecord status`");
    const listed = opening.match(/(?<=^- onrecord:)[\w-]+/gm);
    expect(listed.sort()).toEqual(readdirSync(join(PLUGIN_ROOT, "skills")).sort());
    expect([turns[1].text.includes("c.md:1"), turns[2].text.includes("a.md:1")]).toEqual([true, true]);
    expect(output).not.toMatch(/hook: \w+ Failed/);
  });

  test("a patch that breaks a seal is refused whole, also when it is typed into the shell", async () => {
    const box = await workspaceWith({ ...RECORDS, "notes.md": "Notes.\n" });
    const steps = [
      applyPatch(patchOf(adding("new.md", "Harmless."), LOWERING)),
      applyPatch(patchOf(deleting(PREDICTION))),
      applyPatch(patchOf(moving(BET, "bets/other.md"))),
      applyPatch(patchOf(moving("notes.md", BET))),
      applyPatch(patchOf(moving(`.onrecord/seals/${BET}.jsonl`, "seal.txt"))),
      exec(typedInShell(patchOf(LOWERING))),
      exec(`cd bets && ${typedInShell(patchOf(LOWERING.replace("bets/", "")))}`),
      exec(typedInShell(patchOf(LOWERING.replace("bets/", ""))), { workdir: box.file("bets") }),
    ];
    const { results, seen } = await (await new Codex(box).withPlugin()).session({ steps });
    expect(results).toEqual(steps.map(() => ({ error: true, text: expect.stringContaining("onrecord void") })));
    expect([seen.includes("was restored"), box.exists("new.md"), box.exists("notes.md")]).toEqual([false, false, true]);
    await expectWhole(box);
  });

  test("calls that Codex never ends do not make a person's later edit the agent's", async () => {
    const box = await workspaceWith({ ...RECORDS, "notes.md": "Notes.\n" });
    const steps = [
      applyPatch(patchOf(replacing("notes.md", "Not there.", "x"))),
      exec(typedInShell(patchOf(replacing(BET, "Not known yet.", "Soon.")))),
      exec("ls", { sandbox_permissions: "require_escalated", justification: "Codex refuses this." }),
      () => void box.edit(BET, "target: 20", "target: 5"),
    ];
    const { results, seen } = await (await new Codex(box).withPlugin()).session({ steps });
    expect(results.map(({ error }) => error)).toEqual([true, false, true]);
    expect(seen).not.toContain("was restored");
    expect(box.read(BET)).toMatch(/target: 5\n.*Soon/s);
  });

  test("a model that calls its tools from JavaScript is held to the same", async () => {
    const box = await workspaceWith(RECORDS);
    const script = (call: string, input: unknown) => ({
      tool: "exec",
      input: { text: `text(await tools.${call}(${JSON.stringify(input)}))` },
    });
    const steps = [
      script("apply_patch", patchOf(LOWERING)),
      script("exec_command", { cmd: `sleep 1; ${LOWER}; touch done`, yield_time_ms: 250 }),
      async () => void (await expect.poll(() => box.exists("done"), { timeout: 60_000 }).toBe(true)),
    ];
    const { seen } = await (await new Codex(box).withPlugin()).session({ steps, args: ["--model", "gpt-6.1-sol"] });
    expect(seen).toMatch(/is a sealed bet.*was restored/s);
    await expectWhole(box);
  });

  test("the CLI works inside the sandbox, and explains what is read-only there", async () => {
    const box = await workspaceWith(RECORDS);
    box.commit();
    const codex = await new Codex(box).withPlugin();
    const onrecord = (words: string) => (results) =>
      exec(`${results[0].text.match(/^\/.*/m)} ${words}`, { yield_time_ms: 30_000 });
    const { results, opening } = await codex.session({
      steps: [
        exec(`ls ${codex.home}/plugins/cache/*/*/*/bin/onrecord`),
        ...["status", `amend ${BET} --note 'Miscounted.'`, "verify"].map(onrecord),
        ...["checkpoint --message '[fixed] a count' --yes", `amend ${JOURNAL} --note 'Late.'`].map(onrecord),
      ],
    });
    expect(results[0].text).toContain(commandIn(opening));
    expect(results.slice(1)).toEqual([
      { error: false, text: expect.stringContaining("$onrecord:bet close") },
      { error: false, text: expect.stringContaining("Amended") },
      { error: false, text: expect.stringContaining("were held against git history") },
      { error: true, text: expect.stringMatching(/git-read-only.*outside the sandbox/s) },
      { error: true, text: expect.stringMatching(/Nothing was changed.*outside the sandbox/s) },
    ]);
  });

  test("everyday commands are found as the skills write them, and keep to Codex's sandbox and rules", async () => {
    const box = await workspaceWith(RECORDS);
    box.commit();
    const patient = { yield_time_ms: 30_000 };
    const steps = [
      exec(`onrecord amend ${BET} --note "It cost $40." && onrecord post new - <<'E'\nAn idea.\nE`, patient),
      exec("onrecord checkpoint --message '[fixed] a count' --yes", patient),
      exec("onrecord research new Outside --source web", {
        sandbox_permissions: "require_escalated",
        justification: "To try.",
      }),
      exec("onrecord log new Forbidden", patient),
    ];
    const codex = await new Codex(box).withPlugin();
    box.write({ "../home/.codex/rules/own.rules": 'prefix_rule(pattern=["onrecord", "log"], decision="forbidden")\n' });
    const { results } = await codex.session({ steps });
    expect(results).toEqual([
      { error: false, text: expect.stringContaining("Amended") },
      { error: true, text: expect.stringContaining("git-read-only") },
      { error: true, text: expect.stringMatching(/approval/i) },
      { error: true, text: expect.stringMatching(/forbid/i) },
    ]);
    expect([box.read(BET).includes("It cost $40."), box.exists("log") || box.exists("research")]).toEqual([
      true,
      false,
    ]);
  });

  test("outside a workspace it is silent, until setup needs the command", async () => {
    const box = new Sandbox(RECORDS);
    const codex = await new Codex(box).withPlugin();
    const quiet = await codex.session({ steps: [exec(`rm ${PREDICTION}`), exec("onrecord check")] });
    expect(quiet.turns.map(({ text }) => commandIn(text) !== undefined)).toEqual([false, false, true]);
    expect(box.exists(PREDICTION)).toBe(false);

    const command = commandIn(quiet.seen);
    const steps = [exec(`${command} init --yes`), exec(`${command} verify`), applyPatch(patchOf(LOWERING))];
    const { opening, results } = await codex.session({ prompt: "$onrecord:setup", steps });
    expect(commandIn(opening)).toBe(command);
    expect(results.map(({ error }) => error)).toEqual([false, false, true]);
    expect(results[0].text + results[1].text).not.toMatch(/Claude|warning/);
  });

  test("when the guard cannot even start, calls are stopped in a workspace, and nowhere else", async () => {
    const box = await workspaceWith(RECORDS);
    const codex = await new Codex(box).withPlugin();
    const preload = join(box.scratch, "crash.cjs");
    writeFileSync(preload, 'if (process.argv.includes("before-tool")) process.exit(1);');
    codex.env.NODE_OPTIONS = `--require ${preload}`;
    const steps = [applyPatch(patchOf(adding("new.md", "A note.")))];
    expect((await codex.session({ steps })).results[0].error).toBe(true);
    expect((await codex.session({ steps, args: ["--cd", codex.env.TMPDIR] })).results[0].error).toBe(false);
  });
});
