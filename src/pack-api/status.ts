import { hasErrors } from "../base/findings.ts";
import { compareText, listSome, plural, shellWord } from "../base/text/words.ts";
import type { Catalog } from "../records/catalog/catalog.ts";
import { deletedRecords } from "../records/seals/deleted.ts";
import { restoreCommand } from "../records/seals/explain.ts";
import type { Standing } from "../records/seals/summarise-seal.ts";
import { checkWorkspace } from "./check.ts";
import { errorStatus } from "./error-status.ts";
import type { Due, NextAction, Note, PackInfo, PackStatus } from "./overview.ts";
import { skill } from "./skill.ts";
import { snoozeFinder } from "./snoozes.ts";
import { itemsOf, type StatusItem, shownOf } from "./status-items.ts";

export interface Status {
  /** What is under way, and what was last decided. */
  lead: string[];
  /** Each list is most urgent first. */
  notes: Note[];
  actions: (NextAction & { id: string })[];
  /** How many items are snoozed or set aside. */
  snoozed: number;
  /** Every item, shown or not. It is worded on demand, which session start never asks for. */
  items(): StatusItem[];
  due: Due[];
  errors: number;
  /** The paths of sealable records, by standing. */
  seals: Record<Standing, string[]>;
  /** Sealed records that are gone with their seals, and that git history still has. */
  deleted: string[];
  /** What each pack adds, by its name. */
  packs: Record<string, object>;
}

const GET_STARTED: NextAction = {
  title: "Say what you work on, to set up what you need",
  command: skill("setup"),
  urgency: 20,
};

/** The packs' views and the seals' health, merged into one ranked list. */
export async function workspaceStatus(catalog: Catalog, allPacks: readonly PackInfo[]): Promise<Status> {
  const seals = standings(catalog);
  const deleted = deletedRecords(catalog);
  const findings = await checkWorkspace(catalog, allPacks, { links: false });
  const faults = new Set(catalog.faults);
  const errors = findings.filter((finding) => finding.severity === "error" && !faults.has(finding));
  const parts = [sealStatus(catalog, seals, deleted), errorStatus(catalog, errors)];
  const packs: Record<string, object> = {};
  for (const pack of allPacks) {
    const status = await (await pack.overview?.())?.status?.(catalog);
    if (status) parts.push(status);
    if (status?.data) packs[pack.name] = status.data;
  }
  const hasNoRecords = !catalog.workspace.config.packs?.length && !catalog.entries.some(({ kind }) => kind);
  if (hasNoRecords && parts.every(({ actions }) => actions.length === 0))
    parts.push({ notes: [], actions: [GET_STARTED] });
  const find = snoozeFinder(catalog);
  const shown = parts.map((part) => shownOf(part, find));
  const byUrgency = (a: Note | NextAction, b: Note | NextAction): number => b.urgency - a.urgency;
  const ranked = shown.flatMap((part) => part.actions).sort(byUrgency);
  const commands = new Set<string>();
  const actions = ranked.filter(({ command }) => !commands.has(command) && commands.add(command));
  return {
    lead: parts.flatMap((part) => part.lead ?? []),
    notes: shown.flatMap((part) => part.notes).sort(byUrgency),
    actions: actions.map(({ title, command, urgency, id }) => ({ title, command, urgency, id })),
    snoozed: shown.reduce((count, part) => count + part.snoozed, 0),
    items: () => parts.flatMap((part) => itemsOf(part, find)),
    due: parts.flatMap((part) => part.due ?? []).sort((a, b) => compareText(a.on, b.on)),
    errors: errors.length,
    seals,
    deleted,
    packs,
  };
}

function standings(catalog: Catalog): Status["seals"] {
  const paths: Status["seals"] = { intact: [], broken: [], void: [], draft: [], unsealed: [] };
  const add = (path: string): number => paths[catalog.standing(path)].push(path);
  [...catalog.seals.keys()].forEach(add);
  for (const { name } of catalog.workspace.kinds.filter((kind) => kind.seal)) {
    const open = catalog.ofKind(name).filter((entry) => !catalog.seals.has(entry.path) && catalog.kind(entry)?.seal);
    for (const { path } of open) add(path);
  }
  return paths;
}

function sealStatus(catalog: Catalog, { broken, draft, unsealed }: Status["seals"], deleted: string[]): PackStatus {
  const rest: (() => NextAction[])[] = [];
  const status: PackStatus = { notes: [], actions: [], more: () => rest.flatMap((each) => each()) };
  const add = (paths: string[], urgency: number, noun: string, act: (path: string) => [string, string]): void => {
    if (paths.length === 0) return;
    status.notes.push({ text: `${plural(paths.length, noun)}: ${listSome(paths)}`, urgency });
    const actionsFor = (some: string[]): NextAction[] =>
      some.map(act).map(([title, command]) => ({ title, command, urgency }));
    status.actions.push(...actionsFor(paths.slice(0, 3)));
    rest.push(() => actionsFor(paths.slice(3)));
  };
  add(broken, 100, "broken seal", (path) => [`Put back the sealed text of ${path}`, restoreCommand(path)]);
  add(deleted, 95, "deleted sealed record", (path) => [`Bring back ${path} from git`, restoreCommand(path)]);
  add(unsealed, 60, "unsealed record", () => ["Seal the new records", "onrecord seal --all"]);
  add(draft, 50, "open draft", (path) =>
    hasErrors(catalog.get(path)?.findings ?? [])
      ? [`Mend ${path}, so that it can be sealed`, `onrecord check ${shellWord(path)}`]
      : [`Seal ${path} once it is final`, `onrecord seal ${shellWord(path)}`],
  );
  return status;
}
