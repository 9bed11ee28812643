import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { build, transform } from "esbuild";
import { PROJECT } from "./generate.ts";

const ENTRIES = { cli: "src/entry/cli/main.ts", hook: "src/entry/hooks/main.ts" };
/** Above this size a chunk is mostly library code that a call never runs, so compiling all of it would not pay. */
const EAGER_BYTES = 60_000;

/**
 * Splits the code at each `import()`, so that an event loads only what it needs. The chunks become plain functions
 * with V8's compiled code beside them, which launcher/load.cjs starts in a fraction of the time of Node's loaders.
 */
export async function bundle(outdir: string): Promise<void> {
  const { outputFiles } = await build({
    absWorkingDir: PROJECT,
    entryPoints: ENTRIES,
    outdir,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    mainFields: ["module", "main"],
    charset: "ascii",
    write: false,
    logLevel: "error",
  });
  for (const { path, text } of outputFiles) {
    const { code } = await transform(text, {
      format: "cjs",
      target: "node20",
      minifyWhitespace: true,
      supported: { "dynamic-import": false },
      define: { "import.meta.url": "__url" },
    });
    const source = `(function(module,exports,require,__url){${code}\n})`;
    writeFileSync(path, source);
    writeFileSync(`${path}.bin`, compiled(source));
  }
  writeFileSync(join(outdir, "README.txt"), "Built by `npm run build`, and started by launcher/load.cjs.\n");
}

function compiled(source: string): Buffer {
  if (source.length < EAGER_BYTES) setFlagsFromString("--no-lazy");
  const script = new Script(source);
  // V8 accepts compiled code only under the flags with which it was saved.
  setFlagsFromString("--lazy");
  return script.createCachedData();
}
