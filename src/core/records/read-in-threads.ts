import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Workspace } from "../workspace.ts";
import { indexRules } from "./index-store.ts";
import { type FileReading, loadFileReader, type StaleFile } from "./read-file.ts";

/** Each thread loads and warms up its own parsers, which fewer files do not repay. */
const FILES_PER_THREAD = 1500;
const MAX_THREADS = 4;
const BATCH_SIZE = 100;

/** What a helper thread starts with. */
export interface SharedWork {
  root: string;
  /** Those of the main thread. A helper that finds another build or config does nothing. */
  rules: string;
  /** As JSON, which crosses to a thread several times faster than objects do. */
  batches: string[];
  /** How many batches have been taken from the front, from the back, and in all. */
  taken: Int32Array;
}

export type BatchRead = [batch: number, readings: string];

const [FRONT, BACK, ALL] = [0, 1, 2];

/**
 * Neighbouring files are of one kind. The main thread starts at one end and its helpers at the other, so that each
 * compiles the code for only some kinds.
 */
function* batchesFrom(end: number, { batches, taken }: SharedWork): Generator<number> {
  while (Atomics.add(taken, ALL, 1) < batches.length) {
    const count = Atomics.add(taken, end, 1);
    yield end === FRONT ? count : batches.length - 1 - count;
  }
}

/** The readings of many files, in their order. Whatever a helper fails to deliver is read here. */
export async function readInThreads(
  workspace: Workspace,
  files: readonly StaleFile[],
  helperScript: string,
  progress: (done: number) => void,
): Promise<FileReading[]> {
  const batches = Array.from({ length: Math.ceil(files.length / BATCH_SIZE) }, (_, at) =>
    files.slice(at * BATCH_SIZE, (at + 1) * BATCH_SIZE),
  );
  const work: SharedWork = {
    root: workspace.root,
    rules: indexRules(workspace),
    batches: batches.map((batch) => JSON.stringify(batch)),
    taken: new Int32Array(new SharedArrayBuffer(3 * Int32Array.BYTES_PER_ELEMENT)),
  };
  const results = new Map<number, FileReading[]>();
  const threads = Math.min(availableParallelism(), MAX_THREADS, Math.floor(files.length / FILES_PER_THREAD));
  const helpers = Array.from({ length: threads - 1 }, () =>
    runHelper(helperScript, work, ([at, readings]) => results.set(at, JSON.parse(readings))),
  );
  const read = await loadFileReader(workspace);
  for (const at of batchesFrom(FRONT, work)) {
    progress(Math.min(files.length - 1, (Atomics.load(work.taken, ALL) - 1) * BATCH_SIZE));
    results.set(at, batches[at]?.map(read) ?? []);
    // Lets in what the helpers have sent.
    await new Promise(setImmediate);
  }
  await Promise.all(helpers);
  progress(files.length);
  return batches.flatMap((batch, at) => results.get(at) ?? batch.map(read));
}

/** Ends when the helper has nothing more to send, for whatever reason. */
function runHelper(script: string, workerData: SharedWork, take: (batch: BatchRead) => void): Promise<unknown> {
  return new Promise((resolve) => {
    // With streams of its own, a thread does not open those of the process, which takes milliseconds.
    new Worker(script, { workerData, stdout: true, stderr: true })
      .on("message", (batch: BatchRead | null) => (batch ? take(batch) : resolve(null)))
      .on("error", resolve)
      .on("exit", resolve);
  }).catch(() => {});
}

/** A helper thread's part. It sends `null` when it is done. */
export async function helpRead(
  workspace: Workspace,
  work: SharedWork,
  send: (batch: BatchRead | null) => void,
): Promise<void> {
  if (indexRules(workspace) === work.rules) {
    const read = await loadFileReader(workspace);
    for (const at of batchesFrom(BACK, work)) {
      send([at, JSON.stringify((JSON.parse(work.batches[at] ?? "[]") as StaleFile[]).map(read))]);
    }
  }
  send(null);
}
