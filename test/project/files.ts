import { readdirSync, readFileSync } from "node:fs";
import { PLUGIN_ROOT } from "../support/sandbox.ts";

export const textOf = (path: string) => readFileSync(`${PLUGIN_ROOT}/${path}`, "utf8");

/** Paths from the project's root. */
export function filesIn(folders: string[], ending: RegExp) {
  return folders
    .flatMap((folder) =>
      readdirSync(`${PLUGIN_ROOT}/${folder}`, { recursive: true }).map((path) => `${folder}/${path}`),
    )
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => ending.test(path) && !path.startsWith("src/generated"));
}
