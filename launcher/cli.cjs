const { load, pluginRoot } = require("./load.cjs");

try {
  /** @type {typeof import("../src/app/cli/main.ts")} */ (load("cli", true)).main(pluginRoot);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}
