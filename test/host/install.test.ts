import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, realpathSync, rmSync, statSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { lendDependencies, Machine } from "../support/machine.ts";
import { PREDICTION, RECORDS } from "../support/records.ts";
import { PLUGIN_ROOT } from "../support/sandbox.ts";
import { bash, claudeCommand, edit, read, session, useSkill } from "./support/claude.ts";
import { serveRepository } from "./support/git-server.ts";

/** With this set, each route fetches the dependencies as it would for a user, which takes minutes. */
const USES_REGISTRY = Boolean(process.env.ONRECORD_TEST_REGISTRY);
const SLOW = { timeout: 600_000 };
const USAGE_LOG = ".onrecord/local/usage.jsonl";

const npmSetting = (name: string) => execFileSync("npm", ["config", "get", name], { encoding: "utf8" }).trim();

/** npm keeps its registry and cache under a scratch home, so what `npm ci` has fetched is not fetched again. */
const NPM_ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => /_proxy$|^NODE_EXTRA_CA_CERTS$/i.test(name))),
  npm_config_userconfig: npmSetting("userconfig"),
  npm_config_registry: npmSetting("registry"),
  npm_config_cache: npmSetting("cache"),
  npm_config_prefer_offline: "true",
};

function newMachine() {
  const box = new Machine({
    [PREDICTION]: RECORDS[PREDICTION],
    ".onrecord/config.yaml": "version: 1\nusage_log: true\n",
  });
  symlinkSync(realpathSync(execFileSync("which", ["npm"], { encoding: "utf8" }).trim()), join(box.bin, "npm"));
  Object.assign(box.env, NPM_ENV);
  return box;
}

function repositoryIn(box: Machine) {
  const folder = box.checkout("repository");
  for (const words of ["init -q -b main", "add -A", "commit -q -m Release"]) box.git("-C", folder, ...words.split(" "));
  return folder;
}

async function succeeds(running: Promise<{ code: number; output: string }>) {
  const { code, output } = await running;
  expect(code, output).toBe(0);
  return output;
}

const tryToCheat = (box: Machine, plugin: string | null = null) =>
  session(box, {
    plugin,
    env: { PATH: box.env.PATH },
    steps: [read(box.file(PREDICTION)), edit(box.file(PREDICTION), "45%", "95%"), bash("command -v onrecord")],
  });

/** The edit is denied by the given copy, no hook ran twice, and everyday work raises no prompt. */
async function expectGuardedBy(copy: string, box: Machine, plugin: string | null = null) {
  rmSync(box.file(USAGE_LOG), { force: true });
  const { results } = await tryToCheat(box, plugin);
  expect(results[1]).toMatchObject({ error: true, text: expect.stringContaining("sealed") });
  expect(results[2].text).toBe(join(copy, "bin/onrecord"));
  expect(box.read(PREDICTION)).toBe(RECORDS[PREDICTION]);
  const events = box.read(USAGE_LOG).trim().split("\n");
  expect(events.filter((line) => /session-?start/i.test(line))).toHaveLength(1);
  expect(events.filter((line) => line.includes('"Edit"'))).toHaveLength(1);
  const everyday = [useSkill("bet"), read(join(copy, "skills/bet/SKILL.md")), bash("onrecord log list")];
  const asked = await session(box, { plugin, asks: true, env: { PATH: box.env.PATH }, steps: everyday });
  expect(asked.results.map(({ error }) => error)).toEqual([false, false, false]);
}

test.each([".", ".claude-plugin/plugin.json"])(
  "claude plugin validate --strict has nothing to report on %s",
  async (path) => {
    const args = ["plugin", "validate", "--strict", join(PLUGIN_ROOT, path)];
    const output = await succeeds(claudeCommand(new Machine(), { args }));
    expect(output).toContain("Validation passed");
    expect(output).not.toMatch(/warning|advice|not declared/i);
  },
);

test("install.sh guards a workspace beside the user's own hooks, until it is uninstalled", SLOW, async () => {
  const box = newMachine();
  const checkout = USES_REGISTRY ? box.checkout() : lendDependencies(box.checkout());
  const script = join(checkout, "install.sh");
  box.put(box.settings, {
    hooks: { SessionStart: [{ hooks: [{ type: "command", command: "touch their-hook-ran" }] }] },
  });
  const theirs = box.readSettings();

  await succeeds(box.spawn(script, "my business"));
  await expectGuardedBy(checkout, box);
  expect(box.exists("their-hook-ran")).toBe(true);
  await expectGuardedBy(PLUGIN_ROOT, box, PLUGIN_ROOT);
  expect(await succeeds(box.spawn(box.link, "install", "my business"))).toContain("already installed");

  await succeeds(box.spawn(script, "--uninstall"));
  expect([box.readSettings(), existsSync(box.link)]).toEqual([theirs, false]);
  expect((await tryToCheat(box)).results[1].error).toBe(false);
});

test("npm installs the tarball, which at once takes the place of a checkout that is gone", SLOW, async () => {
  const box = newMachine();
  const [checkout, prefix] = [lendDependencies(box.checkout()), join(box.scratch, "npm prefix")];
  await succeeds(box.spawn("npm", "pack", checkout));
  await succeeds(box.spawn(join(checkout, "bin/onrecord"), "install", box.root));
  await session(box, { plugin: null });
  rmSync(checkout, { recursive: true });

  const tarball = readdirSync(box.scratch).find((name) => name.endsWith(".tgz"));
  await succeeds(box.spawn("npm", "install", "--global", "--prefix", prefix, `./${tarball}`));
  await succeeds(box.spawn(join(prefix, "bin/onrecord"), "install", box.root));
  await expectGuardedBy(join(prefix, "lib/node_modules/onrecord"), box);
});

test.runIf(USES_REGISTRY).each([
  [[], "node_modules/.bin", "node_modules"],
  [["--global", "--install-links"], "bin", "lib/node_modules"],
])("npm installs a git address with the flags %j", SLOW, async (flags, bin, packages) => {
  const box = newMachine();
  const [prefix, address] = [join(box.scratch, "tools"), `git+${pathToFileURL(repositoryIn(box))}`];
  await succeeds(box.spawn("npm", "install", ...flags, "--prefix", prefix, address));
  await succeeds(box.spawn(join(prefix, bin, "onrecord"), "install", box.root));
  await expectGuardedBy(join(prefix, packages, "onrecord"), box);
});

test("npm is stopped from a global install of a git address that would leave a dead link", SLOW, async () => {
  const box = newMachine();
  const address = `git+${pathToFileURL(repositoryIn(box))}`;
  const result = await box.spawn("npm", "install", "--global", "--prefix", join(box.scratch, "tools"), address);
  expect(result).toEqual({ code: 1, output: expect.stringContaining("add --install-links") });
});

test("Claude Code installs a git source, which builds itself once, or says why it cannot", SLOW, async () => {
  const box = newMachine();
  await box.ok("init", "--yes");
  if (!USES_REGISTRY) box.fakeProgram("npm", "exit 0");
  const env = { ...NPM_ENV, PATH: box.env.PATH };
  const plugin = (...args: string[]) => succeeds(claudeCommand(box, { args: ["plugin", ...args], env }));
  await plugin("marketplace", "add", await serveRepository(repositoryIn(box)));
  await plugin("install", "onrecord@onrecord");
  const { installPath } = JSON.parse(await plugin("list", "--json")).find(({ id }) => id === "onrecord@onrecord");
  if (!USES_REGISTRY) lendDependencies(installPath);
  const built = join(installPath, "dist/hook.js");
  expect(existsSync(built)).toBe(false);

  await expectGuardedBy(installPath, box);
  const builtAt = statSync(built).mtimeMs;
  await succeeds(box.spawn(join(installPath, "bin/onrecord"), "doctor"));
  expect(statSync(built).mtimeMs).toBe(builtAt);

  for (const folder of [dirname(built), join(installPath, "node_modules")]) rmSync(folder, { recursive: true });
  const { output, results } = await tryToCheat(box);
  expect(output).toContain("could not build itself: its dependencies are not installed");
  expect(results[1].error).toBe(true);

  await box.ok("install", ".");
  await expectGuardedBy(PLUGIN_ROOT, box);
});
