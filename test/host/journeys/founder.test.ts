import { expect, test } from "vitest";
import { fieldsOf } from "../../packs/business/support.ts";
import { workspaceWith } from "../../support/sandbox.ts";
import { prescribed } from "../../support/skill-route.ts";
import { bash, read, useSkill } from "../support/claude.ts";
import { Journey } from "../support/journey.ts";

/** Core files grow, and the journey must stay short when they have. */
const longNotes = (subject: string) =>
  Array.from(
    { length: 40 },
    (_, at) => `## ${subject} ${at + 1}\n\n${"We cook one dish together. ".repeat(20)}\n`,
  ).join("\n");

const FILES = {
  "core/offer.md": `# Supper club\n\n${longNotes("Class")}\n## Price\n\n$29 a month.\n\n## Guarantee\n\nNone.\n`,
  "core/audience.md": `# Audience\n\n${longNotes("Member")}`,
  "core/soul.md": "# Why we exist\n\nA family that cooks together talks more.\n",
  "rivals.csv": "club,monthly,yearly\nA,25,250\nB,30,300\nC,35,350\nD,20,180\nE,19,\nF,40,\n",
};

const pathIn = (text: string, folder: string) => new RegExp(`${folder}/\\S+\\.md`).exec(text)?.[0] ?? "";

test("research, a decision, the core files and a sealed bet take at most 5 turns, 12 calls and 45,000 characters", async () => {
  const box = await workspaceWith(FILES);
  await box.ok("setup", "business");
  box.commit();
  const journey = Journey.in(box);

  const first = await journey.say("Help me work out whether to sell by the year. Rivals' prices are in rivals.csv.", [
    useSkill("think"),
    bash(prescribed("think", "think status", { SUBJECT: "yearly price" })),
    read(box.file("rivals.csv")),
    bash(prescribed("think", "research new")),
    (results) => bash(prescribed("think", "decision new", { RESEARCH_PATH: pathIn(results[3].text, "research") })),
  ]);
  expect(first.texts[1]).toContain("## Price\n\n$29 a month.");
  const [research, DECISION] = [pathIn(first.texts[3], "research"), pathIn(first.texts[4], "decisions")];

  const second = await journey.say("The $290 year.", [
    bash(prescribed("think", "decision accept", { DECISION })),
    bash(prescribed("think", "core update", { DECISION })),
  ]);
  expect(second.texts[0]).toContain("## Guarantee\n\nNone.");

  const preview = prescribed("bet", "bet new", { DECISION_PATH: DECISION });
  await journey.say("Save as we go. I bet that 20 members switch within four weeks.", [useSkill("bet"), bash(preview)]);
  const save = prescribed("bet", "checkpoint --message", { SUBJECT: "annual plan bet" });
  const last = await journey.say("Six out of ten.", [
    bash(preview.replace("--dry-run", `--probability 60% && ${save}`)),
  ]);

  const bet = pathIn(last.texts[0], "bets");
  expect(fieldsOf(box, research)).toMatchObject({ status: "complete", linked_decisions: [DECISION] });
  expect(fieldsOf(box, DECISION)).toMatchObject({ status: "codified", linked_bets: [bet] });
  expect(box.read("core/offer.md")).toBe(
    FILES["core/offer.md"]
      .replace("a month.", () => "a month, or $290 a year.")
      .replace("None.", "A yearly plan is refunded in full within 30 days."),
  );
  expect(fieldsOf(box, bet)).toMatchObject({ status: "open", probability: 0.6 });
  expect((await box.catalog()).standing(bet)).toBe("intact");
  expect(box.git("status", "--porcelain")).toBe("");
  expect(journey).toMatchObject({ turns: 4, calls: 10 });
  expect(journey.characters).toBeLessThanOrEqual(45_000);
}, 300_000);
