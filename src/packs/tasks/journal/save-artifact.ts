import { Refusal, UsageError } from "../../../base/errors.ts";
import { isInstructionFile } from "../../../base/files/host-files.ts";
import { tidied } from "../../../pack-api/given-text.ts";
import type { Transaction } from "../../../records/change/transaction.ts";
import { taskPaths } from "../task/tasks.ts";

const NAME = /^[\p{L}\p{N}][\p{L}\p{N}_ -]*\.md$/u;

/** Gives its path. An earlier entry may point at a file of the same name, so none is overwritten. */
export function saveArtifact(tx: Transaction, task: string, given: string, text: string | undefined): string {
  const name = given.endsWith(".md") ? given : `${given}.md`;
  if (!NAME.test(name) || isInstructionFile(name)) {
    throw new UsageError("usage", `"${given}" cannot name an artifact.`, "Give a plain name, such as email-drafts.md.");
  }
  const path = `${taskPaths(task).folder}/artifacts/${name}`;
  if (tx.exists(path))
    throw new Refusal("already-exists", `${path} already exists.`, "Give this version another name.");
  tx.write(path, `${tidied(text ?? "")}\n`);
  return path;
}
