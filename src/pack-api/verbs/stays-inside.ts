import { resolve } from "node:path";
import { isHiddenFile, isHostFile } from "../../base/files/host-files.ts";
import { pathWithin, realPath, statOf } from "../../base/files/paths.ts";
import { rootsAround } from "../../records/state-folder.ts";
import type { Call } from "./run-verb.ts";
import { type OptionSpec, reachOf, writes } from "./verb.ts";

/** Whether a call does no more than read and write in this workspace, by its declared reach and the paths it is given. */
export async function staysInside({ verb, input }: Call, root: string, cwd: string, stdin?: string): Promise<boolean> {
  const reach = reachOf(verb, input);
  if (reach.includes("outside") || reach.includes("irreversible")) return false;
  const isOffLimits = writes(reach) ? isHostFile : isHiddenFile;
  const isOrdinary = (file: string): boolean => {
    const path = pathWithin(root, realPath(file));
    return path !== undefined && !isOffLimits(path);
  };
  const words = Object.entries({ ...verb.args, ...verb.options }).flatMap(([name, spec]) =>
    mayNameFile(spec) ? [input[name]].flat().filter((word) => typeof word === "string") : [],
  );
  const arePathsInside = words
    .flatMap(pathsIn)
    .every((path) => !/^~[\\/]/.test(path) && filesMeant(path, root, cwd).every(isOrdinary));
  return arePathsInside && !(await verb.reachesOutside?.(root, input, stdin));
}

/** Any word may be a path, unless it is declared to be something else. So a verb that says nothing is asked about. */
const mayNameFile = ({ type, choices, value }: OptionSpec): boolean => !type && !choices && value !== "TEXT";

/** The word itself, the value in NAME=VALUE, and the file in FILE.md#Heading. */
const pathsIn = (word: string): string[] => [
  ...new Set([word, word.slice(word.indexOf("=") + 1), word.replace(/(?<=\.md)#.*/is, "")]),
];

/** A path is tried from the current folder, then from the root, then from each workspace around this one. */
function filesMeant(path: string, root: string, cwd: string): string[] {
  const fromHere = resolve(cwd, path);
  if (statOf(fromHere)) return [fromHere];
  const found = rootsAround(root)
    .map((base) => resolve(base, path))
    .find((file) => statOf(file));
  return [fromHere, found ?? resolve(root, path)];
}
