import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { build, type Metafile, transform } from "esbuild";
import { PROJECT } from "./generate.ts";

const ENTRIES = { cli: "src/entry/cli/main.ts", hook: "src/entry/hooks/main.ts" };
/** What a hook loads once it knows that it is in a workspace. */
const ANSWER = "src/entry/hooks/answer.ts";
/** A chunk above this size is mostly library code. It is not worth repeating in each file that needs it. */
const LIBRARY_BYTES = 30_000;
/** Above this size, most of a file's functions are never called, so compiling them all would not pay. */
const EAGER_BYTES = 160_000;

/**
 * Splits the code at each `import()`, so that an event loads only what it needs. Each file is a table of chunks as
 * plain functions, with V8's compiled code beside it, which launcher/load.cjs starts in a fraction of the time of
 * Node's loaders. Opening a file costs more than a small chunk does, so a file carries the small chunks that it needs.
 */
export async function bundle(outdir: string): Promise<void> {
  const { outputFiles, metafile } = await build({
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
    metafile: true,
    logLevel: "error",
  });
  const chunks = new Map(
    await Promise.all(outputFiles.map(async ({ path, text }) => [basename(path), await asFunction(text)] as const)),
  );
  const isSmall = (name: string): boolean => (chunks.get(name)?.length ?? 0) < LIBRARY_BYTES;
  const needs = staticImports(metafile);
  const outputs = Object.entries(metafile.outputs).map(([path, { entryPoint }]) => ({
    name: basename(path),
    entryPoint,
  }));
  const answer = outputs.find(({ entryPoint }) => entryPoint === ANSWER)?.name ?? "";
  const [forHooks, forAnswer] = [needs("hook.js"), needs(answer)];
  const carriedBy = (name: string): string[] => {
    if (name === "hook.js") return [...forHooks];
    if (name === answer) return [...forAnswer].filter((each) => !forHooks.has(each));
    // Every other file is loaded after those two or after this one, so none has to carry their chunks.
    if (name === "cli.js") return [...forHooks, ...forAnswer, ...needs(name)];
    return [...needs(name)].filter((each) => !forHooks.has(each) && !forAnswer.has(each));
  };
  for (const { name, entryPoint } of outputs) {
    if (!entryPoint && isSmall(name)) continue;
    const carried = carriedBy(name).filter(isSmall);
    const table = [...new Set([name, ...carried])].map((each) => `"./${each}":${chunks.get(each)}`);
    const source = `({${table.join(",\n")}})`;
    writeFileSync(join(outdir, name), source);
    writeFileSync(join(outdir, `${name}.bin`), compiled(source));
  }
  writeFileSync(join(outdir, "README.txt"), "Built by `npm run build`, and started by launcher/load.cjs.\n");
}

async function asFunction(module: string): Promise<string> {
  const { code } = await transform(module, {
    format: "cjs",
    target: "node20",
    minifyWhitespace: true,
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "__url" },
  });
  // The parentheses have V8 compile the top level with the build, even where the rest waits until it is called.
  return `(function(module,exports,require,__url){${code}\n})`;
}

/** For a chunk, the chunks that are loaded with it. */
function staticImports({ outputs }: Metafile): (name: string) => Set<string> {
  const direct = new Map(Object.entries(outputs).map(([path, { imports }]) => [basename(path), imports]));
  return (name) => {
    const found = new Set<string>();
    const visit = (from: string): void => {
      for (const { path, kind, external } of direct.get(from) ?? []) {
        if (external || kind !== "import-statement" || found.has(basename(path))) continue;
        found.add(basename(path));
        visit(basename(path));
      }
    };
    visit(name);
    return found;
  };
}

function compiled(source: string): Buffer {
  if (source.length < EAGER_BYTES) setFlagsFromString("--no-lazy");
  const script = new Script(source);
  // V8 accepts compiled code only under the flags with which it was saved.
  setFlagsFromString("--lazy");
  return script.createCachedData();
}
