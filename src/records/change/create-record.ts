import { Refusal } from "../../base/errors.ts";
import { isInstructionFile } from "../../base/files/host-files.ts";
import { formatRecord } from "../../base/markdown/edit-fields.ts";
import type { Kind } from "../kinds/kind.ts";
import { type NameParts, recordPath } from "../kinds/kind.ts";
import type { Transaction } from "./transaction.ts";

export interface NewRecord {
  /** Without `status`. Those that are undefined are left out. */
  fields: object;
  body: string;
  /** By default, the start of the kind's lifecycle. */
  status?: string;
}

/** The whole text of a record, for a verb that writes its file afresh on each run. */
export function recordText({ lifecycle }: Kind, { fields, body, status = lifecycle?.start }: NewRecord): string {
  return formatRecord({ status, ...fields }, body);
}

/** Writes a new record and gives its path. A command that is run twice must not leave two, so a taken path is refused. */
export function createRecord(tx: Transaction, kind: Kind, parts: NameParts, record: NewRecord): string {
  const path = recordPath(kind, parts);
  if (isInstructionFile(path)) {
    throw new Refusal(
      "host-file",
      `An agent would take ${path} for its instructions.`,
      "Name it otherwise with --slug.",
    );
  }
  if (tx.exists(path)) {
    throw new Refusal("already-exists", `${path} already exists.`, "Work in that one, or name another with --slug.");
  }
  tx.create(path, recordText(kind, record));
  return path;
}
