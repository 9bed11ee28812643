import type { Catalog } from "../../../core/records/catalog.ts";
import type { PushFacts } from "./inspect-push.ts";

export interface Push extends Partial<PushFacts> {
  path: string;
  title: string;
  status: string;
  /** It is planned, active or paused. */
  live: boolean;
  overdue: boolean;
  /** It is still a record in campaigns/. */
  legacy: boolean;
}

export function listPushes(catalog: Catalog): Push[] {
  const entries = [...catalog.ofKind<PushFacts>("push"), ...catalog.ofKind<PushFacts>("campaign")];
  return entries.map(({ path, title, kind, status = "draft", facts }) => {
    const live = /^(planned|active|paused)$/.test(status);
    const overdue = live && facts?.by !== undefined && facts.by < catalog.today;
    return { ...facts, path, title, status, live, overdue, legacy: kind === "campaign" };
  });
}
