import { cpSync, existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkRegistration } from "../../../src/hosts/codex/check-registration.ts";
import { planRegistration, planRemoval } from "../../../src/hosts/codex/registration.ts";
import { readTomlFile } from "../../../src/hosts/settings/toml-file.ts";
import { Machine } from "../../support/machine.ts";
import { workspaceWith } from "../../support/sandbox.ts";

const ON = '[plugins."onrecord@onrecord"]\nenabled = true\n';
const TRUSTED = '\n[hooks.state]\n\n[hooks.state."onrecord@onrecord:hooks/codex.json:stop:0:0"]\ntrusted_hash = "x"\n';

/** A small stand-in for the plugin. The real Codex is never started here. */
function machineWith(config?: string | Uint8Array) {
  const box = new Machine();
  const [pluginRoot, file] = [join(box.scratch, 'the "plugin"'), join(box.home, ".codex/config.toml")];
  box.put(join(pluginRoot, "package.json"), { version: "1.2.3", files: ["hooks", "dist"] });
  for (const path of ["hooks/codex.json", "dist/hook.js", "dist/hook.js.bin", "node_modules/a.js"])
    box.put(join(pluginRoot, path), "{}");
  box.fakeProgram("codex", "exit 1");
  if (config !== undefined) box.put(file, config);
  const machine = { cwd: box.root, env: box.env, pluginRoot };
  const take = (plan: typeof planRemoval) => () => plan(machine).map((step) => step.apply() ?? step.title);
  const copy = join(box.home, ".codex/plugins/cache/onrecord/onrecord/1.2.3");
  const read = () => readFileSync(file, "utf8");
  return { box, machine, file, copy, read, install: take(planRegistration), uninstall: take(planRemoval) };
}

test.each([
  "",
  "\n",
  "# Only a comment",
  'model = "a"   # mine\n\n\n',
  '\ufeffmodel = "a"\r\n\r\n[tui]\r\n  theme = "b"',
  'model = "a"\n[tui]\r\ntheme = "b"\r\n',
  '[plugins."other@place"]\nenabled = true\n\n[[hooks.Stop]]\n[[hooks.Stop.hooks]]\ncommand = "mine"\n# The end.\n',
  '[plugins]\n"other@place" = { enabled = true }\n[marketplaces]\n',
  'plugins."other@place".enabled = true\n',
  'plugins = { "other@place" = { enabled = true } }\nmarketplaces = {}\n',
  'plugins = {\n  "other@place" = { enabled = true }, # mine\n}\n',
  `developer_instructions = """\n${ON}"""\nbig = 9007199254740993\nday = 2026-01-02\n`,
])("the settings %j come back to the byte", (config) => {
  const { machine, file, read, install, uninstall } = machineWith(config);
  const before = readTomlFile(file).data;
  install();
  expect(readTomlFile(file).data).toMatchObject(before);
  expect(readTomlFile(file).data).toMatchObject({
    plugins: { "onrecord@onrecord": { enabled: true } },
    marketplaces: { onrecord: { source_type: "local", source: machine.pluginRoot } },
  });
  expect(install()).toEqual([]);
  uninstall();
  expect(read()).toBe(config);
});

test.each([
  '[plugins."onrecord@onrecord"] # ours\nenabled = false # off\n',
  "[plugins.'onrecord@onrecord']\n",
  '[plugins]\n"onrecord@onrecord".enabled = false\n"onrecord@fork" = { enabled = true }\n',
  'marketplaces.onrecord.source = "/old"\nplugins = { "onrecord@onrecord" = {}, "onrecord@fork" = {} }\n',
  '[marketplaces.onrecord]\nsource_type = "git"\nsource = "https://example.com/a.git"\nref = "v1"\n',
])("an earlier entry, %j, is taken over", (config) => {
  const { machine, file, read, install, uninstall } = machineWith(config);
  install();
  const { plugins, marketplaces } = readTomlFile(file).data;
  expect(marketplaces).toEqual({ onrecord: { source_type: "local", source: machine.pluginRoot } });
  expect(Object.keys(plugins).filter((id) => plugins[id].enabled !== false)).toEqual(["onrecord@onrecord"]);
  uninstall();
  expect(read()).not.toContain("onrecord");
});

test.each([
  ['model = "a"\nb = = 1\n', "not valid TOML at line 2"],
  ["[tui]\n[tui]\n", "not valid TOML at line 2"],
  ["plugins = 3\n", '"plugins" that is not a table'],
  ["[[marketplaces]]\n", '"marketplaces" that is not a table'],
  [Buffer.from("\ufeffa = 1", "utf16le"), "not UTF-8"],
])("the broken settings %j are refused, and nothing changes", async (config, cause) => {
  const { box, file } = machineWith(config);
  const result = await box.json("install", "new folder", "--host", "codex");
  expect(result).toMatchObject({ exitCode: 2, error: { message: expect.stringContaining(cause) } });
  expect(readFileSync(file)).toEqual(Buffer.from(config));
  expect([readdirSync(box.home, { recursive: true }), readdirSync(box.root)]).toEqual([
    [".codex", ".codex/config.toml"],
    [],
  ]);
});

test("a link to the settings stays one, and what the user added since stays too", () => {
  const { box, file, read, install, uninstall } = machineWith();
  box.put(join(box.home, "dotfiles/codex.toml"), 'model = "a"\n');
  mkdirSync(join(box.home, ".codex"));
  symlinkSync("../dotfiles/codex.toml", file);
  install();
  box.put(file, `${read()}${TRUSTED}\n# Mine.\n[tui]\ntheme = "b"\n`);
  uninstall();
  expect([lstatSync(file).isSymbolicLink(), read()]).toEqual([true, 'model = "a"\n\n# Mine.\n[tui]\ntheme = "b"\n']);
});

test("the copy has only what ships, and is replaced only when the plugin has changed", () => {
  const { box, machine, copy, install } = machineWith();
  box.put(join(copy, "../1.0.0/package.json"), "{}");
  install();
  expect([readdirSync(join(copy, "..")), readdirSync(copy)]).toEqual([["1.2.3"], ["dist", "hooks", "package.json"]]);
  box.put(join(machine.pluginRoot, "dist/hook.js.bin"), "compiled again");
  expect(install()).toEqual([]);
  box.put(join(machine.pluginRoot, "dist/hook.js"), "changed");
  expect(install()).toEqual([expect.stringContaining("Copy the plugin")]);
});

test.each([".codex", ".claude"])("run from a copy in %s, which an update deletes, it names no source", (folder) => {
  const { box, machine, read, install } = machineWith();
  const pluginRoot = join(box.home, folder, "plugins/cache/onrecord/onrecord/1.2.3");
  cpSync(machine.pluginRoot, pluginRoot, { recursive: true });
  machine.pluginRoot = pluginRoot;
  expect([install().length, read()]).toEqual([folder === ".codex" ? 1 : 2, ON]);
});

describe("doctor", () => {
  const hook = (trustStatus: string, enabled = true) => ({ pluginId: "onrecord@onrecord", trustStatus, enabled });
  const theirs = { ...hook("untrusted"), pluginId: null };

  test.each([
    [{ hooks: [hook("trusted"), hook("managed"), theirs] }, "ok", "trusts all 2"],
    [{ hooks: [hook("untrusted")] }, "error", "skips them"],
    [{ hooks: [hook("trusted"), hook("untrusted")] }, "error", "only 1 of the 2"],
    [{ hooks: [hook("trusted"), hook("modified")] }, "error", "has changed"],
    [{ hooks: [hook("trusted", false)] }, "error", "switched off"],
    [{ hooks: [theirs], warnings: ["skipping a hook of onrecord"] }, "error", "skipping a hook"],
    [{ hooks: [], errors: [{ message: "model must be text" }] }, "error", "model must be text"],
  ])("takes Codex's answer %j as: %s", async (listing, status, words) => {
    const { box, machine, install } = machineWith();
    install();
    const answer = JSON.stringify({ id: 2, result: { data: [listing] } });
    box.fakeProgram("codex", `read a; echo noise; echo '{"id":1,"result":{}}'; read b; read c; echo '${answer}'; cat`);
    expect((await checkRegistration(machine)).checks.at(-1)).toMatchObject({
      status,
      message: expect.stringContaining(words),
    });
  });

  test.each([
    [ON, "error", "skips them"],
    [ON + TRUSTED, "warning", "could not be asked"],
    [`features.hooks = false\n${ON}`, "error", "turns all hooks off"],
    [ON.replace("true", "false"), "error", "switched off"],
    ["", "error", "not registered"],
    ["a = = 1", "error", "not valid TOML"],
  ])("with no answer from Codex, takes the settings %j as: %s", async (config, status, words) => {
    const { box, machine, file, install } = machineWith();
    install();
    box.put(file, config);
    expect((await checkRegistration(machine)).checks.at(-1)).toMatchObject({
      status,
      message: expect.stringContaining(words),
    });
  });

  test("notices a copy that is old, or gone", async () => {
    const { box, machine, copy, install } = machineWith();
    install();
    box.put(join(machine.pluginRoot, "dist/hook.js"), "newer");
    expect((await checkRegistration(machine)).checks[0]).toMatchObject({ status: "warning" });
    rmSync(copy, { recursive: true });
    expect((await checkRegistration(machine)).checks).toMatchObject([{ name: "registration", status: "error" }]);
  });
});

describe("with both hosts on the machine", () => {
  test("install mentions Codex only if it is there and no host was named", async () => {
    const box = new Machine();
    box.env.PATH = box.bin;
    const mentions = async (...more: string[]) =>
      (await box.run("install", ".", "--dry-run", ...more)).stdout.includes("--host codex");
    expect(await mentions()).toBe(false);
    box.fakeProgram("codex", "exit 1");
    expect([await mentions(), await mentions("--host", "claude-code")]).toEqual([true, false]);
  });

  test("uninstall keeps the command for the host that stays, and passes over broken settings that never had the plugin", async () => {
    const { box, file, read } = machineWith(ON);
    box.put(box.settings, { enabledPlugins: { "onrecord@onrecord": true } });
    mkdirSync(join(box.link, ".."), { recursive: true });
    symlinkSync("/gone/bin/onrecord", box.link);
    await box.ok("uninstall", "--host", "codex");
    expect([read(), box.readSettings().includes("onrecord"), lstatSync(box.link).isSymbolicLink()]).toEqual([
      "",
      true,
      true,
    ]);
    box.put(file, "a = = 1");
    await box.ok("uninstall");
    expect([box.readSettings().includes("onrecord"), existsSync(box.link)]).toEqual([false, false]);
  });

  test("the CLI names a skill as the host in use types it", async () => {
    const box = await workspaceWith();
    const typed = async () => (await box.ok("status")).actions[0].command[0];
    const signs = [await typed()];
    box.write({ "../home/.codex/config.toml": ON });
    signs.push(await typed());
    box.write({ "../home/.claude/settings.json": '{"enabledPlugins": {"onrecord@onrecord": true}}' });
    signs.push(await typed());
    box.env.CODEX_THREAD_ID = "a-thread";
    expect([...signs, await typed()]).toEqual(["/", "$", "/", "$"]);
  });
});
