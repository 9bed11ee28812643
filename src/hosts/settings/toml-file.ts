import { type AST, getStaticTOMLValue, ParseError, parseTOML } from "toml-eslint-parser";
import { misfitAmong, readSettingsText, type SettingsFile, type Table, unusable, valueAt } from "./settings-file.ts";

// A TOML writer would lay the whole file out afresh, as Codex's own does with line ends. These edits splice the text.

export interface TomlFile extends SettingsFile {
  entries: Entry[];
}

/** A table or a pair, by its whole key. */
interface Entry {
  keys: (string | number)[];
  node: AST.TOMLTable | AST.TOMLKeyValue;
}

type Values = Readonly<Record<string, string | boolean>>;

export const readTomlFile = (path: string): TomlFile => parseTomlFile(path, readSettingsText(path));

function parseTomlFile(path: string, text: string): TomlFile {
  try {
    // A space in place of a byte-order mark keeps every offset.
    const tree = parseTOML(text.replace(/^\ufeff/, " "), { tomlVersion: "1.1" });
    return { path, text, data: getStaticTOMLValue(tree) as Table, entries: entriesIn(tree.body[0].body, []) };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    throw unusable(path, `is not valid TOML at line ${error.lineNumber} (${error.message})`);
  }
}

function entriesIn(nodes: readonly Entry["node"][], above: Entry["keys"]): Entry[] {
  return nodes.flatMap((node) => {
    const keys = node.type === "TOMLTable" ? node.resolvedKey : [...above, ...getStaticTOMLValue(node.key)];
    const inside = node.type === "TOMLTable" ? node : node.value;
    return [{ keys, node }, ...("body" in inside ? entriesIn(inside.body, keys) : [])];
  });
}

const startsWith = (keys: Entry["keys"], start: Entry["keys"]): boolean => start.every((key, at) => keys[at] === key);
const spelled = (keys: Entry["keys"]): string =>
  keys.map((key) => (/^[\w-]+$/.test(`${key}`) ? key : JSON.stringify(key))).join(".");
const splice = ({ path, text }: TomlFile, from: number, to: number, put = ""): TomlFile =>
  parseTomlFile(path, text.slice(0, from) + put + text.slice(to));

/** Sets values in a table, which is added at the end if it is not there. Its other keys stay. */
export function withValues(file: TomlFile, table: readonly string[], values: Values): TomlFile {
  const misfit = misfitAmong(file.data, table);
  if (misfit) throw unusable(file.path, `has a "${misfit}" that is not a table`);
  return Object.entries(values).reduce((each, [key, value]) => withValue(each, [...table, key], value), file);
}

function withValue(file: TomlFile, keys: string[], value: Values[string]): TomlFile {
  if (valueAt(file.data, ...keys) === value) return file;
  const { text, entries } = file;
  const [literal, table] = [JSON.stringify(value), keys.slice(0, -1)];
  const lineEnd = /\r?\n/.exec(text)?.[0] ?? "\n";
  const pair = (below: number): string => `${spelled(keys.slice(below))} = ${literal}`;
  const insert = (at: number, put: string): TomlFile => splice(file, at, at, put);

  const nearest = entries
    .filter((entry) => startsWith(keys, entry.keys))
    .sort((a, b) => b.keys.length - a.keys.length)[0];
  const { node, keys: { length: depth } = [] } = nearest ?? {};
  if (node?.type === "TOMLKeyValue") {
    const { value: holder } = node;
    if (depth === keys.length || holder.type !== "TOMLInlineTable") return splice(file, ...holder.range, literal);
    // A table in braces cannot be added to from outside.
    const last = holder.body.at(-1);
    return last ? insert(last.range[1], `, ${pair(depth)}`) : insert(holder.range[0] + 1, pair(depth));
  }
  if (node && depth === table.length) return insert(endOfLine(text, node.range[1]), lineEnd + pair(depth));
  // Nor can one that dotted keys have made be given a header.
  const dotted = entries.find((entry) => entry.node.type === "TOMLKeyValue" && startsWith(entry.keys, table));
  const under = dotted ? dotted.keys.length - dotted.node.key.keys.length : table.length;
  if (dotted && under < table.length) return insert(endOfLine(text, dotted.node.range[1]), lineEnd + pair(under));
  const block = `[${spelled(table)}]${lineEnd}${pair(table.length)}`;
  if (/^\ufeff?$/.test(text)) return insert(text.length, block + lineEnd);
  return insert(text.replace(/\r?\n$/, "").length, lineEnd + lineEnd + block);
}

/** Removes a key with all that is under it, and the line breaks that `withValues` put before it. */
export function withoutKey(file: TomlFile, keys: readonly string[]): TomlFile {
  const found = file.entries.filter((entry) => startsWith(entry.keys, [...keys]));
  const nodes = new Set<object>(found.map(({ node }) => node));
  const last = found.findLast(({ node }) => !nodes.has(node.parent) && !nodes.has(node.parent.parent ?? {}));
  return last ? withoutKey(splice(file, ...stretchOf(last.node, file.text)), keys) : file;
}

function stretchOf(node: Entry["node"], text: string): [number, number] {
  const [start, end] = node.range;
  if (node.type === "TOMLKeyValue" && node.parent.type === "TOMLInlineTable") {
    const { body, range } = node.parent;
    const [previous, next] = [-1, 1].map((step) => body[body.indexOf(node) + step]);
    if (previous) return [previous.range[1], end];
    if (next) return [start, next.range[0]];
    return [start, end + (/^\s*,/.exec(text.slice(end, range[1]))?.[0].length ?? 0)];
  }
  const breaks = node.type === "TOMLTable" ? "{1,2}" : "";
  const to = endOfLine(text, end);
  const before = new RegExp(`(\\r?\\n)${breaks}[ \\t]*$`).exec(text.slice(0, start))?.[0];
  if (before) return [start - before.length, to];
  return [start, to + (new RegExp(`^(\\r?\\n)${breaks}`).exec(text.slice(to))?.[0].length ?? 0)];
}

const endOfLine = (text: string, from: number): number => from + text.slice(from).search(/\r?\n|$/);
