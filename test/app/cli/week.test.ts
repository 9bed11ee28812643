import { describe, expect, test } from "vitest";
import { BET, betNew, failure, withBet } from "../../packs/business/support.ts";
import { type Sandbox, workspaceWith } from "../../support/sandbox.ts";

const decision = (title: string, fields: string) => `---\n${fields}\n---\n# ${title}\n`;
const MOVED_IN = {
  "decisions/2025-10-01-47.md": decision("Charge $47", "date: 2025-10-01\nstatus: proposed"),
  "decisions/2025-11-01-37.md": decision(
    "Charge $37",
    "date: 2025-11-01\nstatus: active\nsupersedes: decisions/2025-10-01-47.md",
  ),
  "decisions/2025-09-01-video.md": decision("Use video", "date: 2025-09-01\nstatus: proposed"),
  "decisions/2025-09-02-audio.md": decision("Use audio", "date: 2025-09-02\nstatus: proposed\nsuperseded_by: video"),
  "decisions/2026-02-20-logo.md": decision("New logo", "date: 2026-02-20\nstatus: proposed"),
  "research/2025-08-01-note.md": "# An old note\n",
};
const screen = async (box: Sandbox) => (await box.run("status", "--all")).stdout;

describe("the first screen", () => {
  test("leads with the last decision, and asks nothing about what was replaced", async () => {
    const box = await workspaceWith(MOVED_IN);
    const text = await screen(box);
    expect(text).toMatch(/^Last decided: Charge \$37 \(2025-11-01\)\n- 2 decisions open/);
    expect(text).not.toMatch(/0 sealed|\$47|audio/);
    expect(text).toContain("1 missing-related-link-mirror");
    expect(await box.ok("status")).toMatchObject({
      errors: 1,
      actions: [{ title: 'Accept or reject "Use video"' }, {}],
    });
  });

  test("old chores are set aside in one step, and can be brought back", async () => {
    const box = await workspaceWith(MOVED_IN);
    const before = await screen(box);
    expect((await box.ok("snooze", "--old")).items).toHaveLength(2);
    box.passDays(400);
    expect((await box.ok("status")).actions).toMatchObject([{ title: 'Accept or reject "New logo"' }]);
    expect(await screen(box)).toContain("1 decision open");
    box.passDays(-400);
    await box.ok("snooze", "--old", "--undo");
    expect(await screen(box)).toBe(before);
  });

  test("a snooze hides the action and its note until its day", async () => {
    const box = await withBet();
    box.passDays(40);
    await box.ok("snooze", "--old");
    expect(await screen(box)).toContain("overdue");
    await box.ok("snooze", "1", "--until", "3d");
    box.passDays(2);
    expect(await screen(box)).not.toMatch(/overdue|Close the bet/);
    box.passDays(1);
    expect(await screen(box)).toContain("1 overdue bet");
  });

  test("a snooze does not hide later news of the record, or a broken seal", async () => {
    const box = await withBet();
    await box.ok("snooze", "annual-plan", "--until", "20w");
    box.write({ ".onrecord/snoozed/damaged.json": "{" });
    box.passDays(40);
    expect(await screen(box)).toContain("overdue");
    expect(await failure(box, "snooze", "99")).toBe("2 not-found");
    box.edit(BET, 'target: "20"', 'target: "2"');
    expect(await failure(box, "snooze", "1")).toBe("1 cannot-snooze");
  });

  test("a brief's due date shows until the task is done, and can be moved", async () => {
    const box = await workspaceWith();
    await box.ok("task", "new", "--goal", "Fix the menu", "--due", "3d", "--yes");
    expect(await screen(box)).toContain("1 task due within a week: Fix the menu (2026-03-13)");
    box.passDays(4);
    expect(await screen(box)).toContain("1 task overdue");
    await box.ok("snooze", "fix-menu");
    expect(await screen(box)).not.toContain("Fix the menu");
    await box.ok("task", "update", "--due", "2w", "--note", "The photos are late");
    expect((await box.ok("status")).due).toMatchObject([{ on: "2026-03-28" }]);
    await box.ok("task", "close");
    expect((await box.ok("status")).due).toEqual([]);
  });
});

describe("review", () => {
  test("tells what started, was noted and ended in a user's own kinds", async () => {
    const lifecycle = "{ start: planned, ended: [done], moves: [{ from: planned, to: done }] }";
    const box = await workspaceWith();
    box.write({
      ".onrecord/config.yaml": `kinds:\n  trial:\n    glob: trials/*.md\n    lifecycle: ${lifecycle}\n`,
      "trials/2025-01-01-old.md": "# Old\n\n## Log\n\n- 2025-01-02: Long ago.\n",
    });
    await box.ok("trial", "new", "Free shipping");
    await box.ok("trial", "update", "shipping", "--note", "Orders are up");
    await box.ok("trial", "close", "old");
    expect(await box.ok("review")).toMatchObject({
      started: [{ title: "Free shipping", detail: "trial" }],
      noted: [{ title: "Free shipping", detail: "Orders are up" }],
      ended: [{ title: "Old", detail: "Status: done." }],
    });
  });

  async function week() {
    const box = await withBet({ probability: "70%" }, MOVED_IN);
    await box.ok(...betNew("Referrals", { probability: "60%" }));
    await box.ok("task", "new", "--goal", "Fix the menu", "--due", "2w", "--yes");
    box.passDays(10);
    await box.ok("bet", "close", BET, "--result", "3 sign-ups", "--learning", "Ask earlier");
    await box.ok("bet", "close", "referrals", "--result", "25 sign-ups");
    await box.ok("decision", "reject", "logo", "--reason", "Nobody minds it");
    return box;
  }

  test("gives the week across packs, with the odds of that week", async () => {
    const box = await week();
    const review = await box.ok("review");
    expect(review).toMatchObject({
      since: "2026-03-13",
      decided: [{ title: "New logo", detail: "Rejected: Nobody minds it" }],
      won: [{ title: "Referrals" }],
      lost: [{ path: BET }],
      learned: [{ detail: "Ask earlier" }],
      started: [],
      due: [{ title: "Task: Fix the menu" }],
    });
    expect(review.odds[0].brier).toBeCloseTo((0.98 + 0.32) / 2);
    expect((await box.run("review")).stdout).toContain("Annual plan: you gave it 70%, and it missed");
    expect((await box.ok("review", "--since", "2026-03-10")).started).toHaveLength(3);
    expect(box.exists("log")).toBe(false);
  });

  test("starts where the saved one stopped, to the item", async () => {
    const box = await week();
    expect(await failure(box, "review", "--next", "Call")).toBe("2 usage");
    await box.ok("review", "--save", "--next", "Call");
    await box.ok("task", "close");
    expect(await box.ok("review", "--save", "--next", "Write")).toMatchObject({
      lost: [],
      odds: [],
      ended: [{ title: "Fix the menu" }],
    });
    await box.ok("void", "bets/2026-03-10-referrals.md", "--reason", "Miscounted", "--yes");
    box.passDays(20);
    expect(await box.ok("review")).toMatchObject({
      ...{ since: "2026-03-20", last_review: { next: "Write" }, lost: [], noted: [] },
      ended: [{ detail: "void, Miscounted" }],
    });
    expect((await box.ok("check", "log")).findings).toEqual([]);
  });
});

test("the review does not list a bet as won when its verdict was edited by hand", async () => {
  const box = await workspaceWith();
  const terms = ["--hypothesis", "They will switch", "--metric", "sign-ups", "--target", "20", "--deadline", "1w"];
  const { path } = await box.ok("bet", "new", "Annual plan", ...terms);
  await box.ok("bet", "close", path, "--result", "5 sign-ups", "--learning", "Few will");
  box.edit(path, "verdict: lost", "verdict: won");
  const { stdout } = await box.run("review");
  expect(stdout).toContain("Ended\n- Annual plan: won, 5 sign-ups, but its verdict differs from its Evidence Log");
  expect(stdout).not.toMatch(/^Won$/m);
});
