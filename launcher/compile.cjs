const { spawnSync } = require("node:child_process");
const { readFileSync } = require("node:fs");
const { join } = require("node:path");

/**
 * Claude Code installs a plugin's dependencies but runs no build, so the first run does.
 * @param {string} pluginRoot
 */
function compile(pluginRoot) {
  const cause = hasDependencies(pluginRoot) ? buildFailure(pluginRoot) : "its dependencies are not installed";
  if (!cause) return;
  throw new Error(`onrecord is not built, and could not build itself: ${cause}. Run \`npm ci\` in ${pluginRoot}.`);
}

/** @param {string} pluginRoot @returns {string | undefined} */
function buildFailure(pluginRoot) {
  const args = ["--import", "tsx", "scripts/build.ts", "--if-missing"];
  const { status, error, stderr } = spawnSync(process.execPath, args, {
    cwd: pluginRoot,
    encoding: "utf8",
    windowsHide: true,
  });
  if (status === 0) return undefined;
  const lines = `${error ?? ""}\n${stderr ?? ""}`.split("\n");
  return lines.find((line) => /^\W*\w*error\b/i.test(line))?.trim() ?? "the build failed";
}

/**
 * Whether every package is there at its locked version. An install that was cut short, or that dates from before a
 * `git pull`, is not.
 * @param {string} pluginRoot
 */
function hasDependencies(pluginRoot) {
  /** @param {string} path */
  const readJson = (path) => JSON.parse(readFileSync(join(pluginRoot, path), "utf8"));
  try {
    return Object.entries(readJson("package-lock.json").packages).every(
      ([path, { version, optional }]) =>
        path === "" || optional || readJson(`${path}/package.json`).version === version,
    );
  } catch {
    return false;
  }
}

module.exports = { buildFailure, compile, hasDependencies };
