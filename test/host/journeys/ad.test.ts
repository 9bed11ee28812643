import { expect, test } from "vitest";
import { BURIED, LONG_BUSINESS } from "../../support/long-business.ts";
import { workspaceWith } from "../../support/sandbox.ts";
import { commandIn } from "../../support/skill-examples.ts";
import { bash, read, useSkill } from "../support/claude.ts";
import { Journey } from "../support/journey.ts";

const LOAD = commandIn("ads", "ads preflight").replace("TOPIC AND BUYER", "safety, home cooks");
const PUSH = commandIn("ads", "push new").replace("TITLE", "Spring").replace("SLUG", "spring");
const WRITE = `${PUSH} && ${commandIn("ads", "ads new").replace("PUSH", "spring")}`;

/** Plays the five lenses, which read what their brief names, and the writer who launches them and passes on their JSON. */
function lenses(findings = {}) {
  const reports: string[] = [];
  const seen = new Map<string, string>();
  let batch = "";
  const launch = (results) => {
    const [, agents, prompt] = /Launch together: (.*)\n\nGive each this brief:\n\n([\s\S]*?)\n\n/.exec(
      results.at(-1).text,
    );
    batch = /ads review (\S+)/.exec(results.at(-1).text)[1];
    return agents.split(", ").map((subagent_type) => ({
      tool: "Agent",
      input: { subagent_type, description: "Review the ad", prompt, run_in_background: false },
    }));
  };
  const aside = ({ system, text }) => {
    const lens = /Your lens is `(.+?)`/.exec(system)[1];
    if (!text.includes("## Ad 1")) return read(/batch of ads: (.*)/.exec(text)[1]);
    if (!text.includes("=== core/")) return read(/Your sources: (.*\.txt)/.exec(text)[1].replace("LENS", lens));
    seen.set(lens, text);
    reports.push(JSON.stringify({ lens, copy_hash: /copy_hash: (\w+)/.exec(text)[1], findings: findings[lens] ?? [] }));
    return reports.at(-1);
  };
  const conclude = () => {
    const [command] = commandIn("ads", "ads review").replaceAll("BATCH", batch).replace("PUSH", "spring").split("\n");
    return bash([command, ...reports, "JSON"].join("\n"));
  };
  return { launch, aside, conclude, seen };
}

async function begin() {
  const box = await workspaceWith(LONG_BUSINESS);
  const journey = Journey.in(box);
  const { texts } = await journey.say("Write one ad about safety, and plan its launch.", [useSkill("ads"), bash(LOAD)]);
  for (const fact of Object.values(BURIED)) expect(texts[1]).toContain(fact);
  return { box, journey };
}

const ANSWER =
  "The first angle. No category. 30 purchases in three weeks, on Meta, $50 a day for 14 days, $25 each at most.";

test("one ad is reviewed and planned in two turns and ten calls, with a round of the lint", async () => {
  const { box, journey } = await begin();
  const { launch, aside, conclude, seen } = lenses();
  const mend = bash("onrecord ads write static-ads-batch-001 --old '$29' --new '$39'");
  const steps = [bash(WRITE.replace("$39", "$29")), mend, launch, conclude];
  const { texts } = await journey.say(ANSWER, steps, { aside, mayFail: [0] });

  expect(texts.at(-1)).toMatch(/Status: clear[\s\S]*Nothing blocks the launch[\s\S]*Create the campaign paused/);
  expect((await box.ok("ads", "list")).batches).toMatchObject([{ stage: "ready" }]);
  expect(journey).toMatchObject({ turns: 2, calls: 10 });
  expect(journey.characters).toBeLessThan(40_000);
  expect(seen.get("proof")).toContain(BURIED.price);
  expect(seen.get("voice")).toContain(BURIED.banned);
  for (const text of seen.values()) expect(text.length).toBeLessThan(25_000);
});

test("or in three turns and ten calls, with an edit that a lens proposed", async () => {
  const { box, journey } = await begin();
  const edit = { severity: "P2", issue: "It is vague", evidence: "comes by post", replacement: "comes to the door" };
  const { launch, aside, conclude } = lenses({ copy: [edit] });
  const { texts } = await journey.say(ANSWER, [bash(WRITE), launch, conclude], { aside });
  expect(texts.at(-1)).toContain("+Tap Order, and a padded envelope comes to the door.");

  const batch = "static-ads-batch-001";
  await journey.say("Take that edit.", [bash(`onrecord ads fix ${batch} --yes && onrecord ads ready ${batch}`)]);
  const [{ path, stage }] = (await box.ok("ads", "list")).batches;
  expect([stage, box.read(path)]).toEqual(["ready", expect.stringContaining("comes to the door")]);
  expect(journey).toMatchObject({ turns: 3, calls: 10 });
  expect(journey.characters).toBeLessThan(40_000);
});
