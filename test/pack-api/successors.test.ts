import { expect, test } from "vitest";
import { listDecisions } from "../../src/packs/business/think/decisions.ts";
import { workspaceWith } from "../support/sandbox.ts";

const OLD = "decisions/2026-01-05-postage.md";
const decision = (title: string, fields: string, opening = "") =>
  `---\ndate: 2026-01-05\n${fields}\n---\n# ${title}\n\n${opening}\n\n## Decision\n\n${title}, since it pays.\n`;

test.each([
  ["superseded", "status: accepted", "", `status: accepted\nsupersedes: ${OLD}`],
  ["superseded", "status: accepted", "", "status: accepted\nreplaces: postage"],
  ["superseded", "status: accepted\nreplaced_by: couriers", "", "status: accepted"],
  ["superseded", "status: accepted\nsuperseded_by: a talk in May", "", "status: accepted"],
  ["superseded", "status: accepted", "> **Superseded** on 3 May.\n> Superseded: we stopped.", "status: accepted"],
  ["superseded", "status: proposed", "", "status: proposed\nsupersedes: postage"],
  ["accepted", "status: accepted", "", "status: proposed\nsupersedes: postage"],
  ["accepted", "status: accepted", "", "status: rejected\nsupersedes: postage"],
  ["accepted", "status: accepted\nsuperseded_by: couriers (in part)", "", "status: accepted"],
])("status and recall both say %s for %j %j, beside %j", async (status, older, opening, newer) => {
  const box = await workspaceWith({
    [OLD]: decision("Free postage", older, opening),
    "decisions/2026-02-05-couriers.md": decision("Use couriers", newer),
  });
  const { matches } = await box.ok("recall", "free postage");
  const found = [listDecisions(await box.catalog()), matches].map((all) => all.find(({ path }) => path === OLD).status);
  expect(found).toEqual([status, status]);
});
