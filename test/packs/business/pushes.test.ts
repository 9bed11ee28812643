import { describe, expect, it } from "vitest";
import { workspaceWith } from "../../support/sandbox.ts";
import { BET, driftOf, failure, fieldsOf, OFFER, PUSH, pushNew, withBet } from "./support.ts";

const offer = (slug: string, status = "running") => `---\nslug: ${slug}\nstatus: ${status}\n---\n${OFFER}`;
const TWO_OFFERS = {
  "core/offers/club/offer.md": offer("club"),
  "core/offers/course/offer.md": offer("course"),
  "core/offers/course/audience.md": "# Beginners\n",
  "core/audience.md": "# Cooks\n",
};

describe("pushes", () => {
  it("sells the one offer, wherever an older layout keeps it", async () => {
    const box = await workspaceWith({ "reference/core/offer.md": OFFER });
    expect((await box.ok(...pushNew())).offer).toBe("reference/core/offer.md");
    expect(await box.codes("check")).toEqual([]);
  });

  it("asks which of several offers, and says so when there is none", async () => {
    expect(await failure(await workspaceWith(), ...pushNew())).toBe("2 no-offer");
    const box = await workspaceWith(TWO_OFFERS);
    expect(await failure(box, ...pushNew())).toBe("2 choose-offer");
    expect((await box.ok(...pushNew("Launch", { offer: "course" }))).offer).toBe("core/offers/course/offer.md");
  });

  it.each(["rejected", "superseded", "canceled", "killed", "graduated", "died"])(
    "sells the one offer that is left beside a %s one, and says which",
    async (status) => {
      const box = await workspaceWith({ ...TWO_OFFERS, "core/offers/club/offer.md": offer("club", status) });
      expect((await box.run(...pushNew())).stdout).toContain("It sells core/offers/course/offer.md.");
      expect((await box.json("ads", "preflight")).offer).toBe("course");
      expect((await box.ok(...pushNew("Revival", { offer: "club" }))).offer).toBe("core/offers/club/offer.md");
      expect(await box.ok("offer", "context")).toMatchObject({ needs_choice: true, ended: ["club"] });
    },
  );

  it.each([
    ["paused", offer("course", "paused")],
    ["unreadable", "---\nstatus: [killed\n---\n"],
  ])("still asks when the other offer is %s, and suggests none that has ended", async (_, course) => {
    const box = await workspaceWith({
      ...TWO_OFFERS,
      "core/offers/box/offer.md": offer("box", "killed"),
      "core/offers/course/offer.md": course,
    });
    expect((await box.json(...pushNew())).error).toMatchObject({
      message: "There are several offers: box (ended), club, course.",
      fix: "Say which, as in --offer club.",
    });
  });

  it("counts a promise in characters", async () => {
    const box = await workspaceWith({ "core/offer.md": OFFER });
    expect(await failure(box, ...pushNew("Launch", { promise: "x".repeat(141) }))).toBe("2 promise-too-long");
    expect((await box.json(...pushNew("Launch", { promise: "🍜".repeat(140) }))).exitCode).toBe(0);
  });

  it("logs a moved date, and keeps the comments in the goal", async () => {
    const box = await withBet();
    await box.ok(...pushNew());
    box.edit(PUSH, "metric: sign-ups", "metric: sign-ups # paid only");
    await box.ok("push", "update", "launch", "--by", "5w", "--status", "active");
    expect(box.read(PUSH)).toContain("# paid only");
    expect(box.read(PUSH)).toContain("Status: active. Date moved from 2026-03-31 to 2026-04-14.");
    expect(fieldsOf(box, PUSH)).toMatchObject({ status: "active", health: "unknown", goal: { by: "2026-04-14" } });
  });

  it("closes once, with an outcome that the push and its bet both name", async () => {
    const box = await withBet();
    await box.ok(...pushNew("Launch", { link: BET }));
    const { outcome, running_bets } = await box.ok("push", "close", "launch", "--result", "23 sign-ups");
    expect(running_bets).toEqual([BET]);
    for (const path of [BET, PUSH]) expect(fieldsOf(box, path).linked_outcomes).toEqual([outcome]);
    expect(await failure(box, "push", "close", "launch", "--result", "24")).toBe("1 already-ended");
    expect(await box.codes("check")).toEqual([]);
  });

  it("works on a campaign that has not been migrated", async () => {
    const box = await workspaceWith({ "campaigns/spring/campaign.md": "---\nslug: spring\nstatus: active\n---\n" });
    expect((await box.ok("push", "list")).pushes).toMatchObject([{ legacy: true }]);
    await box.ok("push", "close", "spring", "--result", "9 orders");
    expect(await box.codes("check")).toEqual([]);
  });

  it("shows the user's words, and keeps the standard ones in files and JSON", async () => {
    const terms =
      "terms:\n  push: { singular: drop }\n  statuses: { planned: lined up }\n  channels: { email: the letter }";
    const box = await withBet({}, { "core/vocabulary.md": `---\n${terms}\n---\n` });
    expect((await box.run(...pushNew("Launch", { channel: "email" }))).stdout).toContain(`the drop ${PUSH} (lined up)`);
    await box.ok(...pushNew("Encore"));
    expect((await box.run("push", "list")).stdout).toMatch(/^2 drops\n[\s\S]*lined up.*the letter/);
    expect(fieldsOf(box, PUSH)).toMatchObject({ type: "push", status: "planned" });
    box.passDays(22);
    expect((await box.ok("status")).notes[0].text).toMatch(/^2 overdue drops/);
  });

  it("reports a folder without a real date", async () => {
    const box = await withBet();
    await box.ok(...pushNew());
    box.write({ "pushes/2026-13-01-launch/push.md": box.read(PUSH) });
    expect(await box.codes("check")).toEqual(["undated-push-folder"]);
  });
});

describe("playbooks", () => {
  const PLAYBOOK = "pushes/2026-03-10-launch/playbooks/reply.md";
  const call = ["playbook", "new", "launch", "Reply", "--platform", "instagram", "--trigger", "dm_keyword"];
  async function withPlaybook() {
    const box = await withBet();
    await box.ok(...pushNew("Launch", { link: BET }));
    expect(await failure(box, ...call)).toBe("2 usage");
    await box.ok(...call, "--keyword", "YEAR", "--resource", "https://example.com/prices");
    expect(await box.codes("check")).toEqual([]);
    return box;
  }

  it.each([
    ["push: ../push.md", `push: ${PUSH}`, []],
    ["push: ../push.md", "push: pushes/2026-01-01-other/push.md", ["foreign-push"]],
    ["linked_outcomes: []", "linked_outcomes: [https://example.com/stats]", ["outcome-is-url"]],
    ["state: {}", `state: { access_token: ${"a1b2".repeat(6)} }`, ["secret-in-playbook"]],
    ["plan-only", "accepted-adapter", ["invalid-field"]],
  ])("checks %s changed to %s", async (from, to, codes) => {
    const box = await withPlaybook();
    box.edit(PLAYBOOK, from, to);
    expect(await box.codes("check")).toEqual(codes);
    expect((await box.run("check")).stdout).not.toContain("a1b2");
  });

  it("asks to turn one off, and not to approve it, once its push has ended", async () => {
    const box = await withPlaybook();
    box.edit(PLAYBOOK, "status: planned", "status: active");
    await box.ok("push", "close", "launch", "--result", "23");
    expect(await driftOf(box)).toEqual(["playbooks_left_on"]);
    expect((await box.run("status")).stdout).toContain("Turn off the playbook");
  });

  it("reports one that is live too early, or too long", async () => {
    const box = await withPlaybook();
    box.edit(PLAYBOOK, "status: planned", "status: active");
    expect(await driftOf(box)).toEqual(["playbooks_not_ready"]);
    box.edit(PLAYBOOK, "status: needed", "status: approved");
    box.edit(PLAYBOOK, 'smoke_evidence: ""', "smoke_evidence: The link arrived");
    expect(await driftOf(box)).toEqual([]);
    await box.ok("push", "close", "launch", "--result", "23");
    expect(await driftOf(box)).toEqual(["playbooks_left_on"]);
  });
});

describe("offers", () => {
  it("resolves the offer's own files before the shared ones", async () => {
    const box = await workspaceWith(TWO_OFFERS);
    expect(await box.ok("offer", "context")).toMatchObject({ needs_choice: true, offers: ["club", "course"] });
    expect((await box.ok("offer", "context", "course")).files.audience).toBe("core/offers/course/audience.md");
    expect((await box.ok("offer", "context", "club")).files.audience).toBe("core/audience.md");
  });

  it("adds one beside others, and sends a single offer to the migration", async () => {
    const box = await workspaceWith(TWO_OFFERS);
    await box.ok("offer", "new", "Gift cards");
    expect((await box.ok("offer", "list")).offers.at(-1)).toMatchObject({ slug: "gift-cards", status: "proposed" });
    expect(await failure(box, "offer", "new", "Club")).toBe("1 already-exists");
    const { error } = await (await withBet()).json("offer", "new", "Course");
    expect(error.fix).toContain("onrecord migrate offers NAME --add course");
  });

  it("reports a folder with no offer, and a proposal that supersedes what is running", async () => {
    const box = await workspaceWith({
      "core/offers/club/offer.md": offer("club"),
      "core/offers/lost/audience.md": "# Nobody\n",
      "core/offers/next/offer.md": `${offer("next", "proposed\nsupersedes: core/offers/club/offer.md")}\n## Related links\n\n- [Club](../club/offer.md)\n`,
    });
    expect((await box.codes("check")).sort()).toEqual(["orphan-offer", "status-transition"]);
  });
});

describe("log and link", () => {
  it("keeps two entries of one title and day, and none from the future", async () => {
    const box = await withBet();
    const add = ["log", "add", "Sales", "--note", "Three today"];
    expect([(await box.ok(...add)).path, (await box.ok(...add)).path]).toEqual([
      "log/2026-03-10-sales.md",
      "log/2026-03-10-sales-2.md",
    ]);
    expect(await failure(box, ...add, "--date", "2026-03-11")).toBe("2 future-date");
  });

  it("links from either side, by a push's folder too, and only once", async () => {
    const box = await withBet();
    await box.ok(...pushNew());
    expect((await box.ok("link", "pushes/2026-03-10-launch", BET)).changed).toEqual([PUSH, BET]);
    expect((await box.ok("link", BET, PUSH)).changed).toEqual([]);
    expect(await failure(box, "link", BET, BET)).toBe("2 usage");
    expect(await box.codes("check")).toEqual([]);
  });
});
