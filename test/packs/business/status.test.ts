import { expect, it } from "vitest";
import { workspaceWith } from "../../support/sandbox.ts";
import { BET, betNew, driftOf, OFFER, PUSH, pushNew, withBet } from "./support.ts";

const record = (fields: string, body = "") => `---\ndate: 2026-03-10\n${fields}\n---\n${body}`;

it("says nothing in a workspace that has no business", async () => {
  const status = await (await workspaceWith({ "log/day.md": record("") })).ok("status");
  expect(status).not.toHaveProperty("business");
});

it("does not ask a folder of decisions to describe a business", async () => {
  const box = await workspaceWith({ "decisions/a.md": record("status: codified") });
  expect((await box.ok("status")).actions).toEqual([]);
});

it("ranks an overdue bet, a late push, a bet that is due and drift, in that order", async () => {
  const box = await withBet({ deadline: "1w" }, { "decisions/a.md": record("status: proposed") });
  const { path: soon } = await box.ok(...betNew("Gift cards", { deadline: "25d" }));
  await box.ok(...pushNew("Launch", { link: [BET, soon], by: "1w" }));
  box.passDays(7);
  expect((await box.ok("status")).business.bets).toEqual({ running: 2, overdue: 0 });
  box.passDays(13);
  const { actions, due } = await box.ok("status");
  expect(actions.map(({ command }: { command: string }) => command)).toEqual([
    `/onrecord:bet close ${BET}`,
    `/onrecord:push close ${PUSH}`,
    `/onrecord:bet update ${soon}`,
    "/onrecord:think decide decisions/a.md",
  ]);
  expect(actions[0].title).toBe('Close the bet "Annual plan", due 13 days ago');
  expect(due).toHaveLength(3);
});

it("counts no draft or void bet as overdue", async () => {
  const box = await withBet();
  await box.ok(...betNew("Gift cards", { draft: true }));
  await box.ok("void", BET, "--reason", "A duplicate");
  box.passDays(60);
  expect(await box.ok("status")).toMatchObject({ due: [], business: { bets: { overdue: 0 }, drift: [] } });
});

it.each([
  ["uncodified_decisions", 7, "decisions/a.md", "status: accepted"],
  ["stale_decisions", 14, "decisions/a.md", "status: running"],
  ["unfinished_research", 14, "research/a.md", "source: web\nstatus: in-progress"],
  ["unlinked_research", 30, "research/a.md", "source: web"],
  ["stale_research", 45, "research/a.md", "source: web\nstatus: complete"],
])("reports %s after %i days", async (id, days, path, fields) => {
  const box = await workspaceWith({ [path]: record(fields) });
  box.passDays(days);
  expect(await driftOf(box)).not.toContain(id);
  box.passDays(1);
  expect(await driftOf(box)).toContain(id);
});

it("lets reviewed research and a decision that changes nothing rest", async () => {
  const box = await workspaceWith({
    "research/a.md": record("source: web"),
    "research/b.md": record("source: web"),
    "decisions/c.md": record(
      "status: accepted\nlinked_research: [research/a.md, research/b.md]",
      "## What Changes\n\n- None.\n",
    ),
  });
  box.passDays(50);
  await box.ok("research", "review", "research/a.md", "current");
  expect(await driftOf(box)).toEqual(["stale_research"]);
  await box.ok("research", "review", "research/b.md", "stale");
  expect(await driftOf(box)).toEqual([]);
});

it("finds each missing relationship, and takes none from a link in the body", async () => {
  const box = await withBet();
  await box.ok(...pushNew("Launch", { status: "active", why: `See [the bet](../../${BET}).` }));
  expect(await driftOf(box)).toEqual(["pushes_without_bet", "bets_without_push"]);
  await box.ok("push", "update", "launch", "--without-bet", "Routine");
  expect(await driftOf(box)).toEqual(["bets_without_push"]);
  await box.ok("bet", "close", "annual", "--verdict", "lost", "--result", "3");
  box.passDays(15);
  expect(await driftOf(box)).toEqual(["quiet_pushes", "bets_without_outcome"]);
  box.edit(PUSH, "offer: core/offer.md", "offer: core/gone.md");
  expect(await driftOf(box)).toEqual(expect.arrayContaining(["missing_targets", "pushes_without_offer"]));
  box.edit(PUSH, "status: active", "status: completed");
  expect(await driftOf(box)).toContain("pushes_without_outcome");
});

it("notices a push that predates a change to the offer, until someone looks at it", async () => {
  const box = await workspaceWith({ "core/offer.md": OFFER });
  await box.ok(...pushNew("Launch", { withoutBet: "Routine" }));
  box.passDays(2);
  await box.ok("decision", "new", "Dearer", "--change", "core/offer.md says $35");
  await box.ok("decision", "accept", "dearer");
  box.edit("core/offer.md", "$29", "$35");
  await box.ok("decision", "codify", "dearer");
  expect(await driftOf(box)).toEqual(["core_propagation"]);
  await box.ok("push", "update", "launch", "--note", "The emails have the new price");
  expect(await driftOf(box)).toEqual([]);
});

it("answers whatever the fields hold", async () => {
  const odd =
    "status: [a]\ngoal: 7\nterms: [1]\ndeadline: {a: 1}\napproval: yes\nlinked_bets: 3\nprobability: []\nsupersedes: {}";
  const paths = [
    "bets/a.md",
    "decisions/a.md",
    "research/a.md",
    "pushes/a/push.md",
    "pushes/a/playbooks/a.md",
    "core/offers/a/offer.md",
    "core/vocabulary.md",
  ];
  for (const content of [record(odd), "", "---\n[\n---\n", Buffer.from([0, 1, 2])]) {
    const box = await workspaceWith(Object.fromEntries(paths.map((path) => [path, content])));
    await box.ok("setup", "packs", "business");
    for (const verb of [
      "status",
      "calibration",
      "bet list --all",
      "push list --all",
      "offer list",
      "think status",
      "setup status",
    ]) {
      expect((await box.run(...verb.split(" "))).code, verb).toBe(0);
    }
    expect(await box.codes("check")).not.toContain("unreadable-record");
  }
});
