import { exclusively } from "../../../core/change/change.ts";
import { type Catalog, loadCatalog } from "../../../core/records/catalog.ts";
import type { VerbContext } from "../../../core/verb.ts";

/** A record read between another writer's two writes seems to break its seal, so a fault is confirmed under the lock. */
export async function loadSettled(context: VerbContext): Promise<Catalog> {
  const workspace = await context.workspace();
  const catalog = await loadCatalog(workspace, context);
  if (![...catalog.seals.values()].some(({ fault }) => fault)) return catalog;
  return exclusively(workspace.root, () => loadCatalog(workspace, context));
}
