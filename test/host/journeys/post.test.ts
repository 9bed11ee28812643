import { expect, test } from "vitest";
import { LONG_BUSINESS } from "../../support/long-business.ts";
import { Sandbox, workspaceWith } from "../../support/sandbox.ts";
import { commandIn } from "../../support/skill-examples.ts";
import { bash, useSkill } from "../support/claude.ts";
import { Journey } from "../support/journey.ts";

const CAPTURE = commandIn("post", "post new").replace("TITLE", "Dropping the discount").replaceAll("TOPIC", "pricing");
const REMEMBER = `onrecord post remember voice - <<'TEXT' && onrecord post remember answer --text 'I saw it in the till report, at $5 a loaf'
We bake at four.

It's quiet then.
TEXT`;

/** The skill's own command, for the record that the latest output named. */
const next =
  (verb: string, idea: string, edit = (command: string) => command) =>
  (results) => {
    const draft = /draft_\S+_v\d/.exec(results.at(-1)?.text)?.[0] ?? "";
    return bash(
      edit(commandIn("post", verb).replaceAll("IDEA", idea).replace("DRAFT", draft).replaceAll("TERM", "discount")),
    );
  };
const ideaIn = (text: string) => /idea_[\w-]+/.exec(text)?.[0] ?? "";

test("an idea becomes a ready post in two turns and seven calls, with one revision and long core files", async () => {
  const box = await workspaceWith(LONG_BUSINESS);
  const journey = Journey.in(box);
  const { texts } = await journey.say("Write a post: so we dropped the discount...", [useSkill("post"), bash(CAPTURE)]);
  expect(texts[1]).toContain("Nothing under answer yet");
  const idea = ideaIn(texts[1]);

  const second = await journey.say(
    "I saw it in the till report. Here is a post from my feed...",
    [
      bash(REMEMBER),
      next("post research", idea),
      next("post draft", idea, (command) => command.replace("41%", "45%")),
      next("post draft", idea),
      next("post receipt", idea),
    ],
    { mayFail: [2] },
  );
  expect(second.texts[2]).toContain("45%");
  expect(second.texts[4]).toMatch(/_v2 is ready\./);
  expect(await box.codes("post", "check")).toEqual([]);
  expect(journey).toMatchObject({ turns: 2, calls: 7 });
  expect(journey.characters).toBeLessThan(35_000);

  const publish = `onrecord post publish ${idea.replace("idea", "draft")}_v2 --url https://www.linkedin.com/feed/update/urn:li:activity:7300000000000000009`;
  expect((await journey.say("It is out.", [bash(publish)])).texts[0]).toContain("Sealed post_");
});

test("so does a first post, in an empty folder, with no voice and no research", async () => {
  const box = new Sandbox();
  const journey = Journey.in(box);
  await journey.say("Write a post: so we dropped the discount...", [useSkill("post"), bash("onrecord status")], {
    mayFail: [1],
  });
  const idea = "dropping-the-discount";
  const { texts } = await journey.say("Here is fine. I wrote this once... Go without other posts.", [
    bash(`onrecord init --yes --pack posts && ${CAPTURE}`),
    bash(REMEMBER),
    bash(`onrecord post gold pick ${idea}`),
    next("post draft", idea, (command) => command.replace("--audit", "--audit --skip-research")),
    next("post receipt", idea),
  ]);
  expect(texts[4]).toContain("is ready, without hook research");
  expect(journey).toMatchObject({ turns: 2, calls: 7 });
});
