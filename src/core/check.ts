import type { Finding } from "./findings.ts";
import { checkLinks } from "./links/check-links.ts";
import type { Catalog } from "./records/catalog.ts";

/** Everything that is wrong in a workspace. Link findings are all warnings, so a count of errors can skip them. */
export async function checkWorkspace(catalog: Catalog, { links = true } = {}): Promise<Finding[]> {
  const { configFindings, packs } = catalog.workspace;
  const findings: Finding[] = [...configFindings];
  for (const { fault } of catalog.seals.values()) if (fault) findings.push(fault);
  for (const entry of catalog.entries) findings.push(...entry.findings);
  const lists = [findings, links ? checkLinks(catalog) : []];
  for (const pack of packs) lists.push((await (await pack.overview?.())?.check?.(catalog)) ?? []);
  // A withdrawn record can no longer be mended, and nothing depends on it.
  return lists.flat().filter(({ path }) => !catalog.seals.get(path)?.voided);
}
