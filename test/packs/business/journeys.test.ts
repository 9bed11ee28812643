import { expect, it } from "vitest";
import { PREDICTION, RECORDS } from "../../support/records.ts";
import { Sandbox } from "../../support/sandbox.ts";
import { BET, betNew, fillIn, flags, pushNew } from "./support.ts";

async function newBusiness() {
  const box = new Sandbox();
  await box.ok("init", "--yes");
  await box.ok(
    "setup",
    "business",
    ...flags({ name: "Supper Club", type: "other", team: "solo", stage: "working", goal: "Cash" }),
  );
  fillIn(box, "core/offer.md", "core/audience.md", "core/voice.md", "core/soul.md", "core/proof/testimonials.md");
  return box;
}

const checkpoint = (box: Sandbox, message: string) => box.ok("checkpoint", "--message", message, "--yes");

it("takes a founder who has never used git through a month, and ends clean", async () => {
  const box = await newBusiness();
  const next = async () => (await box.ok("status")).actions[0]?.command;
  expect(await next()).toBe("onrecord checkpoint");
  await checkpoint(box, "[added] core files for Supper Club");
  expect((await box.ok("setup", "status")).complete).toBe(true);

  const research = await box.ok("research", "new", "Rival prices", "--source", "web");
  const synthesis = {
    summary: "Rivals give two months free",
    finding: "4 of 6 do",
    implication: "Add a price",
    openQuestion: "None",
  };
  await box.ok("research", "finish", "rival", ...flags(synthesis));
  const decision = await box.ok("decision", "new", "Sell by the year", "--link", research.path);
  await box.ok(
    "decision",
    "accept",
    "sell",
    "--choice",
    "$290 a year",
    "--change",
    "core/offer.md gets a yearly price",
  );
  box.passDays(8);
  expect(await next()).toBe(`/onrecord:think codify ${decision.path}`);
  box.edit("core/offer.md", "## Price\n", "## Price\n\n$290 a year.\n");
  await box.ok("decision", "codify", "sell");

  const bet = await box.ok(
    ...betNew("Annual plan", { deadline: "3w", probability: "70%", link: [decision.path, research.path] }),
  );
  expect(await next()).toBe(`/onrecord:push new ${bet.path}`);
  await box.ok(...pushNew("Launch", { link: bet.path, status: "active" }));
  await checkpoint(box, "[opened] annual plan bet");
  box.passDays(10);
  await box.ok("push", "update", "launch", "--health", "on-track", "--note", "Two emails sent");
  await box.ok("bet", "update", "annual", "--measure", "sign-ups=11");
  box.passDays(12);
  expect(await next()).toBe(`/onrecord:bet close ${bet.path}`);
  await box.ok("push", "close", "launch", "--result", "23 sign-ups");
  await box.ok("bet", "close", "annual", "--verdict", "won", "--result", "23 sign-ups", "--learning", "Ask earlier");
  await checkpoint(box, "[closed] annual plan bet -- 23 sign-ups");

  expect(await box.codes("check")).toEqual([]);
  expect(await box.codes("verify")).toEqual([]);
  expect((await box.ok("repair", "--apply")).exitCode).toBe(0);
  expect(box.git("status", "--porcelain")).toBe("");
  expect(await box.ok("status")).toMatchObject({ due: [], business: { drift: [] } });
  expect((await box.ok("calibration")).tracks).toMatchObject([{ name: "bets", n: 1, brier: expect.closeTo(0.18) }]);
});

it("merges two clones' bets, predictions and evidence with no conflict and no broken seal", async () => {
  const first = await newBusiness();
  await first.ok(...betNew());
  first.commit();
  const second = new Sandbox();
  second.git("clone", "-q", first.root, ".");

  for (const [name, box] of Object.entries({ first, second })) {
    await box.ok(...betNew(`Idea of the ${name}`, { probability: "40%" }));
    await box.ok("bet", "update", "annual", "--note", `Seen by the ${name}`);
    box.write({ [PREDICTION.replace("knife-care", name)]: RECORDS[PREDICTION].replaceAll("Knife care", name) });
    await box.ok("seal", "--all");
    box.commit();
  }
  second.git("pull", "-q", "--no-rebase", "--no-edit");
  first.git("pull", "-q", "--ff-only", second.root, "main");

  for (const box of [first, second]) {
    expect(await box.codes("verify")).toEqual([]);
    expect((await box.ok("status")).seals).toMatchObject({ intact: 5, broken: 0 });
    expect(
      box
        .read(BET)
        .match(/Seen by the \w+/g)
        ?.sort(),
    ).toEqual(["Seen by the first", "Seen by the second"]);
    await box.ok("bet", "close", "annual", "--verdict", "lost", "--result", "4 sign-ups");
    expect(await box.codes("verify")).toEqual([]);
  }
});
