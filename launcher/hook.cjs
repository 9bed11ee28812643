const builtin = process.getBuiltinModule ?? require;
const { readFileSync, readSync, writeSync } = builtin("node:fs");

/** `process.stdin` takes longer to open than most hooks take to run. */
function readInput() {
  let bytes = Buffer.allocUnsafe(65_536);
  let filled = 0;
  for (;;) {
    if (filled === bytes.length) bytes = Buffer.concat([bytes], 2 * filled);
    try {
      const size = readSync(0, bytes, filled, bytes.length - filled, null);
      if (size === 0) break;
      filled += size;
    } catch (error) {
      // EAGAIN is a pipe whose writer is still at work. Windows ends a pipe with an error.
      if (/** @type {NodeJS.ErrnoException} */ (error).code !== "EAGAIN") break;
    }
  }
  return bytes.toString("utf8", 0, filled);
}

/**
 * `require("./load.cjs")` without its search for a package.json, which is a tenth of what the edit guard costs.
 * @returns {typeof import("./load.cjs")}
 */
function requireLoader() {
  const { Script } = builtin("node:vm");
  const filename = `${__dirname}/load.cjs`;
  const source = `(function (module, require, __dirname, __filename) {${readFileSync(filename, "utf8")}\n return module.exports; })`;
  return new Script(source, { filename }).runInThisContext()({}, require, __dirname, filename);
}

/** A host lets a tool run when its hook crashes, so every failure ends in a verdict that was chosen. */
async function main() {
  const [, , word = "", host] = process.argv;
  /** @type {import("../src/hosts/payload.ts").Payload} */
  let payload = {};
  let output;
  try {
    // PowerShell puts a byte-order mark first.
    payload = JSON.parse(readInput().trimStart()) ?? {};
    const { load, pluginRoot } = requireLoader();
    const hooks = /** @type {typeof import("../src/app/hooks/main.ts")} */ (load("hook", word === "session-start"));
    // After a `git pull` this starts the previous build, so an entry only ever gains parameters.
    output = await hooks.runHook(word, payload, process.env, undefined, pluginRoot, host);
  } catch (error) {
    output = require("./fallback.cjs").fallback(word, payload, error);
  }
  if (output) writeSync(1, output);
  // Every write is done, so the call need not wait for Node to take its heap apart.
  process.exit(0);
}

main();
