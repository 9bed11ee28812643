const { readSync, writeSync } = (process.getBuiltinModule ?? require)("node:fs");

/** `process.stdin` takes longer to open than most hooks take to run. */
function readInput() {
  /** @type {Buffer[]} */
  const chunks = [];
  for (;;) {
    const chunk = Buffer.allocUnsafe(65_536);
    try {
      const size = readSync(0, chunk);
      if (size === 0) break;
      chunks.push(chunk.subarray(0, size));
    } catch (error) {
      // EAGAIN is a pipe whose writer is still at work. Windows ends a pipe with an error.
      if (/** @type {NodeJS.ErrnoException} */ (error).code !== "EAGAIN") break;
    }
  }
  return Buffer.concat(chunks).toString();
}

/** Claude Code lets a tool run when its hook crashes, so every failure ends in a verdict that was chosen. */
async function main() {
  const [, , word = ""] = process.argv;
  /** @type {import("../src/entry/hooks/hook.ts").Payload} */
  let payload = {};
  let output;
  try {
    payload = JSON.parse(readInput().replace(/^\ufeff/, "")) ?? {};
    const { load, helperScript } = require("./load.cjs");
    const hooks = /** @type {typeof import("../src/entry/hooks/main.ts")} */ (load("hook"));
    // After a `git pull` this starts the previous build, so an entry only ever gains parameters.
    output = await hooks.runHook(word, payload, process.env, () => new Date(), helperScript);
  } catch (error) {
    output = require("./fallback.cjs").fallback(word, payload, error);
  }
  if (output) writeSync(1, output);
  // Every write is done, so the call need not wait for Node to take its heap apart.
  process.exit(0);
}

main();
