import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { systemCodeOf, UsageError } from "../../base/errors.ts";
import { statOf } from "../../base/files/paths.ts";

export type Table = Readonly<Record<string, unknown>>;

/** One of a host's files. Where there is none, the text is empty. */
export interface SettingsFile {
  path: string;
  text: string;
  data: Table;
}

export const isObject = (value: unknown): value is Table =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export function valueAt(data: unknown, ...keys: string[]): unknown {
  return keys.reduce((value, key) => (isObject(value) ? value[key] : undefined), data);
}

export function keysAt(data: unknown, ...keys: string[]): string[] {
  const table = valueAt(data, ...keys);
  return isObject(table) ? Object.keys(table) : [];
}

export function readSettingsText(path: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    if (!statOf(path)) return "";
    const isDangling = systemCodeOf(error) === "ENOENT";
    throw unusable(path, isDangling ? "is a link to nothing" : `cannot be read (${systemCodeOf(error)})`);
  }
  if (!isUtf8(bytes) || bytes.includes(0)) throw unusable(path, "is not UTF-8 text");
  return bytes.toString();
}

/** The first of these keys whose value is there, and can hold no keys. */
export function misfitAmong(data: Table, keys: readonly string[]): string | undefined {
  return keys.find((_key, at) => {
    const holder = valueAt(data, ...keys.slice(0, at + 1));
    return holder !== undefined && !isObject(holder);
  });
}

export function unusable(path: string, cause: string): UsageError {
  return new UsageError("unusable-settings", `${path} ${cause}.`, "Nothing was changed. Mend it, then run this again.");
}
