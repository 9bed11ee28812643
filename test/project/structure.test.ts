import { posix } from "node:path";
import { expect, test } from "vitest";
import { filesIn, textOf } from "./files.ts";

const importsOf = (path: string) =>
  [...textOf(path).matchAll(/(?:\bfrom |\bimport\(|\brequire\(|^import )"([^"]+)"/gm)].map(([, name]) => name);
const localImportsOf = (path: string) =>
  importsOf(path).flatMap((name) => (name.startsWith(".") ? posix.join(posix.dirname(path), name) : []));

const SOURCES = filesIn(["src"], /\.ts$/);

/** A folder imports only from the rows above its own. */
const ROWS = [
  ["base"],
  ["stats", "tables", "copy", "search"],
  ["records"],
  ["guard"],
  ["pack-api"],
  ["packs"],
  ["hosts"],
  ["app"],
];
const IMPORTS = new Map(
  SOURCES.map((path) => [path, localImportsOf(path).filter((target) => SOURCES.includes(target))]),
);

test("each folder imports only from the rows above it, and no pack imports another pack or the guard", () => {
  const rowOf = (path: string) => ROWS.findIndex((row) => row.includes(path.split("/")[1]));
  const unitOf = (path: string) => /^src\/(packs\/\w+|[\w-]+)/.exec(path)[1];
  const isAllowed = (path: string, target: string) =>
    unitOf(path) === unitOf(target) ||
    (rowOf(target) < rowOf(path) && !(/^src\/pack/.test(path) && unitOf(target) === "guard"));
  const crossings = [...IMPORTS].flatMap(([path, targets]) =>
    targets.filter((target) => !isAllowed(path, target)).map((target) => `${path} imports ${target}`),
  );
  expect(SOURCES.length).toBeGreaterThan(100);
  expect(SOURCES.filter((path) => rowOf(path) === -1)).toEqual([]);
  expect(crossings).toEqual([]);
});

test("no files import each other in a circle, by types or on demand either", () => {
  const isInCircle = (path: string) => {
    const reached = new Set(IMPORTS.get(path));
    for (const each of reached) for (const next of IMPORTS.get(each)) reached.add(next);
    return reached.has(path);
  };
  expect([...IMPORTS.values()].flat().length).toBeGreaterThan(1000);
  expect(SOURCES.filter(isInCircle)).toEqual([]);
});

test("only the adapters know a host's payloads, its replies and how it types a command", () => {
  const hostWords =
    /[/$]onrecord:|apply_patch|tool_(name|input|use_id|response)|old_string|hookSpecificOutput|CLAUDE_(PLUGIN|PROJECT)_/;
  expect(SOURCES.filter((path) => !path.startsWith("src/hosts/") && hostWords.test(textOf(path)))).toEqual([]);
});

test("no pack writes a status itself", () => {
  const writesStatus = /\b(setFields|formatRecord)\((\w+, )?\s*\{[^}]*\bstatus\b/;
  expect(SOURCES.filter((path) => path.startsWith("src/packs/") && writesStatus.test(textOf(path)))).toEqual([]);
});

test("every dependency is used, and every package that is used is a dependency", () => {
  const { devDependencies, scripts } = JSON.parse(textOf("package.json"));
  const code = [
    ...SOURCES,
    ...filesIn(["scripts", "test", "launcher"], /\.(ts|cjs)$/).filter((path) => !path.includes("project/")),
  ];
  const names = code.flatMap(importsOf).filter((name) => /^(?!node:)[@a-z][\w@/.-]*$/.test(name));
  const imported = new Set(names.map((name) => name.split("/", name.startsWith("@") ? 2 : 1).join("/")));
  const tools = { "@biomejs/biome": "biome", typescript: "tsc", tsx: "tsx" };
  const isUsed = (name: string) =>
    name === "@types/node" ||
    imported.has(name.replace("@types/", "")) ||
    Object.values(scripts).join().includes(tools[name]);
  expect(Object.keys(devDependencies).filter((name) => !isUsed(name))).toEqual([]);
  expect([...imported].filter((name) => !(name in devDependencies))).toEqual([]);
});

test("every exported value is used by another file", () => {
  const texts = [...SOURCES, ...filesIn(["scripts", "launcher"], /\.(ts|cjs)$/), ...filesIn(["test"], /\.ts$/)].map(
    (path) => ({
      path,
      words: new Set(textOf(path).match(/\w+/g)),
    }),
  );
  const unused = SOURCES.flatMap((path) =>
    [...textOf(path).matchAll(/^export (?:async )?(?:function\*?|const|class) (\w+)/gm)]
      .filter(([, name]) => !texts.some((other) => other.path !== path && other.words.has(name)))
      .map(([, name]) => `${path}: ${name}`),
  );
  expect(unused).toEqual([]);
});

test("every field of every schema has a description", () => {
  const undescribed = (schema, at: string): string[] =>
    Object.entries(schema?.properties ?? {}).flatMap(([name, field]) => [
      ...(field.description || field.$ref ? [] : [`${at}.${name}`]),
      ...undescribed(field, `${at}.${name}`),
      ...undescribed(field.items, `${at}.${name}[]`),
    ]);
  expect(filesIn(["schemas"], /\.json$/).flatMap((path) => undescribed(JSON.parse(textOf(path)), path))).toEqual([]);
});
