// npm's `prepare` step. It is plain JavaScript because the build tools may be missing: npm leaves them out under
// NODE_ENV=production, and when it installs a git address with --global.
const { execFileSync } = require("node:child_process");
const { existsSync } = require("node:fs");
const { basename, dirname, join } = require("node:path");

const root = dirname(__dirname);
/** @param {string[]} args */
const node = (...args) => execFileSync(process.execPath, args, { cwd: root, stdio: "inherit" });

const { npm_config_global, npm_config_install_links, npm_execpath } = process.env;
// npm would report success, having linked the package to a clone that it then deletes.
if (npm_config_global === "true" && npm_config_install_links !== "true" && /^git-clone/.test(basename(root))) {
  console.error("npm can install a git address with --global only if you add --install-links.");
  process.exit(1);
}
if (!existsSync(join(root, "node_modules", "tsx"))) {
  node(`${npm_execpath}`, "ci", "--global=false", "--prefix", root, "--include=dev", "--ignore-scripts");
}
node("--import", "tsx", "scripts/build.ts");
