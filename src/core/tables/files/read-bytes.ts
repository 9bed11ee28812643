import { readFile, stat } from "node:fs/promises";
import { resolve } from "node:path";
import { systemCodeOf, UsageError } from "../../errors.ts";
import type { VerbContext } from "../../verb.ts";
import { checkFileSize } from "./limits.ts";

/** The bytes of a table named on the command line; `-` is text on standard input. */
export async function readTableBytes(
  file: string,
  context: Pick<VerbContext, "cwd" | "readInput">,
): Promise<Uint8Array> {
  if (file === "-") return Buffer.from(await context.readInput(file));
  const path = resolve(context.cwd, file);
  try {
    checkFileSize((await stat(path)).size);
    return await readFile(path);
  } catch (error) {
    if (error instanceof UsageError) throw error;
    const code = systemCodeOf(error);
    const cause = { ENOENT: "does not exist", EISDIR: "is a folder" }[code ?? ""] ?? `cannot be read (${code})`;
    throw new UsageError("unreadable-file", `${file} ${cause}.`, "Name a CSV, TSV or XLSX file, or - for pasted text.");
  }
}
