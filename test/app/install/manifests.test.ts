import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { NAME } from "../../../src/hosts/plugin.ts";
import { PLUGIN_ROOT } from "../../support/sandbox.ts";

const readJson = (path: string) => JSON.parse(readFileSync(join(PLUGIN_ROOT, path), "utf8"));
const [plugin, npm] = [readJson(".claude-plugin/plugin.json"), readJson("package.json")];

test("the manifests agree", () => {
  const { name, version, description, license } = npm;
  expect(readJson("plugin.json")).toEqual(plugin);
  const { network: _claudeCodeOnly, ...shared } = plugin;
  // Codex would make a skill of the blind-score command, which it cannot run blind.
  expect(readJson(".codex-plugin/plugin.json")).toEqual({ ...shared, hooks: "./hooks/codex.json", commands: [] });
  expect(readJson("package-lock.json")).toMatchObject({ version, packages: { "": { version } } });
  expect(plugin).toMatchObject({ name: NAME, version, description, license });
  expect(readJson(".claude-plugin/marketplace.json")).toMatchObject({ name, plugins: [{ name, source: "./" }] });
});

test("the manifest does not name hooks.json, which Claude Code would then load twice", () => {
  expect(plugin).not.toHaveProperty("hooks");
});

test("the npm package has everything that a host loads", () => {
  const loaded = /^(\.\w+-plugin|\.mcp\.json|agents|bin|commands|hooks|launcher|skills)$/;
  expect(npm.files).toEqual(expect.arrayContaining(readdirSync(PLUGIN_ROOT).filter((name) => loaded.test(name))));
});
