import { rmSync } from "node:fs";
import { expect, it } from "vitest";
import { BRIEF, PREDICTION, RECORDS } from "../../support/records.ts";
import { type Sandbox, workspaceWith } from "../../support/sandbox.ts";
import { flagsOf, openBet, pageOf, post, startChannel } from "./support.ts";

const FIVE = ["Alpha", "Bravo", "Charlie", "Delta", "Echo"];

/** Runs a command of the page as a shell would split it. */
const run = (box: Sandbox, command: string, ...more: string[]) =>
  box.ok(...[...command.matchAll(/"([^"]*)"|\S+/g)].slice(1).map(([word, quoted]) => quoted ?? word), ...more);

it("lists every item of a kind, each with its own command and where to type it", async () => {
  const box = await workspaceWith();
  await startChannel(box);
  for (const name of FIVE) {
    await openBet(box, `${name} bet`);
    await post(box, `${name} post`, 900);
    box.write({ [`${name}.md`]: `# ${name} unmade\n\nWords.\n` });
    await box.ok("forecast", "predict", `${name}.md`, "--reason", "A hunch", "--yes");
    box.edit(await openBet(box, `${name} edited`, { deadline: "90d" }), 'target: "3"', 'target: "1"');
  }
  box.passDays(20);
  const page = await pageOf(box);
  for (const name of FIVE) {
    expect(page.row("due", `${name} bet`)).toContain(`Type in Claude Code /onrecord:bet close "${name} bet"`);
    expect(page.row("due", `${name} post`)).toContain(`Type in Claude Code /onrecord:forecast retro "${name} post"`);
    expect(page.row("due", `${name} unmade`)).toMatch(new RegExp(`/onrecord:forecast \\w+ "${name} unmade"`));
    expect(page.row("due", `${name} edited`)).toContain(`Run in a terminal onrecord restore "${name} edited"`);
  }
  expect(page.section("answers")).toContain("15 things, 10 of them overdue.");
  expect(page.json.due).toBe(10);
});

it("gives commands that find their own record, when titles repeat, need quoting or are gone", async () => {
  const box = await workspaceWith();
  await startChannel(box);
  const paths = [];
  for (const title of ["Same name", "Same name", 'A "$5" loaf', "颈椎病吗", "Deleted one"]) {
    paths.push(await post(box, title, 900));
    box.passDays(1);
  }
  for (const path of paths) box.edit(path, "estimate: 900", "estimate: 90");
  rmSync(box.file(paths[4]));
  const commands = (await pageOf(box)).commands().filter((command) => command.startsWith("onrecord restore"));
  const restored = [];
  for (const command of commands) restored.push((await run(box, command)).restored[0].path);
  expect(restored).toEqual(paths);
  expect(commands.join()).not.toMatch(/[\da-f]{12}/);
});

it("holds an edited prediction to its sealed day, on the page and in status", async () => {
  const box = await workspaceWith({ [PREDICTION]: RECORDS[PREDICTION] });
  box.edit(PREDICTION, "**Published at**: 2026-03-03", "**Published at**: 2026-06-03");
  box.edit(PREDICTION, "~300", "~777");
  const page = await pageOf(box);
  expect(page.row("due", "Record the result")).toContain("Overdue since 6 Mar 2026");
  expect(page.view("Knife care in a minute")).toContain("You said 300 views");
  expect(page.words).not.toMatch(/Jun|777/);
  expect((await box.json("status")).due).toMatchObject([{ on: "2026-03-06" }]);
});

it("keeps what is snoozed within reach, and says that it is overdue", async () => {
  const box = await workspaceWith();
  const path = await openBet(box, "Webinar");
  box.passDays(12);
  await box.ok("snooze", path, "--until", "2026-04-01");
  const page = await pageOf(box);
  expect(page.section("answers")).toContain("You snoozed 1 overdue thing.");
  expect(page.row("due", "Close the bet")).toMatch(/Overdue since 20 Mar 2026 Snoozed until 1 Apr 2026.*bet close/);
});

it("uses dates and titles throughout, with no path, backtick or term of art above the statistics", async () => {
  const box = await workspaceWith(RECORDS);
  await startChannel(box);
  for (let n = 0; n < 10; n++) await post(box, `Post ${n}`, 100, 3400 + 70 * n);
  const terms = { choice: "Yes, see `core/offer.md`", change: "None", revisit: "1d" };
  const { path } = await box.ok("decision", "new", "Sell by the year", ...flagsOf(terms));
  await box.ok("decision", "accept", path);
  for (const deadline of ["1d", "2d", "4d", "30d"]) await openBet(box, `Bet of ${deadline}`, { deadline });
  box.edit(await post(box, "Edited", 500), "estimate: 500", "estimate: 5");
  box.edit(BRIEF, "in a second", "in a minute");
  box.passDays(2);
  const page = await pageOf(box);
  expect(page.section("answers")).toContain("You aim low. Results come in at about 37 times your estimates.");
  expect(page.words).not.toMatch(/`|\b(in \d+ days?|days? (ago|overdue)|today|tomorrow|yesterday)\b|[\da-f]{12}/);
  const main = page.sections.map(page.section).join(" ");
  expect(main).not.toMatch(
    /it reads|\d{3,}% of|rubric|\bv0\b|frozen|\bvoid\b|\bblind\b|bucket|predictions\/|\.agents|(?<![/\w])\d{4}-\d\d-\d\d /i,
  );
  expect(page.row("due", "second look")).toMatch(/Sell by the year: its revisit date was 10 Apr 2026 Overdue since/);
  expect(page.row("seals", "Tidy the menu page")).toContain("Someone changed its text");
});

it("names the host in which a skill is typed", async () => {
  const box = await workspaceWith();
  await openBet(box, "Webinar");
  box.passDays(12);
  box.env.CODEX_THREAD_ID = "thread";
  expect((await pageOf(box)).row("due", "Webinar")).toContain('Type in Codex $onrecord:bet close "Webinar"');
});
