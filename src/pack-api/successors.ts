import { folderOf, stemOf } from "../base/files/paths.ts";
import { textsOf } from "../base/markdown/field-values.ts";
import type { ParsedRecord } from "../records/parse-record.ts";

/** What one record says of replacing and being replaced. The names are as written. */
export interface Succession {
  newer: string[];
  older: string[];
  /** It says that it is replaced, whether or not it names a record that exists. */
  isReplaced?: true;
}

export interface Candidate {
  path: string;
  /** A proposal replaces only another proposal, and what was refused replaces nothing. */
  stage: "taken" | "proposed" | "refused";
  succession?: Succession;
}

const NEWER = {
  fields: ["superseded_by", "superseded-by", "replaced_by"],
  line: /^[\W_]{0,8}(?:status[\W_]{1,8})?(?:superseded|replaced) by(.*)/gim,
};
const OLDER = { fields: ["supersedes", "replaces"], line: /^[\W_]{0,8}supersedes(.*)/gim };
const BANNER = /^[>*_ ]*(?:status[*_: ]+)?superseded(?: by\b| on\b|[*_]*[.:]).*/im;
/** "supersedes: old.md (the price only)" leaves the rest of the older record in force. */
const IN_PART = /\s\(?(?:partial(?:ly)?|in part|only)\b/i;

/** Undefined for a record that says nothing of it. */
export function successionIn({ fields, body, text }: ParsedRecord): Succession | undefined {
  const inFields = (names: string[]): string[] => names.flatMap((name) => textsOf([fields[name]].flat(3)));
  const isWhole = (said: string): boolean => !IN_PART.test(said);
  const named = ({ fields: names, line }: typeof NEWER): string[] =>
    [...inFields(names), ...[...text.matchAll(line)].map(([, rest = ""]) => rest)].filter(isWhole);
  // Below the first section, the same words may be about one option or one paragraph.
  const banner = BANNER.exec(body.split("\n## ", 1)[0] ?? "") ?? [];
  const isReplaced = [...inFields(NEWER.fields), ...banner].some(isWhole) || undefined;
  const [newer, older] = [named(NEWER), named(OLDER)];
  return isReplaced || newer.length + older.length > 0 ? { newer, older, isReplaced } : undefined;
}

/** By the path of each record that was replaced, whichever of the two says so: its successor's, if that is known. */
export function findSuccessors(records: readonly Candidate[]): Map<string, string | undefined> {
  const successors = new Map<string, string | undefined>();
  if (!records.some(({ succession }) => succession)) return successors;
  const lookUp = lookUpAmong(records);
  for (const each of records.filter(({ stage }) => stage !== "refused")) {
    for (const older of lookUp(each, each.succession?.older ?? [])) {
      if (each.stage === "taken" || older.stage === "proposed") successors.set(older.path, each.path);
    }
  }
  for (const each of records) {
    const [newer] = lookUp(each, each.succession?.newer ?? []);
    if (newer || each.succession?.isReplaced) successors.set(each.path, newer?.path ?? successors.get(each.path));
  }
  return successors;
}

/** A name may be a path, a link, or a file's name with or without its date and ending. */
function lookUpAmong(records: readonly Candidate[]): (from: Candidate, texts: readonly string[]) => Candidate[] {
  const byStem = new Map<string, Candidate[]>();
  for (const record of records) {
    const stem = stemOf(record.path).toLowerCase();
    const short = /^\d{4}-\d\d-\d\d-(.+)|^(\d{3,4})-/.exec(stem)?.slice(1).find(Boolean);
    for (const key of short ? [stem, short] : [stem]) byStem.set(key, [...(byStem.get(key) ?? []), record]);
  }
  return (from, texts) =>
    texts
      .flatMap((text) => [text, ...text.split(/[\s,:[\]()|#`"']+/)])
      .flatMap((word) => {
        const stem = stemOf(word.replace(/\.$/, ""))
          .toLowerCase()
          .replace(/^adr-?(?=\d)/, "");
        // A plain word in a sentence is no file's name.
        if (!texts.includes(word) && !/[-\d]|\.md/.test(word)) return [];
        const all = (byStem.get(stem) ?? []).filter((other) => other !== from);
        const folder = word.includes("/") && !word.startsWith(".") ? folderOf(word) : folderOf(from.path);
        const near = all.filter(({ path }) => folderOf(path) === folder);
        return near.length === 1 ? near : all.length === 1 ? all : [];
      });
}
