import { isDeepStrictEqual } from "node:util";
import { type ParseError, parse } from "jsonc-parser";
import { lineAt, normalise, restyle } from "../../base/text/line-ends.ts";
import { isObject, misfitAmong, readSettingsText, type SettingsFile, unusable, valueAt } from "./settings-file.ts";
import { spliceJson } from "./splice-json.ts";

export const readJsonFile = (path: string): SettingsFile => parseJsonFile(path, readSettingsText(path));

/** Claude Code takes plain JSON only: a file with a comment or a trailing comma loads no plugin. */
export function parseJsonFile(path: string, text: string): SettingsFile {
  const source = normalise(text).trimEnd() || "{}";
  const errors: ParseError[] = [];
  parse(source, errors, { disallowComments: true });
  if (errors[0]) throw unusable(path, `is not valid JSON at line ${lineAt(source, errors[0].offset)}`);
  const data: unknown = JSON.parse(source);
  if (!isObject(data)) throw unusable(path, "holds no JSON object");
  return { path, text, data };
}

/** Sets one value, or removes it for undefined. The file keeps its line ends and byte-order mark. */
export function withValue(file: SettingsFile, keys: readonly string[], value: unknown): SettingsFile {
  if (isDeepStrictEqual(valueAt(file.data, ...keys), value)) return file;
  const misfit = misfitAmong(file.data, keys.slice(0, -1));
  if (misfit) throw unusable(file.path, `has a "${misfit}" that is not an object`);
  const text = spliceJson(file.text.trim() === "" ? "{}\n" : normalise(file.text), keys, value);
  const edited = parseJsonFile(file.path, restyle(text, file.text));
  // Of two equal keys the first is edited, and Claude Code reads the last.
  if (!isDeepStrictEqual(valueAt(edited.data, ...keys), value)) {
    throw unusable(file.path, `has "${keys.join('" or "')}" twice`);
  }
  return edited;
}
