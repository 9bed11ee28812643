import { dayOf } from "../../base/dates.ts";
import { fixedStartOf, folderOf, stemOf } from "../../base/files/paths.ts";
import { readListedText } from "../../base/files/read-text.ts";
import type { Finding } from "../../base/findings.ts";
import { textOf, textsOf } from "../../base/markdown/field-values.ts";
import { withoutSection } from "../../base/markdown/sections.ts";
import { cut } from "../../base/text/cut.ts";
import { clip, oneLine } from "../../base/text/words.ts";
import { RELATED_LINKS } from "../../records/links/link.ts";
import type { ParsedRecord } from "../../records/parse-record.ts";
import { parseRecord } from "../../records/parse-record.ts";
import { readSeal } from "../../records/seals/read-seal.ts";
import type { Workspace } from "../../records/workspace.ts";
import { buildIndex, type SearchDocument } from "../../search/build-index.ts";
import { sectionHeadings } from "../../search/passages.ts";
import type { IndexSource } from "../cached-index.ts";
import type { PackInfo } from "../overview.ts";
import { findSuccessors, successionIn } from "../successors.ts";
import type { Gist, ReadGist, Recalled } from "./gist.ts";

const MAX_REASON = 420;
const MAX_LABEL = 400;
const DATED = /^\d{4}-\d\d-\d\d/;

/** The records of every kind that a pack can recall. */
export async function readSource(workspace: Workspace, packs: readonly PackInfo[]): Promise<IndexSource> {
  const readers = new Map<string, { read: ReadGist; isAskedOnly: boolean }>();
  for (const { recall } of packs) {
    for (const [name, read] of Object.entries((await recall?.load()) ?? {})) {
      readers.set(name, { read, isAskedOnly: recall?.folders.length === 0 });
    }
  }
  // A user's own `decision` in another folder is read as one too.
  const nameOf = (kind = ""): string => kind.replace(/^declared /, "");
  const globs = workspace.kinds.flatMap(({ name, globs }) => (readers.has(nameOf(name)) ? globs : []));

  const build: IndexSource["build"] = (paths) => {
    const unreadable: Finding[] = [];
    const found = paths.flatMap((path) => {
      const kind = isCovered(workspace, path) ? workspace.kindOf(path) : undefined;
      const reader = readers.get(nameOf(kind?.name));
      if (!kind || !reader) return [];
      const { text, problem } = readListedText(workspace.root, path);
      if (problem) unreadable.push({ severity: "warning", path, ...problem });
      const record = parseRecord(path, text ?? "");
      const gist = record.text.trim() === "" ? undefined : reader.read(record);
      if (!gist) return [];
      const document = documentOf(record, nameOf(kind.name), gist);
      const seal = kind.seal && readSeal(workspace.root, path, workspace.kinds, { audit: false })?.seal;
      const voided = seal && seal.damage === undefined ? seal.voided : undefined;
      if (voided)
        Object.assign(document.meta, { status: "void", standing: "retired", reason: clip(voided.note, MAX_REASON) });
      if (voided || reader.isAskedOnly) document.meta.askedOnly = true;
      return { record, document };
    });
    linkSuccessors(found.map(({ record, document }) => ({ record, recalled: document.meta })));
    const documents = found.map(({ document }) => document);
    return { saved: buildIndex(documents, { passages: false }), unreadable };
  };
  return { folders: [...new Set(globs.map((glob) => folderOf(fixedStartOf(glob))))], build };
}

function isCovered({ covers }: Workspace, path: string): boolean {
  return covers(path) && [...path.matchAll(/\//g)].every(({ index }) => covers(path.slice(0, index + 1)));
}

function documentOf(record: ParsedRecord, kind: string, gist: Gist): SearchDocument<Recalled> {
  const { path, fields, body } = record;
  const name = stemOf(path).replace(/^(\d{4}-\d\d-\d\d|\d{3,4})[-_ ]+([\da-f]{12}_)?/, "");
  const fromName = name.replace(/[-_]+/g, " ").replace(/^./, (first) => first.toUpperCase());
  const stated = gist.title ?? textOf(fields.title) ?? sectionHeadings(record.text).title?.title;
  const title = clip(stated ?? textOf(fields.topic) ?? textOf(fields.name) ?? fromName, 120);
  const date = gist.date ?? dayOf(fields.date) ?? dayOf(DATED.exec(stemOf(path))?.[0]);
  const { status, standing } = gist;
  const reason = cut(oneLine(gist.reason), MAX_REASON);
  const start = Math.max(
    record.text.length - body.length,
    record.text.indexOf((gist.text ?? body).trim().slice(0, 80)),
  );
  const labels = [...gist.labels, ...textsOf(fields.topic), ...textsOf(fields.tags)];
  return {
    // A title with a sum of money in it is about a price, whether or not it has the word.
    name: /[$€£¥]\d/.test(title) ? `${name} price` : name,
    title,
    labels: labels.map((label) => clip(label, MAX_LABEL)),
    triggers: [],
    // A list of links names other records, and says nothing of this one.
    text: `\n${withoutSection(gist.text ?? body, RELATED_LINKS).replace(/ <!-- section: [^<>]+ -->$/gm, "")}`,
    meta: { path, kind: gist.kind ?? kind, title, date, status: status && clip(status, 40), standing, reason, start },
  };
}

function linkSuccessors(found: readonly { record: ParsedRecord; recalled: Recalled }[]): void {
  const successors = findSuccessors(
    found.map(({ record, recalled: { path, standing, status = "" } }) => {
      const stage = standing === "proposed" ? standing : /^(rejected|void)$/.test(status) ? "refused" : "taken";
      return { path, stage, succession: successionIn(record) };
    }),
  );
  for (const { recalled } of found.filter((each) => successors.has(each.recalled.path))) {
    const status = recalled.status === "void" ? "void" : "superseded";
    Object.assign(recalled, { successor: successors.get(recalled.path), standing: "retired", status });
  }
}
