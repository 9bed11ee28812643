const { spawnSync } = require("node:child_process");
const { existsSync } = require("node:fs");
const { join } = require("node:path");

/**
 * Claude Code installs a plugin's dependencies but runs no build, so the first run does.
 * @param {string} pluginRoot
 */
function compile(pluginRoot) {
  const hasTools = existsSync(join(pluginRoot, "node_modules", "tsx"));
  const args = ["--import", "tsx", "scripts/build.ts", "--if-missing"];
  const build = hasTools ? spawnSync(process.execPath, args, { cwd: pluginRoot, encoding: "utf8" }) : undefined;
  if (build?.status === 0) return;
  const lines = `${build?.error ?? ""}\n${build?.stderr ?? ""}`.split("\n");
  const cause = build
    ? (lines.find((line) => /error/i.test(line))?.trim() ?? "the build failed")
    : "its dependencies are not installed";
  throw new Error(`onrecord is not built, and could not build itself: ${cause}. Run \`npm ci\` in ${pluginRoot}.`);
}

module.exports = { compile };
