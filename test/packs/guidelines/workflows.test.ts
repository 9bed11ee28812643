import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { PLUGIN_ROOT } from "../../support/sandbox.ts";
import { personize } from "./personize.ts";
import { handbook } from "./support.ts";

const scriptsOf = (file) =>
  Object.values(parse(readFileSync(`${PLUGIN_ROOT}/examples/${file}`, "utf8")).jobs)
    .flatMap(({ steps }) => steps)
    .flatMap(({ run }) => run ?? []);

it.each([
  ["verify.yml", "all is well"],
  ["guidelines-sync.yml", "Created: 11"],
  ["guidelines-learn.yml", "Added 1 lesson"],
])("the calls in examples/%s do their job", async (file, outcome) => {
  const box = await handbook({ "cart.js": "" });
  box.now = new Date();
  box.commit("fix: Round once\n\nRounding each line lost a cent, because the tax is on the sum.");
  await personize(box);
  const script = scriptsOf(file).join("\n");
  // An expression in a script would let a commit message or an input run as shell code.
  expect(script).not.toContain("${{");
  let printed = "";
  for (const [, call] of script.matchAll(/^onrecord (.*)$/gm)) {
    const { code, stdout } = await box.run(...call.split(" ").map((word) => word.replace('"$SINCE"', "8 days ago")));
    expect(code, call).toBe(0);
    printed += stdout;
  }
  expect(printed).toContain(outcome);
});
