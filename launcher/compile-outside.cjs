const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const { basename, dirname, join } = require("node:path");
const { buildFailure, hasDependencies } = require("./compile.cjs");

const SOURCES = ["package.json", "package-lock.json", "tsconfig.json", "schemas", "scripts", "src"];
const NPM_CI = "npm ci --include=dev --ignore-scripts --no-audit --no-fund --prefer-offline --fetch-retries=0";
const NPM_PATIENCE_MS = 240_000;
const RETRY_AFTER_MS = 10 * 60_000;

/**
 * Builds a plugin that must not be written to, and keeps only the result. Codex installs no dependencies, so they are
 * fetched here unless the copy came with them.
 * @param {string} pluginRoot @param {string} dist @param {boolean} retries
 */
function compileOutside(pluginRoot, dist, retries) {
  const lastTry = `${dist}.tried`;
  const triedAt = fs.statSync(lastTry, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  let cause;
  try {
    // With no network, every tool call would otherwise wait for npm.
    if (!retries && Date.now() - triedAt < RETRY_AFTER_MS) cause = fs.readFileSync(lastTry, "utf8");
    else {
      fs.mkdirSync(dirname(dist), { recursive: true, mode: 0o700 });
      fs.writeFileSync(lastTry, "its first build has not finished");
      cause = build(pluginRoot, dist);
      if (cause) fs.writeFileSync(lastTry, cause);
    }
  } catch (error) {
    cause = `${dirname(dist)} cannot be written from here (${/** @type {NodeJS.ErrnoException} */ (error).code})`;
  }
  if (cause === undefined) return removeOthers(dist);
  const next = "Trust its hooks under /hooks in Codex, and start a new session with the network on";
  throw new Error(`onrecord is not built, and could not build itself: ${cause}. ${next}.`);
}

/** @param {string} pluginRoot @param {string} dist @returns {string | undefined} Why it failed. */
function build(pluginRoot, dist) {
  const work = fs.mkdtempSync(`${dist}.work-`);
  try {
    for (const name of SOURCES) fs.cpSync(join(pluginRoot, name), join(work, name), { recursive: true });
    if (hasDependencies(pluginRoot)) {
      fs.symlinkSync(join(pluginRoot, "node_modules"), join(work, "node_modules"), "junction");
    }
    const cause = (hasDependencies(work) ? undefined : npmFailure(work)) ?? buildFailure(work);
    // Two sessions may start at once. The first to finish wins.
    if (!cause && !fs.existsSync(dist)) fs.renameSync(join(work, "dist"), dist);
    return fs.existsSync(dist) ? undefined : cause;
  } finally {
    fs.rmSync(work, { recursive: true, force: true });
  }
}

/** @param {string} cwd @returns {string | undefined} */
function npmFailure(cwd) {
  const options = { cwd, shell: true, timeout: NPM_PATIENCE_MS, windowsHide: true };
  const { status, error, stderr } = spawnSync(NPM_CI, options);
  if (status === 0) return undefined;
  const lines = `${error?.message ?? stderr}`.split("\n").filter((line) => line.trim() && !/^npm warn/i.test(line));
  return `npm could not fetch its dependencies (${lines[0]?.trim() ?? "it gave no reason"})`;
}

/** The builds of earlier copies, and what a killed build left. @param {string} dist */
function removeOthers(dist) {
  for (const name of fs.readdirSync(dirname(dist)).filter((each) => each !== basename(dist))) {
    const path = join(dirname(dist), name);
    const isInUse =
      name.includes(".work-") &&
      Date.now() - (fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) < RETRY_AFTER_MS;
    if (!isInUse) fs.rmSync(path, { recursive: true, force: true });
  }
}

module.exports = { compileOutside };
