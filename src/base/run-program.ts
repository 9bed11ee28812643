import type { SpawnSyncOptions, SpawnSyncReturns } from "node:child_process";
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

type Options = Omit<SpawnSyncOptions, "stdio" | "encoding" | "input"> & { input?: string };

/**
 * `spawnSync`, with the input in a file. Node's pipes are sockets, and a sandbox with no network, such as Codex's,
 * forbids the call that ends one: the program would wait for the rest of its input for ever.
 */
export function runProgram(
  program: string,
  args: readonly string[],
  { input, ...options }: Options,
): SpawnSyncReturns<Buffer> {
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const run = (more: SpawnSyncOptions): SpawnSyncReturns<Buffer> =>
    spawnSync(program, args, { windowsHide: true, ...options, ...more, encoding: "buffer" });
  if (!input) return run({ stdio: ["ignore", "pipe", "pipe"] });
  let folder: string | undefined;
  let file: number | undefined;
  try {
    try {
      folder = mkdtempSync(join(process.getBuiltinModule("node:os").tmpdir(), "onrecord-"));
      writeFileSync(join(folder, "input"), input);
      file = openSync(join(folder, "input"), "r");
    } catch {
      // With nowhere to write, a pipe is the only way.
      return run({ input: Buffer.from(input) });
    }
    return run({ stdio: [file, "pipe", "pipe"] });
  } finally {
    if (file !== undefined) closeSync(file);
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
}
