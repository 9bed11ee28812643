import { readdirSync } from "node:fs";
import { statOf } from "./paths.ts";

/** Our own hidden folders. */
const OURS = /^(?:\.onrecord|\.agents\/tasks)(?:\/|$)/;

/** A host reads such a file as its instructions wherever it lies. */
export const isInstructionFile = (path: string): boolean =>
  /(?:^|[\\/])(?:claude|agents|gemini)(?:\.\w+)?\.md$/i.test(path);

/** Files such as `.env`, `.git` and a host's settings, commands and hooks lie in the workspace, and are no part of it. */
export const isHiddenFile = (path: string): boolean =>
  path
    .replace(OURS, "")
    .split(/[\\/]/)
    .some((part) => /^\.\S+$/.test(part));

/** A call that raises no prompt puts no text of its own choosing into one. The path is from the workspace root. */
export const isHostFile = (path: string): boolean => isHiddenFile(path) || isInstructionFile(path);

/** Whether a folder has such a file in Markdown, or the seal of one. Paths are judged from that folder. */
export function holdsHostFile(folder: string): boolean {
  const paths = statOf(folder)?.isDirectory() ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : [];
  return paths.some((path) => /\.md(\.jsonl)?$/.test(path) && isHostFile(path.replace(/\.jsonl$/, "")));
}
