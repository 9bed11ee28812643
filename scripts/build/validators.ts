import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { _, Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { AJV_OPTIONS } from "../../src/core/records/formats.ts";

const SUFFIX = ".schema.json";

const DECLARATION = `import type { Validator } from "../core/records/schema-findings.ts";
export const VALIDATORS: Readonly<Record<string, Validator | undefined>>;
`;

/** Every schema as plain functions: compiling them when a hook starts would cost twice Node's own start-up. */
export function validatorSources(folder: string): Record<string, string> {
  const ajv = new Ajv({ ...AJV_OPTIONS, code: { source: true, esm: true, formats: _`FORMATS` } });
  const schemas = readdirSync(folder)
    .filter((file) => file.endsWith(SUFFIX))
    .map((file, at) => {
      const schema: object = JSON.parse(readFileSync(join(folder, file), "utf8"));
      ajv.addSchema(schema, file);
      return { file, schema, symbol: `check${at}` };
    });
  const imports = new Map<string, string>();
  const code = standalone(ajv, Object.fromEntries(schemas.map(({ symbol, file }) => [symbol, file]))).replace(
    /require\("(ajv\/dist\/runtime\/(\w+))"\)\.default/g,
    (_call, module: string, name: string) => {
      imports.set(name, `import ${name}Module from "${module}.js";`);
      return `(${name}Module.default ?? ${name}Module)`;
    },
  );
  const table = schemas.map(({ file, schema, symbol }) => {
    const lazySchema = `get schema() { return (this.parsed ??= JSON.parse(${JSON.stringify(JSON.stringify(schema))})); }`;
    return `"${file.slice(0, -SUFFIX.length)}": { validate: ${symbol}, ${lazySchema} },`;
  });
  const source = [
    'import { FORMATS } from "../core/records/formats.ts";',
    ...imports.values(),
    code,
    `export const VALIDATORS = {\n${table.join("\n")}\n};\n`,
  ];
  return { "validators.js": source.join("\n"), "validators.d.ts": DECLARATION };
}
