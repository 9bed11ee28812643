import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { BET, RECORDS } from "../support/records.ts";
import { Sandbox, workspaceWith } from "../support/sandbox.ts";
import { bash, session, write } from "./support/claude.ts";

test("a session opens with what is due, and again after compaction", async () => {
  const box = await workspaceWith(RECORDS);
  const { opening, output } = await session(box);
  expect(opening).toMatch(/1 overdue bet: Annual plan.*Next actions:/s);
  expect(output).toMatch(/onrecord: [^"]*1 overdue bet/);

  box.edit(BET, "target: 20", "target: 5");
  const compacted = await session(box, { prompt: "/compact", args: ["--continue"], aside: () => "A summary." });
  expect(compacted.output).toMatch(/SessionStart:compact[^\n]*1 broken seal/);
});

test("broken fields and links reach the model after a write and after a shell call", async () => {
  const box = await workspaceWith({ "index.md": "[plan](plan.md)\n", "plan.md": "# Plan\n" });
  const steps = [
    write(box.file("decisions/a.md"), "---\ndate: 2026-02-31\nstatus: accepted\n---\n"),
    bash("mv plan.md b.md; exit 1"),
  ];
  const { turns } = await session(box, { steps });
  expect(turns[1].text).toContain("error decisions/a.md:2");
  expect(turns[2].text).toContain("warning index.md:1");
});

test.each(["status", "check", "verify", "calibration", "report"])("/onrecord:%s can be typed", async (name) => {
  const { opening } = await session(await workspaceWith(RECORDS), { prompt: `/onrecord:${name} in short` });
  expect(opening.slice(opening.indexOf("<command-name>"))).toMatch(
    new RegExp(`Run \`onrecord ${name}\`.*in short`, "s"),
  );
});

test("outside a workspace the plugin says nothing and keeps nothing", async () => {
  const box = new Sandbox(RECORDS);
  const { seen, output } = await session(box, { steps: [bash(`rm ${BET}`)] });
  expect(seen + output).not.toMatch(/onrecord workspace|onrecord: /);
  const kept = readdirSync(box.home, { recursive: true }).filter((path) => /data\/onrecord.*\/./.test(String(path)));
  expect([kept, box.exists(BET)]).toEqual([[], false]);
});
