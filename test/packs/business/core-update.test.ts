import { expect, test } from "vitest";
import { type Sandbox, workspaceWith } from "../../support/sandbox.ts";
import { failure } from "./support.ts";

const OFFER = `---
owner: kitchen
---
# Supper club

A live class each week.

## Price

$29 a month.

### Gifts

$87 for three months.

## Guarantee

None.
`;

const update = (box: Sandbox, stdin: string, ...argv: string[]) =>
  box.runWith({ stdin }, "core", "update", ...argv, "--file", "-");

test("one call answers the templates of several files, and says what is left", async () => {
  const box = await workspaceWith();
  await box.ok("setup", "business");
  const text = "==> offer\n## Price\n$29 a month.\n\n==> core/voice.md <==\n## tone\nShort sentences.\n";
  const { stdout } = await update(box, text);
  expect(box.read("core/offer.md")).toContain("## Price\n\n$29 a month.\n\n## Mechanism\n\n<!-- Why");
  expect(box.read("core/voice.md")).toContain("## Tone\n\nShort sentences.\n\n## Phrases");
  expect(stdout).toContain(
    "Still to write: core/offer.md (Promise, Mechanism, Deliverables, Guarantee), core/audience",
  );
});

test("a whole file in another language takes the place of a blank template", async () => {
  const box = await workspaceWith();
  await box.ok("setup", "business");
  await update(box, "# Oferta\n\n## Precio\n\n29 € al mes.\n", "offer");
  expect(box.read("core/offer.md")).toBe("# Oferta\n\n## Precio\n\n29 € al mes.\n");
});

test("what is not named stays, with its line ends, and what went is printed", async () => {
  const box = await workspaceWith({ "core/offer.md": OFFER.replaceAll("\n", "\r\n") });
  const { stdout } = await update(
    box,
    "## Price\n$34 a month.\n### Teams\n$99.\n## Bonus\n### Gifts\nA knife.",
    "offer",
  );
  const expected = `${OFFER.replace("$29", "$34").replace("## Guarantee", "### Teams\n\n$99.\n\n## Guarantee")}\n## Bonus\n\n### Gifts\n\nA knife.\n`;
  expect(box.read("core/offer.md")).toBe(expected.replaceAll("\n", "\r\n"));
  expect(stdout).toContain("Updated core/offer.md. These lines were replaced:\n  $29 a month.\n");
});

test("text is added once, replaced in place, or given whole", async () => {
  const box = await workspaceWith({ "core/offer.md": OFFER });
  for (const _ of [1, 2]) await update(box, "## Price\nNo joining fee.", "offer", "--add");
  expect(box.read("core/offer.md")).toBe(OFFER.replace("a month.\n", "a month.\n\nNo joining fee.\n"));
  await box.ok("core", "update", "offer", "--replace", "each week", "--with", "for $& more");
  expect(box.read("core/offer.md")).toContain("A live class for $& more.");
  await update(box, "Closed for the winter.", "offer", "--whole");
  expect(box.read("core/offer.md")).toBe("---\nowner: kitchen\n---\n# Supper club\n\nClosed for the winter.\n");
});

test("an older layout's file is changed where it lies, and a new file gets a title", async () => {
  const box = await workspaceWith({ "reference/core/offer.md": OFFER });
  await update(box, "==> core/offer.md\n## Guarantee\n30 days.\n==> core/proof/angles/one-bill.md\nPay once.");
  expect(box.exists("core/offer.md")).toBe(false);
  expect(box.read("reference/core/offer.md")).toBe(OFFER.replace("None.", "30 days."));
  expect(box.read("core/proof/angles/one-bill.md")).toBe("# One bill\n\nPay once.\n");
});

test.each([
  ["core/../README.md", "not-a-core-file"],
  ["/core/offer.md", "not-a-core-file"],
  ["core/.claude/rules.md", "not-a-core-file"],
  ["core/CLAUDE.md", "not-a-core-file"],
  ["core/run.sh", "not-a-core-file"],
  ["bets/plan.md", "not-a-core-file"],
  ["core/offers/typo/offer.md", "unknown-offer"],
])("%s is refused, and the file before it is not written", async (path, code) => {
  const box = await workspaceWith({ "core/offer.md": OFFER });
  expect(await failure(box, "core", "update", "--text", `==> offer\nNew.\n==> ${path}\nText.`)).toBe(`2 ${code}`);
  expect(box.read("core/offer.md")).toBe(OFFER);
});

test.each([
  [["offer"], "usage"],
  [["--text", "No file named."], "usage"],
  [["offer", "--text", " "], "empty-text"],
  [["offer", "--text", "```\nopen"], "unclosed-block"],
  [["offer", "--replace", "month", "--with", "year"], "ambiguous-text"],
  [["offer", "--replace", "$30", "--with", "$31"], "not-found"],
  [["offer", "--replace", "$29"], "usage"],
])("%j changes nothing", async (argv, code) => {
  const box = await workspaceWith({ "core/offer.md": OFFER });
  expect(await failure(box, "core", "update", ...argv)).toBe(`2 ${code}`);
  expect(box.read("core/offer.md")).toBe(OFFER);
});
