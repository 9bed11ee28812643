import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { _, Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { AJV_OPTIONS } from "../../src/core/records/formats.ts";

const SUFFIX = ".schema.json";

const DECLARATION = `import type { Validator } from "../core/records/schema-findings.ts";
export const VALIDATORS: Readonly<Record<string, Validator | undefined>>;
`;

/** A call needs one or two of them, so each is set up when it is first asked for. */
const LAZY = `const lazy = (makeValidate, json) => {
  let validate, schema;
  return { get validate() { return (validate ??= makeValidate()); }, get schema() { return (schema ??= JSON.parse(json)); } };
};`;

/** Every schema as plain functions: compiling them when a hook starts would cost twice Node's own start-up. */
export function validatorSources(folder: string): Record<string, string> {
  const imports = new Map<string, string>();
  const asImport = (_call: string, module: string, name: string): string => {
    imports.set(name, `import ${name}Module from "${module}.js";`);
    return `(${name}Module.default ?? ${name}Module)`;
  };
  const ajv = new Ajv({ ...AJV_OPTIONS, code: { source: true, formats: _`FORMATS` } });
  const table = readdirSync(folder)
    .filter((file) => file.endsWith(SUFFIX))
    .map((file) => {
      const json = JSON.stringify(JSON.parse(readFileSync(join(folder, file), "utf8")));
      // Findings take their wording from the JSON, so the code needs no second copy.
      const bare = JSON.parse(json, (key, value) =>
        key === "description" && typeof value === "string" ? undefined : value,
      );
      const code = standalone(ajv, ajv.compile(bare)).replace(
        /require\("(ajv\/dist\/runtime\/(\w+))"\)\.default/g,
        asImport,
      );
      const make = `() => { const module = {}; ${code.replace('"use strict";', "")}; return module.exports; }`;
      return `"${file.slice(0, -SUFFIX.length)}": lazy(${make}, ${JSON.stringify(json)}),`;
    });
  const source = [
    'import { FORMATS } from "../core/records/formats.ts";',
    ...imports.values(),
    LAZY,
    `export const VALIDATORS = {\n${table.join("\n")}\n};\n`,
  ];
  return { "validators.js": source.join("\n"), "validators.d.ts": DECLARATION };
}
