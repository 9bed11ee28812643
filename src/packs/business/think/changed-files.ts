import { readText } from "../../../base/files/read-text.ts";
import { shortHash } from "../../../base/text/hash.ts";
import { normalise } from "../../../base/text/line-ends.ts";
import type { Catalog } from "../../../records/catalog/catalog.ts";

const ABSENT = "absent";

/** Each file that `What Changes` names, with a fingerprint of its text. A file that is yet to be written has one too. */
export function fingerprints(catalog: Catalog, names: readonly string[]): Record<string, string> {
  const pairs = names.filter(isCodifiable).map((name) => {
    const texts = pathsMeant(catalog, name).flatMap((path) => readText(catalog.workspace.root, path).text ?? []);
    return [name, texts.length > 0 ? shortHash(normalise(texts.join("\0"))) : ABSENT];
  });
  return Object.fromEntries(pairs);
}

/** The files that are missing, or the same as on the day that the decision was accepted. */
export function untouched(now: Record<string, string>, before: Record<string, unknown>): string[] {
  return Object.keys(now).filter((name) => now[name] === ABSENT || now[name] === String(before[name]));
}

/** A decision may cite records in these folders, but is never expected to change them. */
const isCodifiable = (name: string): boolean => !/^(research|decisions|bets|log)\//.test(name);

/** A bare `offer.md` may mean any core file of that name, and a change to one of them will do. */
export function pathsMeant(catalog: Catalog, name: string): string[] {
  if (catalog.get(name)) return [name];
  const tail = `/${name.replace(/^(reference\/)?(core\/|domain\/)?/, "")}`;
  const paths = catalog.entries
    .map(({ path }) => path)
    .filter((path) => /^(core|reference)\//.test(path) && path.endsWith(tail));
  return name.startsWith("core/") ? paths.filter((path) => path.startsWith("reference/")) : paths;
}
