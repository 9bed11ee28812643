import { posix } from "node:path";
import { expect, test } from "vitest";
import { filesIn, textOf } from "./files.ts";

const importsOf = (path: string) =>
  [...textOf(path).matchAll(/(?:\bfrom |\bimport\(|\brequire\(|^import )"([^"]+)"/gm)].map(([, name]) => name);
const localImportsOf = (path: string) =>
  importsOf(path).flatMap((name) => (name.startsWith(".") ? posix.join(posix.dirname(path), name) : []));

const SOURCES = filesIn(["src"], /\.ts$/);

test("imports run from entry to packs to core, and no pack imports another", () => {
  const layerOf = (path: string) => /^src\/(core|entry|packs\/\w+)\//.exec(path)?.[1] ?? "core";
  const crossings = SOURCES.flatMap((path) =>
    localImportsOf(path)
      .filter((target) => !["core", layerOf(path)].includes(layerOf(target)) && layerOf(path) !== "entry")
      .map((target) => `${path} imports ${target}`),
  );
  expect(SOURCES.length).toBeGreaterThan(100);
  expect(crossings).toEqual([]);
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
