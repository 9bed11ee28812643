import { resolve } from "node:path";
import { pathWithin, realPath, statOf } from "../../base/files/paths.ts";
import { STATE_FOLDER } from "../../records/state-folder.ts";
import type { Call } from "./run-verb.ts";
import { type OptionSpec, reachOf } from "./verb.ts";

/** Whether a call does no more than read and write in this workspace, by its declared reach and the paths it is given. */
export function staysInside({ verb, input }: Call, root: string, cwd: string): boolean {
  if (reachOf(verb, input).some((reach) => reach === "outside" || reach === "irreversible")) return false;
  const words = Object.entries({ ...verb.args, ...verb.options }).flatMap(([name, spec]) =>
    mayNameFile(spec) ? [input[name]].flat().filter((word) => typeof word === "string") : [],
  );
  // A path is tried from the current folder, then from the root, and may be the value in NAME=VALUE.
  const paths = words.flatMap((word) => [word, word.slice(word.indexOf("=") + 1)]);
  return paths.every((path) => {
    const [fromHere, fromRoot] = [resolve(cwd, path), resolve(root, path)];
    const files = statOf(fromHere) ? [fromHere] : [fromHere, fromRoot];
    return !/^~[\\/]/.test(path) && files.every((file) => isOrdinaryFile(file, root));
  });
}

/** Any word may be a path, unless it is declared to be something else. So a verb that says nothing is asked about. */
const mayNameFile = ({ type, choices, value }: OptionSpec): boolean => !type && !choices && value !== "TEXT";

/** Files such as `.env`, `.git` and the host's own settings lie in the workspace, and are no part of it. */
function isOrdinaryFile(file: string, root: string): boolean {
  const parts = pathWithin(root, realPath(file))?.split("/");
  return parts?.every((part) => part === STATE_FOLDER || !/^\.\S+$/.test(part)) ?? false;
}
