import { statOf } from "../../base/files/paths.ts";
import type { VerbContext } from "../../pack-api/verbs/context.ts";
import type { Catalog } from "../../records/catalog/catalog.ts";
import { findAmong, recordsMatching } from "../../records/find-record.ts";
import { deletedRecords } from "../../records/seals/deleted.ts";

/** The records that have a seal, had one or may get one. One that is gone has only its path to be found by. */
export function sealableRecords(catalog: Catalog): { path: string; title: string }[] {
  const open = catalog.entries.filter((entry) => catalog.kind(entry)?.seal).map(({ path }) => path);
  const paths = new Set([...open, ...catalog.seals.keys(), ...deletedRecords(catalog)]);
  return [...paths].map((path) => ({ path, title: catalog.get(path)?.title ?? "" }));
}

/** A path as it was given, or else that of the one sealable record with this title or this in its name. */
export async function sealablePath(given: string, context: VerbContext): Promise<string> {
  const path = await context.workspacePath(given);
  if (/\.md$/i.test(given) || statOf(`${(await context.workspace()).root}/${path}`)) return path;
  const records = sealableRecords(await context.catalog());
  return recordsMatching(records, given).length > 0 ? findAmong(records, "record", given).path : path;
}
