import { transform } from "esbuild";

const CHUNK_IMPORT = /^import (?:\{([^}]*)\} from )?("\.\/[\w-]+\.js"|"node:[\w/]+");\n/gm;
const CHUNK_EXPORT = /^export \{([^}]*)\};\n(?=(\/\*![\s\S]*\*\/\n)?$(?![\s\S]))/m;

/** One of esbuild's chunks as a function that launcher/load.cjs can call. */
export async function asFunction(chunk: string, imports: number): Promise<string> {
  const { code } = await transform(withPlainBindings(chunk, imports), {
    format: "cjs",
    target: "node20",
    minifyWhitespace: true,
    minifySyntax: true,
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "__url" },
  });
  // The parentheses have V8 compile the top level with the build, even where the rest waits until it is called.
  return `(function(module,exports,require,__url){${code}\n})`;
}

/**
 * esbuild would set up a getter for every name that crosses a chunk, which every start of a hook would pay for.
 * Nothing exported is ever assigned again, so values will do. A chunk of any other shape is left to esbuild.
 */
function withPlainBindings(chunk: string, imports: number): string {
  const found = [...chunk.matchAll(CHUNK_IMPORT)];
  const body = chunk.replace(CHUNK_IMPORT, "").replace(CHUNK_EXPORT, (_all, names: string) => {
    return `module.exports = {${names.replace(/([\w$]+) as ([\w$]+)/g, "$2: $1")}};\n`;
  });
  if (found.length !== imports || /^export |\binit_\w+\(/m.test(body)) return chunk;
  const requires = found.map(
    ([, names = "", path]) => `const {${names.replaceAll(" as ", ": ")}} = require(${path});\n`,
  );
  return requires.join("") + body;
}
