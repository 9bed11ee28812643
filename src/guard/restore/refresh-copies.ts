import { readText } from "../../base/files/read-text.ts";
import { writeAtomic } from "../../base/files/write-atomic.ts";
import { readSeal } from "../../records/seals/read-seal.ts";
import { privateFolder } from "../../records/state-folder.ts";
import type { Workspace } from "../../records/workspace.ts";
import { AcceptedCopies } from "./accepted-copies.ts";
import { snapshotFolder, storedSnapshot } from "./snapshot.ts";
import { STATE_NOTE, stateFoldersOf } from "./state-folders.ts";

export function noteStateFolder(root: string, stateFolder: string): void {
  const known = stateFoldersOf(root);
  try {
    if (!known.includes(stateFolder))
      writeAtomic(`${privateFolder(root, "local")}/${STATE_NOTE}`, [...known, stateFolder].join("\n"));
  } catch {
    // The next scan still replaces a copy that a redaction could not reach.
  }
}

/** After a redaction: replaces the hooks' copies of a record and its seals with what the workspace holds now. */
export function refreshAcceptedCopies({ root, kinds }: Workspace, record: string): void {
  const seal = readSeal(root, record, kinds)?.seal;
  const paths = [record, ...(seal?.damage === undefined ? (seal?.moves ?? []) : []).map(({ from }) => from)];
  for (const folder of stateFoldersOf(root).map((stateFolder) => snapshotFolder(stateFolder, root))) {
    if (storedSnapshot(folder)?.root !== root) continue;
    const copies = new AcceptedCopies(folder);
    for (const path of paths.filter((each) => copies.get(each))) {
      const file = readSeal(root, path, kinds);
      copies.set(path, {
        ...copies.get(path),
        text: readText(root, path).text,
        seal: file && { path: file.path, source: file.source },
      });
    }
    copies.save();
  }
}
