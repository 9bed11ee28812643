import { readGitObjects } from "../../../base/git.ts";
import { clip, listSome, plural } from "../../../base/text/words.ts";
import type { Catalog } from "../../../records/catalog/catalog.ts";
import { parseRecord } from "../../../records/parse-record.ts";
import { checkMessage, MAX_SUBJECT, ownChanges } from "./message.ts";
import type { Change } from "./read-repository.ts";

/** With more records than this, as after an import or a migration, none of them is singled out. */
const FEW_RECORDS = 10;

/** The subject's verb for a record of this kind that has reached this status. */
const MILESTONES: Readonly<Record<string, string>> = {
  "bet open": "opened",
  "bet closed": "closed",
  "bet canceled": "closed",
  "decision accepted": "decided",
  "decision codified": "decided",
  "decision rejected": "decided",
  "push planned": "added",
  "push completed": "closed",
  "push canceled": "closed",
};

/** A subject that passes: about the most notable record among the changes, or else about their folders. */
export function proposeSubject(catalog: Catalog, changes: readonly Change[]): string {
  const own = ownChanges(changes);
  const verb = own.every(({ action }) => action === "added") ? "added" : "updated";
  const records = own.filter(({ path }) => catalog.get(path)?.kind);
  const best = records.length > FEW_RECORDS ? undefined : mostNotable(catalog, records);
  const others = own.length > 1 ? `, and ${plural(own.length - 1, "other file")}` : "";
  const places = [...new Set(own.map(({ path }) => path.replace(/\/.*/s, "/")))];
  const folders = places.filter((place) => /^[^.].*\/$/.test(place));
  const candidates = [
    best && clip(best, MAX_SUBJECT - others.length) + others,
    `[${verb}] ${listSome([...new Set([...folders, ...places])])}`,
  ];
  const passing = candidates.find((message) => message && checkMessage({ message }).length === 0);
  return passing ?? `[${verb}] ${plural(own.length, "record")}`;
}

function mostNotable(catalog: Catalog, records: readonly Change[]): string | undefined {
  const committed = readGitObjects(
    catalog.workspace.root,
    records.map(({ path }) => `HEAD:./${path}`),
  );
  const subjects = records.map(({ path, action }, at) => {
    const { kind, status, title } = catalog.get(path) ?? {};
    const hasMoved = status !== parseRecord(path, committed[at] ?? "").fields.status;
    const milestone = hasMoved ? MILESTONES[`${kind} ${status}`] : undefined;
    // The title of a rejected decision is the proposal, and not the outcome.
    const object = `${status === "rejected" ? "rejected " : ""}${kind}: ${title}`;
    const plain = action !== "added" ? "updated" : status === "draft" ? "drafted" : "added";
    return { isMilestone: milestone !== undefined, action, subject: `[${milestone ?? plain}] ${object}` };
  });
  // A new record changes those that it links to.
  const only = [subjects, subjects.filter(({ action }) => action === "added")].find(({ length }) => length === 1);
  return (subjects.find(({ isMilestone }) => isMilestone) ?? only?.[0])?.subject;
}
