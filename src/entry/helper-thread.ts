import { parentPort, workerData } from "node:worker_threads";
import { helpRead, type SharedWork } from "../core/records/read-in-threads.ts";
import { openWorkspace } from "../core/workspace.ts";
import { PACKS } from "./packs.ts";

/** Takes a share of the files of a large workspace. */
export function main(): Promise<void> {
  const work: SharedWork = workerData;
  const workspace = openWorkspace(work.root, PACKS, () => new Date());
  return helpRead(workspace, work, (batch) => parentPort?.postMessage(batch));
}
