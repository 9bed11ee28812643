import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Machine } from "../../support/machine.ts";
import { PLUGIN_ROOT } from "../../support/sandbox.ts";

const SCRIPT = join(PLUGIN_ROOT, "install.sh");

test.each([
  [["--force"]],
  [["--host"]],
  [["--host", "cursor"]],
  [["--host="]],
  [["my", "business"]],
  [[""]],
  [["--uninstall", "folder"]],
])("refuses %j", async (words) => {
  expect(await new Machine().spawn(SCRIPT, ...words)).toEqual({
    code: 2,
    output: expect.stringMatching(/^install\.sh: /),
  });
});

test.each(["v8.17.0", "v18.20.4", "v20.9.0", "v20.18.3", "v21.7.3", "v22.2.0"])("stops at Node %s", async (version) => {
  const box = new Machine();
  box.fakeProgram("node", `echo ${version}`);
  expect(await box.spawn(SCRIPT)).toEqual({ code: 1, output: expect.stringContaining(`this is ${version}`) });
});

test("says where to get Node", async () => {
  const box = new Machine();
  box.env.PATH = box.bin;
  rmSync(join(box.bin, "node"));
  expect(await box.spawn(SCRIPT)).toEqual({ code: 1, output: expect.stringContaining("nodejs.org") });
});

test("in a fresh clone, a dry run, a failed npm and a first run each say why they stop, and change nothing", async () => {
  const box = new Machine();
  const checkout = box.checkout();
  box.fakeProgram("npm", "echo 'npm error network' >&2; exit 1");
  const dryRun = await box.spawn(join(checkout, "install.sh"), "new folder", "--dry-run");
  expect(dryRun).toEqual({ code: 0, output: expect.stringContaining("Would make new folder a workspace") });
  const offline = await box.spawn(join(checkout, "install.sh"), "new folder");
  expect(offline).toEqual({ code: 1, output: expect.stringMatching(/npm error network\n.*could not install/) });
  const firstRun = await box.spawn(join(checkout, "bin/onrecord"), "status");
  expect(firstRun).toEqual({ code: 2, output: expect.stringContaining(`Run \`npm ci\` in ${checkout}`) });
  expect(readdirSync(box.home)).toEqual([]);
  expect(existsSync(join(box.scratch, "new folder"))).toBe(false);
});
