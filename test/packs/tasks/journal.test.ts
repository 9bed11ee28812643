import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BRIEF, JOURNAL, RECORDS } from "../../support/records.ts";
import { workspaceWith } from "../../support/sandbox.ts";

const FIRST = RECORDS[JOURNAL];
const HEAD = "## 2026-03-03T10:00:00Z — plan";
const APPEND = ["journal", "append", "--skill", "plan", "--timestamp", "2026-03-03T10:00:00Z"];

const taskWith = (journal: string, more = {}) =>
  workspaceWith({
    [BRIEF]: RECORDS[BRIEF],
    [JOURNAL]: journal,
    ".agents/tasks/.current": `\ufeff${BRIEF.split("/")[2]}\r\n\r\n`,
    ...more,
  });

describe("journal append", () => {
  test.each([
    [FIRST, `${FIRST}\n${HEAD}\ndecision: a = b\nWhy.\n`],
    [FIRST.trimEnd(), `${FIRST}\n${HEAD}\ndecision: a = b\nWhy.\n`],
    ["", `${HEAD}\ndecision: a = b\nWhy.\n`],
    [FIRST.replaceAll("\n", "\r\n"), `${FIRST}\n${HEAD}\ndecision: a = b\nWhy.\n`.replaceAll("\n", "\r\n")],
  ])("adds one entry to %j, and seals it", async (before, after) => {
    const box = await taskWith(before);
    await box.ok(...APPEND, "--kv", "decision=a = b", "--body", "Why.");
    expect(box.read(JOURNAL)).toBe(after);
    box.edit(JOURNAL, "a = b", "a = c");
    expect(await box.codes("verify")).toContain("seal-broken");
  });

  test("lets no body pass for an entry, a key or a merge", async () => {
    const box = await taskWith(FIRST);
    const lines = fc.constantFrom(
      HEAD,
      " ## x",
      "done: yes",
      "",
      "---",
      "```",
      "<<<<<<< a",
      ">>>>>>> b",
      "a\r## b",
      "ok",
    );
    const bodies = fc.sample(fc.array(lines, { maxLength: 6 }), { seed: 7, numRuns: 40 });
    for (const body of bodies) await box.ok(...APPEND, "--kv", "note=n", "--body", body.join("\n"));
    const { entries } = await box.ok("journal", "read");
    expect(entries.slice(1).map(({ keys }) => keys)).toEqual(bodies.map(() => ({ note: "n" })));
    expect(await box.codes("check")).toEqual([]);
  });

  test.each([
    [["--kv", "readiness=maybe"], "ready, not-ready"],
    [["--kv", "done= "], "must not be empty"],
    [["--kv", "completed=yes"], "is `done`"],
    [["--kv", "Note=x"], "not a key"],
    [["--kv", "note"], "not a key"],
    [["--kv", `note=a\n${HEAD}`], "over one line"],
    [["--kv", "note=a", "--body", "line\n".repeat(16)], "artifacts"],
    [["--kv", "note=a", "--timestamp", "2026-02-30T10:00:00Z"], "not a time"],
    [["--kv", "note=a", "--task", "absent"], "No task matches"],
    [[], "--kv"],
  ])("refuses %j", async (words, cause) => {
    const box = await taskWith(FIRST);
    expect(await box.run(...APPEND, ...words)).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
    expect(box.read(JOURNAL)).toBe(FIRST);
  });

  test("loses nothing to writers at the same moment", async () => {
    const box = await taskWith(FIRST);
    await Promise.all([1, 2, 3, 4, 5].map((n) => box.ok(...APPEND, "--kv", `note=${n}`)));
    expect((await box.ok("journal", "read")).total).toBe(6);
  });
});

test("journal read gives the latest entries, without what comes before the first", async () => {
  const box = await taskWith(
    `# Journal\n\n${FIRST}\n${HEAD}\nsaved: a.md\nsaved: b.md\nhttps://example.com\nnote: in the body\n`,
  );
  expect((await box.ok("journal", "read", "--last", "1")).entries).toMatchObject([
    { line: 6, skill: "plan", keys: { saved: "a.md; b.md" }, body: "https://example.com\nnote: in the body" },
  ]);
  expect((await box.ok("journal", "read", "--last", "0")).entries).toEqual([]);
  expect((await box.ok("journal", "read", "--last", "9")).entries).toHaveLength(2);
});

describe("a malformed entry", () => {
  test.each([
    ["## 2026-03-03T10:00:00Z - plan\nnote: x", "journal-header", 1],
    ["## Notes", "journal-header", 1],
    ["## 2026-02-30T10:00:00Z — plan\nnote: x", "invalid-date", 1],
    [`${HEAD}\nJust words.`, "journal-no-key", 1],
    [`${HEAD}\n\nnote: x`, "journal-no-key", 1],
    [`${HEAD}\nblocker:`, "invalid-field", 1],
    [`${HEAD}\nreadiness: Ready`, "invalid-field", 1],
    [`${HEAD}\nfinished: yes`, "journal-synonym", 0],
    [`${HEAD}\nnote: x\n${"line\n\n".repeat(16)}`, "journal-long-body", 0],
  ])("%j is reported, while the journal is sealed and grows", async (entry, code, exitCode) => {
    const box = await taskWith(`${FIRST}\n${entry}\n`);
    expect((await box.catalog()).standing(JOURNAL)).toBe("intact");
    expect(await box.json("journal", "lint")).toMatchObject({ exitCode, findings: [{ code, line: 4 }] });
    expect((await box.json("journal", "lint", "--strict")).exitCode).toBe(1);
    expect((await box.ok("check")).findings).toMatchObject([{ code, severity: "warning" }]);
    await box.ok(...APPEND, "--kv", "corrects=4", "--kv", "note=as meant");
    expect((await box.ok("journal", "lint", "--strict")).findings).toEqual([]);
  });

  test.each([
    ["4", []],
    ["5", ["journal-corrects-nothing"]],
    ["999", ["journal-corrects-nothing"]],
  ])("is corrected only by the line on which it starts: %s", async (line, codes) => {
    const box = await taskWith(`${FIRST}\n${HEAD}\nfinished: yes\n`);
    const { findings } = await box.ok(...APPEND, "--kv", `corrects=${line}`, "--kv", "note=as meant");
    expect(findings.map(({ code }) => code)).toEqual(codes);
  });

  test("still counts for the task's state", async () => {
    const box = await taskWith(`${FIRST}\n## 2026-03-03 - me\n\ndone: shipped\n\n## Afterthoughts\nNone.\n`);
    expect((await box.ok("task", "show")).state).toBe("done");
  });

  test("is not found in rules between entries, a time with no zone, or a body of 15 lines", async () => {
    const box = await taskWith(
      `---\n${FIRST}Why: [because\n---\n## 2026-03-03T10:00:00 — plan\nnote: x\n${"line\n".repeat(15)}`,
    );
    expect((await box.catalog()).standing(JOURNAL)).toBe("intact");
    expect((await box.ok("journal", "lint", "--strict")).findings).toEqual([]);
  });
});

describe("journal lint", () => {
  test("passes where there are no tasks", async () => {
    expect(await (await workspaceWith()).ok("journal", "lint", "--strict")).toMatchObject({ tasks: 0 });
  });

  test("remarks on reopened and idle tasks, which check leaves alone", async () => {
    const box = await taskWith(`${FIRST}\n${HEAD}\ndone: shipped\n\n${HEAD}\nnote: it came back\n`);
    box.passDays(40);
    expect(await box.codes("journal", "lint")).toEqual(["task-reopened", "task-idle"]);
    expect(await box.codes("check")).toEqual([]);
  });

  test("tells a task with a file missing from another tool's folder", async () => {
    const box = await workspaceWith({
      ".agents/tasks/no-brief/journal.md": FIRST,
      ".agents/tasks/no-journal/brief.md": "Tidy up.\n",
      ".agents/tasks/theirs/task.md": "# Theirs\n",
      ".agents/tasks/.archive/journal.md": "## Old\n",
      ".agents/tasks/notes.txt": "",
    });
    const { findings } = await box.json("journal", "lint");
    expect(findings.map(({ severity, code }) => `${severity} ${code}`)).toEqual([
      "error missing-brief",
      "warning journal-empty",
      "warning not-a-task",
    ]);
    expect(await box.codes("check")).toEqual(["missing-brief"]);
  });
});
