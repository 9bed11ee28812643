import { expect, test } from "vitest";
import { workspaceWith } from "../../support/sandbox.ts";
import { BET, failure, fieldsOf, flags, PUSH, pushNew, withBet } from "./support.ts";

test("research with a faulty synthesis is kept as a draft, and only that part is given again", async () => {
  const box = await workspaceWith();
  const synthesis = { finding: "4 of 6", implication: "A price", openQuestion: "None", consulted: "Their pages" };
  const argv = ["research", "new", "Prices", "--summary", "word ".repeat(21), "--notes", "-", ...flags(synthesis)];
  const { code, stdout } = await box.runWith({ stdin: "> Too many bills" }, ...argv);
  expect([code, stdout]).toEqual([1, expect.stringContaining("The summary has 21 words")]);
  const { path } = await box.ok("research", "finish", "prices", "--summary", "Most sell by the year.");
  expect(fieldsOf(box, path).status).toBe("complete");
  expect(box.read(path)).toContain("## Sources\n\n- Their pages\n\n## Notes\n\n> Too many bills\n");
});

test("a step is ticked by words that only it has", async () => {
  const box = await withBet();
  await box.ok(...pushNew("Launch", { step: ["Day 12: last email", "Day 1: first email"] }));
  expect(await failure(box, "push", "update", "launch", "--done", "email")).toBe("2 ambiguous-step");
  expect(await failure(box, "push", "update", "launch", "--done", "webinar")).toBe("2 no-such-step");
  await box.ok("push", "update", "launch", "--done", "day 1", "--step", "Day 14: thanks");
  expect(box.read(PUSH)).toContain("- [ ] Day 12: last email\n- [x] Day 1: first email\n- [ ] Day 14: thanks\n");
  await box.ok("bet", "update", "annual", "--step", "Add the plan", "--done", "the plan");
  expect(box.read(BET)).toContain("## Work Plan\n\n- [x] Add the plan\n");
});

test("a push's new promise is checked, and the old one stays in its log", async () => {
  const box = await withBet();
  await box.ok(...pushNew());
  expect(await failure(box, "push", "update", "launch", "--promise", "x".repeat(141))).toBe("2 promise-too-long");
  await box.ok("push", "update", "launch", "--promise", "One month free");
  expect(fieldsOf(box, PUSH).promise).toBe("One month free");
  expect(box.read(PUSH)).toContain('The promise is now "One month free", and was "Two months free".');
});

test("a long core file gives whole sections on the subject, and names those left out", async () => {
  const filler = Array.from({ length: 30 }, (_, at) => `## Class ${at}\n\n${"Onions. ".repeat(60)}\n`).join("\n");
  const box = await workspaceWith({ "core/offer.md": `# Club\n\n${filler}\n## Refunds\n\nWithin 30 days.\n` });
  const [{ text, left_out }] = (await box.ok("offer", "context", "--about", "a refund rule")).parts;
  expect(text).toContain("## Refunds\n\nWithin 30 days.");
  expect(text.length).toBeLessThan(6100);
  expect(left_out).toContain("Class 29");
});

test("a core file's frontmatter is not broken, and a document may come on standard input", async () => {
  const box = await workspaceWith({ "core/offers/club/offer.md": "---\nslug: club\nstatus: running\n---\n# Club\n" });
  expect(await failure(box, "core", "update", "offer", "--replace", "running", "--with", "[")).toBe("1 invalid-record");
  await box.runWith({ stdin: "Within $5." }, "document", "new", "Refunds", "--file", "-");
  expect(box.read("documents/2026-03-10-refunds.md")).toContain("# Refunds\n\nWithin $5.\n");
});
