import { readText } from "../../base/files/read-text.ts";
import { STATE_FOLDER } from "../../records/state-folder.ts";

/** Only a host's own hooks are told where it keeps their data, so they note it here for the CLI and for other hosts. */
export const STATE_NOTE = "hook-state.txt";

/** The note may have come in a clone, and may name any folder. */
export function stateFoldersOf(root: string): string[] {
  return (readText(root, `${STATE_FOLDER}/local/${STATE_NOTE}`).text ?? "").split("\n").filter(Boolean);
}
