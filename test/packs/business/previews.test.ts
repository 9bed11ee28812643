import { expect, test } from "vitest";
import { withSharedVerbs } from "../../../src/pack-api/verbs/shared/shared-verbs.ts";
import { reachOf, writes } from "../../../src/pack-api/verbs/verb.ts";
import { business } from "../../../src/packs/business/pack.ts";
import { upkeep } from "../../../src/packs/upkeep/pack.ts";
import { workspaceWith } from "../../support/sandbox.ts";
import { record, snapshot } from "../upkeep/support.ts";
import { BET, betNew, flags, OFFER, pushNew } from "./support.ts";

const synthesis = { summary: "Short", finding: [..."abcde"], implication: "A price", openQuestion: "None" };
const CALLS = [
  ["setup", "packs", "ads"],
  ["setup", "business", "--name", "Supper Club", "--offer", "Course"],
  ["research", "new", "Churn"],
  ["research", "finish", "prices", ...flags(synthesis)],
  ["research", "review", "prices", "stale"],
  ["research", "update", "prices", "--note", "Asked two more"],
  ["research", "close", "prices"],
  ["decision", "new", "Quarterly", "--link", "prices"],
  ["decision", "accept", "yearly", "--change", "None", "--supersedes", "hours"],
  ["decision", "reject", "yearly", "--reason", "Too soon"],
  ["decision", "codify", "hours"],
  ["decision", "update", "hours", "--note", "Still holds"],
  ["decision", "revisit", "hours", "--note", "Still holds"],
  ["bet", "measure", "annual", "sales.csv", "--count"],
  betNew("Gift cards", { link: "yearly" }),
  ["bet", "update", "annual", "--deadline", "9w", "--note", "Late"],
  ["bet", "close", "annual", "--verdict", "won", "--result", "23"],
  ["bet", "narrate", "annual", "--surface", "internal", "--draft", "copy.txt", "--save"],
  pushNew("Encore", { link: BET }),
  ["push", "update", "launch", "--status", "active"],
  ["push", "close", "launch", "--result", "23"],
  ["playbook", "new", "launch", "Thanks", "--platform", "email"],
  ["playbook", "update", "reply", "--status", "paused"],
  ["playbook", "close", "reply"],
  ["offer", "new", "Course"],
  ["offer", "update", "club", "--status", "scaling"],
  ["offer", "close", "club"],
  ["core", "update", "voice", "--text", "Plain words."],
  ["log", "new", "Sales", "--link", BET],
  ["document", "new", "Refund policy"],
  ["link", "yearly", "prices"],
  ["repair"],
  ["rename", "decisions/2026-03-01-hours.md", "opening-hours"],
  ["migrate", "campaigns"],
  ["migrate", "reference"],
  ["migrate", "offers", "club", "--status", "running", "--add", "course"],
  ["checkpoint", "--message", "[opened] annual plan bet"],
];

async function busyWorkspace(hasOneOffer: boolean) {
  const box = await workspaceWith({
    [hasOneOffer ? "core/offer.md" : "core/offers/club/offer.md"]: record("slug: club\nstatus: running", OFFER),
    "decisions/2026-03-01-hours.md": record("status: accepted", "# Hours"),
    "campaigns/2026-02-01-spring/campaign.md": record("slug: spring\nstatus: active"),
    "reference/core/voice.md": "# Voice\n",
    "sales.csv": "Date,Amount\n2026-03-11,29\n",
    "copy.txt": "We are trying a yearly price.\n",
  });
  await box.ok(...betNew());
  await box.ok(...pushNew("Launch", { link: BET }));
  await box.ok("playbook", "new", "launch", "Reply", "--platform", "email");
  await box.ok("research", "new", "Prices");
  await box.ok("decision", "new", "Yearly");
  return box;
}

test("every verb that writes is among the previews", async () => {
  const verbs = withSharedVerbs([...(await business.verbs()), ...(await upkeep.verbs())], business.kinds);
  const isCovered = ({ name }) => CALLS.some((call) => `${call.join(" ")} `.startsWith(`${name} `));
  expect(verbs.filter((verb) => writes(reachOf(verb)) && !isCovered(verb)).map(({ name }) => name)).toEqual([]);
});

test.each(CALLS.map((call) => [call.slice(0, 2).join(" "), call] as const))(
  "%s writes nothing with --dry-run, and does without it",
  async (name, call) => {
    const box = await busyWorkspace(name === "migrate offers");
    const before = snapshot(box);
    expect(await box.json(...call, "--yes", "--dry-run")).toMatchObject({ exitCode: 0, applied: false });
    expect((await box.run(...call, "--dry-run")).stdout).toContain("Nothing was written.");
    expect(snapshot(box)).toEqual(before);
    expect(box.exists(".git")).toBe(false);
    expect((await box.ok(...call, "--yes")).applied).toBe(true);
  },
);
