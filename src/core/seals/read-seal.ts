import { statOf } from "../files/paths.ts";
import { readText } from "../files/read-text.ts";
import type { Kind } from "../records/kind.ts";
import { MAX_SEAL_BYTES, sealPaths } from "./events.ts";
import { type DamagedSeal, replaySeal, type Seal } from "./seal.ts";

export interface SealFile {
  /** The workspace path of the seal file. */
  path: string;
  source: string;
  seal: Seal | DamagedSeal;
}

/** The seal of a record, or undefined when it has none. */
export function readSeal(
  root: string,
  record: string,
  kinds: readonly Kind[],
  { audit = true } = {},
): SealFile | undefined {
  for (const path of sealPaths(record)) {
    if (!statOf(`${root}/${path}`)) continue;
    const { text, problem } = readText(root, path, MAX_SEAL_BYTES);
    if (!problem) return { path, source: text, seal: replaySeal(text, kinds, { audit }) };
    return { path, source: "", seal: { damage: `it cannot be read (${problem.code})` } };
  }
  return undefined;
}
