import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { build, type Metafile, type Plugin } from "esbuild";
import { asFunction } from "./as-function.ts";
import { PROJECT } from "./generate.ts";
import { LOAD_ON_FIRST_USE, ON_FIRST_USE } from "./on-first-use.ts";

const ENTRIES = { cli: "src/app/cli/main.ts", hook: "src/app/hooks/main.ts" };
/** A hook loads one of these once it knows that it is in a workspace. */
const EVENT = /^src\/app\/hooks\/(session-start|on-prompt|before-tool|after-tool|on-stop)\.ts$/;
/** Outside a workspace, a hook loads these with no event before them. */
const WITHOUT_EVENT = /^src\/app\/(approve\/approve|hooks\/name-command)\.ts$/;
/** A chunk above this size is mostly library code. It is not worth repeating in each file that needs it. */
const LIBRARY_BYTES = 30_000;
/** Above this size, most of a file's functions are never called, so compiling them all would not pay. */
const EAGER_BYTES = 160_000;

/**
 * js-yaml only ever reads here, with a schema of our own. Its writer and its other types are left out, which spares
 * their start-up, and leaves no `!!js/function` in the build. gray-matter only splits, so its engines go too, and with
 * them its `eval`.
 */
const READ_ONLY_YAML: Plugin = {
  name: "read-only-yaml",
  setup({ onLoad }) {
    onLoad({ filter: /gray-matter[\\/]lib[\\/]engines\.js$/ }, () => ({ contents: "module.exports = {};" }));
    onLoad({ filter: /js-yaml[\\/]dumper\.js$/ }, () => ({
      contents: "exports.dump = exports.safeDump = () => { throw new Error('js-yaml is built without its writer'); };",
    }));
    onLoad({ filter: /js-yaml[\\/]schema[\\/](json|core|default_\w+)\.js$/ }, () => ({
      contents: 'module.exports = require("./failsafe");',
    }));
  },
};

/**
 * Splits the code at each `import()`, so that an event loads only what it needs. Each file is a table of chunks as
 * plain functions, with V8's compiled code beside it, which launcher/load.cjs starts in a fraction of the time of
 * Node's loaders. Opening a file costs more than a small chunk does, so a file carries the small chunks that it needs.
 */
export async function bundle(outdir: string): Promise<void> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: PROJECT,
    entryPoints: { ...ENTRIES, ...ON_FIRST_USE },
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
    plugins: [READ_ONLY_YAML, LOAD_ON_FIRST_USE],
    logLevel: "error",
  });
  const imported = staticImports(metafile);
  const chunks = new Map<string, string>();
  for (const { path, text } of outputFiles) {
    chunks.set(basename(path), await asFunction(text, imported.get(basename(path))?.length ?? 0));
  }
  const isSmall = (name: string): boolean => (chunks.get(name)?.length ?? 0) < LIBRARY_BYTES;
  const needs = (name: string): Set<string> => loadedWith(name, imported);
  const outputs = Object.entries(metafile.outputs).map(([path, { entryPoint }]) => ({
    name: basename(path),
    entryPoint,
  }));
  const filesFor = (entry: RegExp): string[] =>
    outputs.flatMap(({ name, entryPoint = "" }) => (entry.test(entryPoint) ? name : []));
  const [events, withoutEvent] = [filesFor(EVENT), filesFor(WITHOUT_EVENT)];
  const forHooks = needs("hook.js");
  const forEvents = new Set([...chunks.keys()].filter((each) => events.every((event) => needs(event).has(each))));
  const carriedBy = (name: string): string[] => {
    if (name === "hook.js") return [...forHooks];
    if (events.includes(name)) return [...needs(name)].filter((each) => !forHooks.has(each));
    // Every other file is loaded after an event's or after one of these, so none has to carry the chunks they all have.
    if (name === "cli.js") return [...forHooks, ...forEvents, ...needs(name)];
    if (withoutEvent.includes(name)) return [...forEvents, ...needs(name)].filter((each) => !forHooks.has(each));
    return [...needs(name)].filter((each) => !forHooks.has(each) && !forEvents.has(each));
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

/** By chunk, what its `import` statements name: other chunks, and Node's modules. */
function staticImports({ outputs }: Metafile): Map<string, string[]> {
  return new Map(
    Object.entries(outputs).map(([file, { imports }]) => [
      basename(file),
      imports.filter(({ kind }) => kind === "import-statement").map(({ path }) => basename(path)),
    ]),
  );
}

function loadedWith(name: string, imported: ReadonlyMap<string, string[]>): Set<string> {
  const found = new Set([name]);
  for (const each of found) for (const next of imported.get(each) ?? []) if (imported.has(next)) found.add(next);
  found.delete(name);
  return found;
}

function compiled(source: string): Buffer {
  if (source.length < EAGER_BYTES) setFlagsFromString("--no-lazy");
  const script = new Script(source);
  // V8 accepts compiled code only under the flags with which it was saved.
  setFlagsFromString("--lazy");
  return script.createCachedData();
}
