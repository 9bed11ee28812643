import { rmSync } from "node:fs";
import { describe, expect, it } from "vitest";
import type { BetRow } from "../../../src/app/report/report.ts";
import { timeline } from "../../../src/app/report/sections/timeline.ts";
import { workspaceWith } from "../../support/sandbox.ts";
import { closeBet, openBet, pageOf } from "./support.ts";

describe("a bet that was edited by hand", () => {
  it("stays in the list and the counts, marked as broken, with its sealed target", async () => {
    const box = await workspaceWith();
    const [won, lost] = [await openBet(box, "Trade fair"), await openBet(box, "Referrals")];
    box.passDays(5);
    await closeBet(box, won, 4);
    await closeBet(box, lost, 1);
    box.edit(lost, 'target: "3"', 'target: "1"');
    const page = await pageOf(box);
    expect(page.json).toMatchObject({ bets: 2, broken: 1, graded: 1 });
    expect(page.section("answers")).toContain("1 won, 1 lost. This counts 1 bet with a broken seal.");
    expect(page.row("bets", "Referrals")).toMatch(/Broken seal Lost Target: 3 new accounts.*changed its target after/);
    expect(page.view("Referrals")).toMatch(/This is what was sealed.*Target 3 /);
  });

  it.each([
    ["deadline: 2026-03-20", "deadline: 2026-05-31"],
    ["deadline: 2026-03-20\n", ""],
    ["status: open", "status: draft"],
    ["probability: 0.8", "probability: [0.1"],
  ])("keeps its sealed terms on the page, in status and in the list when %j becomes %j", async (from, to) => {
    const box = await workspaceWith();
    const path = await openBet(box, "Referrals");
    box.passDays(15);
    box.edit(path, from, to);
    const page = await pageOf(box);
    expect(page.row("bets", "Referrals")).toMatch(/Broken seal Overdue since 20 Mar 2026.*You gave it 80%/);
    expect(page.row("due", "Close the bet")).toContain("Overdue since 20 Mar 2026");
    expect(page.words).not.toContain("31 May");
    expect((await box.json("status")).due).toEqual([{ title: "Referrals", path, on: "2026-03-20" }]);
    expect((await box.json("bet", "list")).bets).toMatchObject([{ deadline: "2026-03-20", overdue: true }]);
  });

  it("does not count as won when only its verdict was changed", async () => {
    const box = await workspaceWith();
    const path = await openBet(box, "Referrals");
    await closeBet(box, path, 1);
    box.edit(path, "verdict: lost", "verdict: won");
    const page = await pageOf(box);
    expect(page.row("bets", "Referrals")).toContain("Verdict edited by hand");
    expect(page.section("answers")).toMatch(/None marked won or lost yet.*1 verdict edited by hand/);
  });
});

it("keeps a lost bet whose file was deleted, and one that was deleted with its seal", async () => {
  const box = await workspaceWith();
  const [lost, gone] = [await openBet(box, "Billboard"), await openBet(box, "Radio spot")];
  await closeBet(box, lost, 0);
  box.commit();
  for (const path of [lost, gone, `.onrecord/seals/${gone}.jsonl`]) rmSync(box.file(path));
  const page = await pageOf(box);
  expect(page.section("answers")).toContain("0 won, 1 lost. 1 with no clear result.");
  expect(page.view("Billboard")).toMatch(/deleted or moved. This is what was sealed.*Closed as lost/);
  expect(page.view("Radio spot")).toContain("It was deleted with its seal. Its text can be shown once it is restored.");
});

it("gives the reason for each moved deadline, and calls a late win a miss wherever it stands", async () => {
  const box = await workspaceWith();
  const path = await openBet(box, "Podcast tour");
  box.passDays(8);
  await box.ok("bet", "update", path, "--deadline", "2026-03-27", "--note", "The host moved our slot");
  await box.ok("bet", "update", path, "--deadline", "2026-04-03", "--note", "And again");
  box.passDays(10);
  await closeBet(box, path, 4);
  const page = await pageOf(box);
  expect(page.row("bets", "Podcast tour")).toMatch(
    /Won late, scored as a miss.*from 20 Mar 2026 to 27 Mar 2026: The host moved our slot.*from 27 Mar 2026 to 3 Apr 2026: And again/,
  );
  expect(page.section("bets")).toContain("Podcast tour Won late, scored as a miss 80%");
  expect(page.section("answers")).toMatch(/0 won, 0 lost, 1 won late.*1 bet won late/);
  expect(page.words).not.toMatch(/Happened|1 bet won\./);
});

it("marks an overdue bet, paused or not, and puts it first", async () => {
  const box = await workspaceWith();
  await openBet(box, "Still early", { deadline: "60d" });
  const path = await openBet(box, "Webinar");
  box.passDays(12);
  expect((await pageOf(box)).row("bets", "")).toMatch(/^Webinar Overdue since 20 Mar 2026/);
  await box.ok("bet", "update", path, "--status", "paused");
  expect((await pageOf(box)).row("bets", "")).toMatch(/^Webinar Paused Overdue since 20 Mar 2026/);
});

describe("a bet on the timeline", () => {
  const spansOf = (terms: Partial<BetRow>) => {
    const bet = { opened: "2026-04-01", running: true, ...terms } as BetRow;
    const { markup } = timeline([bet], "2026-05-04").lane(bet);
    return [...markup.matchAll(/span (\w+)" style="--from:(.*?)%;--to:(.*?)%/g)].map((match) =>
      match.slice(1).join(" "),
    );
  };

  // The axis runs for 40 days, from 1 April to a week after today.
  it("shows the sealed time, the extension and the delay apart", () => {
    expect(spansOf({ firstDeadline: "2026-04-11", deadline: "2026-04-21" })).toEqual([
      "first 0.0 25.0",
      "moved 25.0 50.0",
      "late 50.0 82.5",
    ]);
  });

  it("ends when it was closed early, and runs to today without a deadline", () => {
    expect(spansOf({ deadline: "2026-04-21", closed: "2026-04-05", running: false })).toEqual(["first 0.0 10.0"]);
    expect(spansOf({})).toEqual(["first 0.0 82.5"]);
  });

  it("keeps a far deadline inside the axis", () => {
    expect(spansOf({ deadline: "9999-12-31" })).toEqual(["first 0.0 100.0"]);
  });
});
