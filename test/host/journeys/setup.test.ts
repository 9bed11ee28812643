import { expect, test } from "vitest";
import { Sandbox } from "../../support/sandbox.ts";
import { bash, useSkill } from "../support/claude.ts";
import { Journey } from "../support/journey.ts";

const CORE = `==> core/offer.md
## Promise
Five new weeknight suppers a month.
## Price
$29 a month, cancel any time.
## Mechanism
Each is cooked live, with what is in the cupboard.
## Deliverables
One class a week, and the recordings.
==> core/audience.md
## Who
Parents who cook the same five dinners.`;

test("a founder goes from an empty folder to core files and a history, with no prompt", async () => {
  const box = new Sandbox();
  const chat = Journey.in(box);
  const first = await chat.say("I run a paid cooking club. Set me up.", [
    useSkill("setup"),
    bash("onrecord init && onrecord setup status"),
    bash("onrecord init --yes --pack business"),
  ]);
  expect(first.texts[2]).toMatch(/--approvals off[\s\S]*keeps no history/);

  const { texts } = await chat.say("Here is my sales page: … I want 500 members. A history sounds good.", [
    bash(
      `onrecord setup business --name 'Supper Club' --type community --team solo --stage working --goal '500 members' \\
  --about 'A $29 cooking club for parents, in plain words' && onrecord core update --file - <<'END'\n${CORE}\nEND`,
    ),
    bash("onrecord checkpoint --message '[added] first records' --yes"),
  ]);
  expect(texts[0]).toMatch(/Still to write: core\/offer.md \(Guarantee\)/);
  expect(box.read("core/offer.md")).toContain("$29 a month");
  expect(box.read("CLAUDE.md")).toContain("A $29 cooking club");
  expect((await box.json("checkpoint")).status).toBe("clean");
  expect((await box.json("check")).exitCode).toBe(0);
  expect(chat).toMatchObject({ turns: 2, calls: 5 });
});
