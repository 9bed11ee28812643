import { Refusal, UsageError } from "../base/errors.ts";
import { stemOf } from "../base/files/paths.ts";
import { listSome, shellWord } from "../base/text/words.ts";
import type { Catalog } from "./catalog/catalog.ts";
import type { Entry } from "./catalog/entry.ts";
import { restoreCommand } from "./seals/explain.ts";

type Named = Pick<Entry, "path" | "title" | "subject">;

/** A record that passed `requireUsable`, so its inspector has read it. */
export type Usable<Facts = unknown> = Entry<Facts> & { facts: Facts };

const folded = (text: string): string => text.normalize("NFC").toLowerCase();

/** By its path or the end of it, with or without the extension. `file` may end in `#Heading`. */
function namesFile(wanted: string, file: string): boolean {
  const whole = file.replace(/(?<=\.md)#.*/s, "");
  return [file, whole, whole.replace(/\.\w+$/, "")].some((name) => `/${name}`.endsWith(`/${wanted}`));
}

/** The closest matches of what a user typed: a path, a file name, that of its subject, or a part of either or of a title. */
export function recordsMatching<Item extends Named>(records: readonly Item[], given: string): Item[] {
  const wanted = folded(given.replaceAll("\\", "/").replace(/^(\.\.?\/)+/, ""));
  const tests: ((path: string, title: string, subject: string) => boolean)[] = [
    (path) => path === wanted || wanted.endsWith(`/${path}`),
    (path, title) => title === wanted || path.split("/").some((part) => stemOf(part) === stemOf(wanted)),
    (path) => path.split("/").some((part) => stemOf(part).replace(/^\d{4}-\d{2}-\d{2}[-_]/, "") === wanted),
    (_path, _title, subject) => subject !== "" && namesFile(wanted, subject),
    (path, title) => wanted.trim() !== "" && (path.includes(wanted) || title.includes(wanted)),
  ];
  const matches = tests.map((test) =>
    records.filter(({ path, title, subject = "" }) => test(folded(path), folded(title), folded(subject))),
  );
  return matches.find((found) => found.length > 0) ?? [];
}

/** The one record among these that a user means. `whenNone` is the next step if there are no records at all. */
export function findAmong<Item extends Named>(
  records: readonly Item[],
  noun: string,
  given: string,
  whenNone = "There are none yet.",
): Item {
  const matches = recordsMatching(records, given);
  if (matches.length === 1 && matches[0]) return matches[0];
  const paths = (matches.length > 0 ? matches : records.toReversed()).map(({ path }) => path);
  if (matches.length > 0) {
    throw new UsageError("ambiguous-record", `"${given}" could mean ${listSome(paths, 5)}.`, "Give the path.");
  }
  const fix = paths.length > 0 ? `Give one of: ${listSome(paths)}.` : whenNone;
  throw new UsageError("not-found", `No ${noun} matches "${given}".`, fix);
}

export interface Gate {
  /** A draft is refused too, because the work needs its terms to be final. */
  final?: boolean;
  /** The catalog is not that of the folder that the user is in. */
  isElsewhere?: boolean;
}

/** The one gate before work on a record: it refuses one that is void, has a broken seal or cannot be read. */
export function requireUsable<Facts>(catalog: Catalog, entry: Entry<Facts>, gate: Gate = {}): Usable<Facts> {
  const { path, kind } = entry;
  const { voided, fault } = catalog.seals.get(path) ?? {};
  const run = (command: string): string => `\`${command}\`${gate.isElsewhere ? ` in ${catalog.workspace.root}` : ""}`;
  if (voided) throw new Refusal("void", `${path} is void: ${voided.note}`, `Write a new ${kind} instead.`);
  if (fault) throw new Refusal("seal-broken", `${path}: ${fault.message}`, `Run ${run(restoreCommand(path))} first.`);
  if (entry.unreadable)
    throw new UsageError("unreadable-record", `${path} cannot be read.`, "Mend it first.", entry.findings);
  if (gate.final && catalog.standing(path) === "draft") {
    throw new Refusal("draft", `${path} is a draft.`, `Finish it, and run ${run(`onrecord seal ${shellWord(path)}`)}.`);
  }
  return entry as Usable<Facts>;
}
