import { expect, it } from "vitest";
import { runCaptured } from "../../../src/app/cli/run-cli.ts";
import { buildSampleWorkspace } from "../../../src/app/demo/sample-workspace.ts";
import { PLUGIN_ROOT, Sandbox } from "../../support/sandbox.ts";
import { pageOf } from "../report/support.ts";

const build = (box: Sandbox) =>
  buildSampleWorkspace(box.root, {
    env: box.env,
    pluginRoot: PLUGIN_ROOT,
    now: () => box.now,
    runCommand: runCaptured,
  });

it("builds a sound workspace, labelled as invented, with something for every part of the report", async () => {
  const box = new Sandbox();
  await build(box);
  expect([await box.codes("check"), await box.codes("verify")]).toEqual([[], []]);
  expect(box.read("README.md")).toContain("invented");
  const page = await pageOf(box);
  expect(page.words).toContain("every record and figure on this page is invented");
  expect(page.sections).toEqual(["answers", "due", "works", "tracks", "bets", "week", "seals"]);
  expect(page.section("answers")).toMatch(/2 things overdue.*Yes\. Over 25 results.*“recipe” in the title do better/);
  expect(page.section("tracks")).toMatch(/You, Claude and the baseline.*Your worst miss/);
  expect(page.section("bets")).toMatch(/Overdue since.*Won late, scored as a miss.*The jars came late/);
  expect(page.section("week")).toMatch(/you chose to do this next.*Decided.*Lost.*Published.*Results.*Learned/);
  expect(page.row("week", "We counted")).toMatch(/We counted 26 boxes sold\.$/);
});

it("leaves a folder that holds anything alone", async () => {
  const box = new Sandbox({ "README.md": "Mine" });
  await expect(build(box)).rejects.toMatchObject({ code: "not-empty" });
  expect(box.read("README.md")).toBe("Mine");
});
