import type { Catalog } from "../../../core/records/catalog.ts";
import { KINDS } from "../kinds.ts";

/** The files that a record is linked with, from either side. */
export type Related = (path: string) => readonly string[];

/** Only frontmatter links count: a link in the body implies no relationship. */
export function relationsOf(catalog: Catalog): Related {
  const neighbours = new Map<string, string[]>();
  const add = (from: string, to: string): void => {
    const known = neighbours.get(from);
    if (known) known.push(to);
    else neighbours.set(from, [to]);
  };
  for (const { path, links } of KINDS.flatMap(({ name }) => catalog.ofKind(name))) {
    if (catalog.seals.get(path)?.voided) continue;
    for (const link of links) {
      const resolution = link.field ? catalog.resolve(path, link) : undefined;
      if (resolution?.state !== "found") continue;
      add(path, resolution.path);
      add(resolution.path, path);
    }
  }
  return (path) => neighbours.get(path) ?? [];
}
