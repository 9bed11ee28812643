import { expect, it } from "vitest";
import { betTracks } from "../../../src/packs/business/bets/track.ts";
import { RECORDS, BET as WRITTEN_BET } from "../../support/records.ts";
import { type Sandbox, workspaceWith } from "../../support/sandbox.ts";
import { BET, betNew, withBet } from "./support.ts";

const close = (box: Sandbox, bet: string, verdict: string) =>
  box.ok("bet", "close", bet, "--verdict", verdict, "--result", "Counted");
const trackOf = async (box: Sandbox) => betTracks(await box.catalog())[0];

it("scores closed bets, against the share won before each was opened", async () => {
  const box = await withBet({ probability: "80%" });
  box.passDays(5);
  await close(box, "annual", "won");
  box.passDays(5);
  await box.ok(...betNew("Gift cards", { probability: "60%" }));
  await close(box, "gift", "lost");
  const [track] = (await box.ok("calibration")).tracks;
  expect(track).toMatchObject({ name: "bets", n: 2 });
  expect(track.brier).toBeCloseTo((2 * 0.2 ** 2 + 2 * 0.6 ** 2) / 2);
  expect((await trackOf(box))?.forecasts.map(({ baselineOdds }) => baselineOdds?.[1])).toEqual([1 / 2, 2 / 3]);
});

it("has no track until a bet states a chance", async () => {
  expect(await trackOf(await withBet())).toBeUndefined();
});

it.each([
  [10, 1],
  [35, 0],
])("scores a win on day %i of an extended bet as %i", async (days, outcome) => {
  const box = await withBet({ probability: "80%" });
  await box.ok("bet", "update", "annual", "--deadline", "8w", "--note", "Slow start");
  box.passDays(days);
  await close(box, "annual", "won");
  expect((await trackOf(box))?.forecasts).toMatchObject([{ outcome }]);
});

it("accounts for every bet that it leaves out", async () => {
  const box = await workspaceWith();
  for (const title of ["broken", "canceled", "pending", "unclear", "void"])
    await box.ok(...betNew(title, { probability: "50%" }));
  await box.ok(...betNew("draft", { probability: "50%", draft: true }));
  await box.ok(...betNew("silent"));
  box.edit("bets/2026-03-10-broken.md", "probability: 0.5", "probability: 0.1");
  await box.ok("bet", "close", "canceled", "--cancel", "--result", "Never began");
  await close(box, "unclear", "inconclusive");
  await box.ok("void", "bets/2026-03-10-void.md", "--reason", "A duplicate");
  const reasons = (await trackOf(box))?.leftOut.map(({ reason }) => reason);
  expect(reasons).toEqual(["broken-seal", "ambiguous", "draft", "pending", "no-odds", "ambiguous", "void"]);
});

it("does not believe a verdict that was changed afterwards", async () => {
  const box = await withBet({ probability: "80%" });
  await close(box, "annual", "lost");
  box.edit(BET, "verdict: lost", "verdict: won");
  expect(await box.codes("check")).toEqual(["verdict-changed"]);
  expect(await trackOf(box)).toMatchObject({ forecasts: [], leftOut: [{ reason: "ambiguous" }] });
});

it("does not score a chance that was sealed with hindsight", async () => {
  const stated = RECORDS[WRITTEN_BET].replace("result: null", "result: 25\nprobability: 90%");
  const box = await workspaceWith({
    "bets/ended.md": stated.replace("status: open", "status: closed\nverdict: won"),
    "bets/late.md": stated.replace("2026-04-15", "2026-03-05"),
  });
  await close(box, "late", "won");
  expect((await trackOf(box))?.leftOut.map(({ reason }) => reason)).toEqual(["not-blind", "not-blind"]);
});

it("asks for the verdict of a bet that was closed by hand, and then scores it", async () => {
  const box = await withBet({ probability: "80%" });
  box.edit(BET, "status: open", "status: closed");
  expect(await box.codes("check")).toEqual(["missing-verdict", "missing-result"]);
  await close(box, "annual", "won");
  expect((await trackOf(box))?.forecasts).toHaveLength(1);
});
