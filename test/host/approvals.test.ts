import { join } from "node:path";
import { expect, test } from "vitest";
import { creator, SCORES, SCRIPT_TEXT } from "../packs/forecasts/support.ts";
import { PREDICTION, RECORDS } from "../support/records.ts";
import { Sandbox, workspaceWith } from "../support/sandbox.ts";
import { bash, session, useSkill } from "./support/claude.ts";
import { Journey, reference } from "./support/journey.ts";

const settingsIn = (box: Sandbox, folder: string, settings: object) =>
  box.write({ [join(folder, ".claude/settings.json")]: JSON.stringify(settings) });

test("everyday work raises no prompt, after the user's next message too", async () => {
  const box = await creator({ "knife care.md": SCRIPT_TEXT });
  const journey = Journey.in(box);
  await journey.say("Think with me.", [useSkill("think"), reference("bet/narrating.md"), bash("onrecord status")]);
  const aside = ({ text }) => `${/# Packet (\w+)/.exec(text)?.[1]} ${SCORES}`;
  const { texts } = await journey.say(
    "Go on.",
    [
      bash(`onrecord log new "Raised to $40" --note 'It was $5' --slug price && onrecord check`),
      bash(`onrecord post new - --title Prices <<'EOF'\n{"was": "$5", "now": \`$(40)\`}\nEOF`),
      useSkill("blind-score", "'knife care.md'"),
    ],
    { aside },
  );
  const { path } = (await box.catalog()).ofKind("log")[0];
  expect(box.read(path)).toMatch(/Raised to \$40.*It was \$5/s);
  expect(texts[2]).toContain(SCORES);
  expect(journey).toMatchObject({ turns: 2, calls: 6 });
});

test("what reaches further, or has anything else in it, is still asked", async () => {
  const box = await workspaceWith(RECORDS);
  box.write({ "../away.csv": "title,views\nOne,5\n" });
  const commands = [
    `onrecord void ${PREDICTION} --reason 'A mistake'`,
    "onrecord forecast fetcher 'bash run.sh'",
    "onrecord metrics read ../away.csv",
    "onrecord uninstall",
    "onrecord status && touch made.txt",
    "onrecord status > made.txt",
    'onrecord recall "$(touch made.txt)"',
    "NODE_OPTIONS=--no-warnings onrecord status",
  ];
  const steps = [useSkill("forecast"), ...commands.map((each) => bash(each)), useSkill("blind-score", "../away.csv")];
  const { prompts } = await session(box, { asks: true, steps });
  expect(prompts).toEqual([...commands, "onrecord:blind-score"]);
  expect(box.exists("made.txt")).toBe(false);
});

test("outside a workspace, only the start of setup is free", async () => {
  const box = new Sandbox({ "posts.csv": "title,views\nOne,5\n" });
  const steps = [
    useSkill("setup"),
    bash("onrecord metrics read posts.csv"),
    reference("bet/narrating.md"),
    bash("onrecord init --yes && onrecord metrics read posts.csv"),
  ];
  const { results } = await session(box, { asks: true, steps });
  expect(results.map(({ error }) => error)).toEqual([false, true, true, false]);
  expect(results[3].text).toContain("`onrecord install --approvals off` turns that off");
});

test("the user's ask and deny rules win", async () => {
  const box = await workspaceWith();
  settingsIn(box, "../home", { permissions: { ask: ["Bash(onrecord check *)"], deny: ["Bash(onrecord log *)"] } });
  const commands = ["onrecord status && onrecord check --json", 'onrecord log new "Now $40"', "onrecord status"];
  const { results } = await session(box, { asks: true, steps: commands.map((each) => bash(each)) });
  expect(results.map(({ error }) => error)).toEqual([true, true, false]);
});

test("turned off, it stays off, whatever a workspace's settings say", async () => {
  const box = await workspaceWith();
  settingsIn(box, "../home", { env: { ONRECORD_APPROVALS: "off" } });
  settingsIn(box, ".", { env: { ONRECORD_APPROVALS: "on" } });
  const { prompts } = await session(box, { asks: true, steps: [useSkill("think"), bash("onrecord status")] });
  expect(prompts).toContain("onrecord status");
});
