import { readContextFiles, rolesOf } from "../../pack-api/offers/read-context.ts";
import type { BusinessContext } from "../../pack-api/offers/resolve-context.ts";
import { LEFT_OUT, type Need, type Selected, selectSources } from "../../pack-api/offers/select-sources.ts";
import { describeRetired, holdsFor, type Retired, retiredValues } from "../../pack-api/retired/retired-values.ts";
import type { Catalog } from "../../records/catalog/catalog.ts";

export interface Sources {
  sources: Selected[];
  retired: Retired[];
}

/** The parts of an offer's files that a writer or a lens needs. A role with no share is not read. */
export function sourcesFor(catalog: Catalog, business: BusinessContext, need: Need): Sources {
  const files = [...rolesOf(business)]
    .filter(([, role]) => role in need.shares)
    .flatMap(([path, role]) => readContextFiles(catalog.workspace.root, [path]).map((file) => ({ ...file, role })));
  const retired = retiredValues(catalog).filter((value) => holdsFor(value, business.offer));
  return { sources: selectSources(files, need), retired };
}

export function formatSources({ sources, retired }: Sources): string {
  return [
    describeRetired(retired),
    sources.some(({ left_out }) => left_out.length > 0) && LEFT_OUT,
    ...sources.map(({ path, text }) => `=== ${path} ===\n${text}`),
  ]
    .filter(Boolean)
    .join("\n\n");
}
