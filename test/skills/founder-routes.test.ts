import { expect, test } from "vitest";
import { BET, fieldsOf, pushNew, withBet } from "../packs/business/support.ts";
import { handbook, SUPPORT } from "../packs/guidelines/support.ts";
import { type Sandbox, workspaceWith } from "../support/sandbox.ts";
import { prescribed, withoutPrompt } from "../support/skill-route.ts";

/** Each call is taken from the skill's own text, and must be approved and succeed. */
const following =
  (box: Sandbox, file: string) =>
  (start: string, values?: Record<string, string>, more = "") =>
    withoutPrompt(box, prescribed(file, start, values) + more);

test("closing a bet takes two calls, and leaves its outcome linked", async () => {
  const box = await withBet({ probability: "60%" });
  box.passDays(28);
  const run = following(box, "bet");
  expect(await run("bet show", { BET: "annual" })).toContain("Members will pay by the year");
  const printed = await run("bet close", {
    BET: "annual",
    "MEASURED RESULT": "23 sign-ups",
    LESSON: "They don'\\''t mind $290",
    "FIGURES AND THEIR SOURCE": "23, from the billing export",
    "&&": "&& onrecord calibration --track bets &&",
  });
  expect(printed).toMatch(/the bet is won.*bets: 1 graded.*To save/s);
  const outcome = "log/2026-04-07-outcome-of-annual-plan.md";
  expect(fieldsOf(box, BET)).toMatchObject({ verdict: "won", linked_outcomes: [outcome] });
  expect(box.read(BET)).toContain("They don't mind $290");
  expect(box.read(outcome)).toContain("23, from the billing export");
  expect(await box.codes("check")).toEqual([]);
});

test("a push is planned in two calls, and tracked and closed in one each", async () => {
  const box = await withBet();
  const run = following(box, "push");
  const facts = await run("push list && onrecord bet list", { SUBJECT: "yearly plan" });
  expect(facts).toMatch(/annual-plan\.md.*A live class each week/s);
  await run("push new", { BET_PATH: BET });
  await run("push update", { PUSH: "launch" });
  const push = "pushes/2026-03-10-annual-plan-launch/push.md";
  expect(box.read(push).match(/\[x\].*/g)).toEqual(["[x] Day 7: announce it by email and in the live class"]);
  await run("core update vocabulary");
  expect(await run("push close", { PUSH: "launch" })).toContain(`The drop ${push} is wrapped`);
  expect(await box.codes("check")).toEqual([]);
});

test("a playbook is written whole, and taken live", async () => {
  const box = await withBet();
  await box.ok(...pushNew());
  await following(box, "push/playbooks.md")("playbook new", { PUSH: "launch", TITLE: "Reply" });
  const sets = "--set approval.status=approved --set 'validation.smoke_evidence=10 March: it came'";
  await withoutPrompt(box, `onrecord playbook update reply --status active ${sets}`);
  const playbook = "pushes/2026-03-10-launch/playbooks/reply.md";
  expect(box.read(playbook)).toContain("## Messages\n\n> EXACT WORDS\n\n## Turning It Off\n\nDAY, AND WHO");
  expect(fieldsOf(box, playbook)).toMatchObject({
    approval: { required: true, status: "approved" },
    validation: { dry_run: "", smoke_evidence: "10 March: it came" },
  });
});

test("a testimonial and an angle take one call each", async () => {
  const box = await workspaceWith();
  await box.ok("setup", "business");
  const run = following(box, "think/codify.md");
  await run("core update core/proof/testimonials.md");
  await run("core update core/proof/angles/");
  expect(box.read("core/proof/testimonials.md")).toContain("## In Their Words\n\n> We have not ordered");
  expect((await box.ok("offer", "context")).proof.angles).toEqual(["core/proof/angles/one-less-bill.md"]);
});

test("a brief is kept in three calls, and its journal takes one for each entry", async () => {
  const box = await workspaceWith();
  const run = following(box, "brief");
  await run("task list");
  const GOAL = "Sell 24 seats at $180";
  expect(await run("task new", { GOAL })).toContain("Nothing was written");
  await run("task new --goal 'GOAL' --deliverable 'THING' --criterion 'CHECK' --next", { GOAL, SLUG: "seats" });
  await run("journal append", { CHOICE: "/seats is the page" }, " --artifact emails --file - <<'EOF'\nOnly $180.\nEOF");
  const { path } = await box.ok("task", "show");
  expect(box.read(`${path}/artifacts/emails.md`)).toBe("Only $180.\n");
  expect(await run("task use", { TASK: path })).toContain(
    `decision: /seats is the page\nsaved: ${path}/artifacts/emails.md`,
  );
  await run("task close");
  expect(await box.ok("task", "show")).toMatchObject({ state: "done", goal: GOAL });
});

test("a stated rule is written and verified in two calls", async () => {
  const box = await workspaceWith();
  const run = following(box, "guidelines");
  await run("guidelines list", { SUBJECT: "refunds" });
  expect(await run("guidelines new")).toContain(`## Refunds (${SUPPORT}:`);
});

test("a section of a guideline is rewritten in three calls", async () => {
  const box = await handbook();
  const run = following(box, "guidelines");
  await run("guidelines list", { SUBJECT: "refunds" });
  const NAME = "customer-support";
  const [, version] = /version (\w+)/.exec(await run("guidelines show", { NAME, HEADING: "Refunds" }));
  const verify = "onrecord guidelines verify 'Can a customer get a refund?' --expect '45 days'";
  const rewrite = ` --section Refunds --base ${version} --apply --file - <<'EOF' && ${verify}\nRefund within 45 days.\nEOF`;
  await run("guidelines update", { NAME }, rewrite);
  expect(box.read(SUPPORT)).toContain("## Refunds\n\nRefund within 45 days.\n");
});

test("the week's review takes two calls, and a recall one", async () => {
  const box = await withBet();
  const run = following(box, "review");
  expect(await run("review")).toContain("Annual plan");
  await run("review --save", { "THE ONE THING": "Call three members" });
  expect((await box.ok("review")).last_review.next).toBe("Call three members");
  expect(await following(box, "recall")("recall", { SUBJECT: "annual plan" })).toContain(BET);
});
