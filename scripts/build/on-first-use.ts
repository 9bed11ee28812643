import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "esbuild";
import { PROJECT } from "./generate.ts";

/**
 * Files that bring in a library which most runs never call, and whose callers cannot wait for an `import()`.
 * Each is built under its name here. It may export only functions.
 */
export const ON_FIRST_USE: Readonly<Record<string, string>> = {
  "full-yaml": "src/core/markdown/full-yaml.ts",
  "parse-links": "src/core/links/parse-links.ts",
};

const NAMESPACE = "on-first-use";

/** Gives whoever imports one of those files stand-ins for its functions, which load it when they are called. */
export const LOAD_ON_FIRST_USE: Plugin = {
  name: NAMESPACE,
  setup({ onResolve, onLoad }) {
    for (const [name, file] of Object.entries(ON_FIRST_USE)) {
      onResolve({ filter: new RegExp(`/${name}\\.ts$`) }, ({ kind }) =>
        kind === "import-statement" ? { path: name, namespace: NAMESPACE } : undefined,
      );
      onLoad({ filter: new RegExp(`^${name}$`), namespace: NAMESPACE }, () => {
        const exported = [...readFileSync(join(PROJECT, file), "utf8").matchAll(/^export function (\w+)/gm)];
        const standIns = exported.map(
          ([, each]) => `export const ${each} = (...args) => require("./${name}.js").${each}(...args);`,
        );
        return { contents: standIns.join("\n") };
      });
    }
    onResolve({ filter: /\.js$/, namespace: NAMESPACE }, ({ path }) => ({ path, external: true }));
  },
};
