import { readText } from "../../base/files/read-text.ts";
import { normalise } from "../../base/text/line-ends.ts";
import type { Catalog } from "../../records/catalog/catalog.ts";
import { type ParsedRecord, parseRecord } from "../../records/parse-record.ts";
import { readSeal } from "../../records/seals/read-seal.ts";
import { isSection } from "../../records/seals/rules.ts";
import { breaches, type Seal } from "../../records/seals/seal.ts";
import { hasConflict, mendedText, sealedText } from "../../records/seals/sealed-text.ts";
import { listed } from "./wording.ts";

/** A record as the page may show it. */
export interface Source {
  /** With its sealed parts as they were sealed. Absent when no text can be trusted. */
  text?: string;
  /** Parsed on first use, since a forecast's view needs only its body. */
  record(): ParsedRecord | undefined;
  /** Why its seal is broken, in a sentence. */
  cause?: string;
}

export type ReadSource = (path: string) => Source;

const CAUSES: Readonly<Record<string, string>> = {
  "seal-damaged": "Its seal is damaged, so what it says cannot be checked.",
  "newer-format": "It was sealed by a newer onrecord. Upgrade to check it.",
  "seal-rewritten": "It was renamed, and a part of its seal was lost on the way.",
  "redaction-undone": "A merge brought back text that you had redacted.",
};

const PARTS: Readonly<Record<string, string>> = {
  body: "text",
  file: "text",
  frontmatter: "details",
  outcome: "result",
  opened: "opening date",
  probability: "chance of winning",
  predicted_at: "date",
  published_at: "publishing date",
  interval: "likely range",
  edges: "odds",
};

/** `deleted` are the records that are gone with their seals. Git has their text, but maybe from before a redaction. */
export function sourceReader(catalog: Catalog, deleted: readonly string[]): ReadSource {
  const [sources, gone] = [new Map<string, Source>(), new Set(deleted)];
  const sourceOf = (path: string): Source => {
    const { text, cause } = gone.has(path) ? { cause: "It was deleted with its seal." } : readSource(catalog, path);
    let parsed: ParsedRecord | undefined;
    const record = (): ParsedRecord | undefined => {
      if (text !== undefined)
        parsed ??= parseRecord(path, text, { frontmatter: catalog.workspace.kindOf(path)?.frontmatter !== "none" });
      return parsed;
    };
    return { text, cause, record };
  };
  return (path) => {
    const source = sources.get(path) ?? sourceOf(path);
    sources.set(path, source);
    return source;
  };
}

function readSource(catalog: Catalog, path: string): Omit<Source, "record"> {
  const { root, kinds } = catalog.workspace;
  const { fault } = catalog.seals.get(path) ?? {};
  const stored = catalog.get(path) && readText(root, path).text;
  const text = stored && normalise(stored);
  if (!fault) return { text };
  if (fault.code === "redaction-undone") return { cause: CAUSES[fault.code] };
  const seal = readSeal(root, path, kinds)?.seal;
  if (CAUSES[fault.code] || !seal || seal.damage !== undefined) {
    return { text, cause: CAUSES[fault.code] ?? CAUSES["seal-damaged"] };
  }
  if (text === undefined) {
    const what = fault.code === "sealed-record-missing" ? "deleted or moved" : "replaced by something unreadable";
    return { text: sealedText(seal), cause: `Its file was ${what}.` };
  }
  return { text: mendedText(seal, text), cause: describeEdit(seal, text) };
}

function describeEdit(seal: Seal, text: string): string {
  if (hasConflict(seal)) return "Two copies of the workspace sealed different text in it.";
  const nameOf = (part: string): string =>
    isSection(part) ? part.replace(/^#+ /, "") : (PARTS[part] ?? part.replaceAll("_", " "));
  const parts = [...new Set(breaches(seal, text).map(({ part }) => nameOf(part)))];
  const named = parts.length === 0 || parts.length > 3 ? "text" : listed(parts);
  return `Someone changed its ${named} after it was sealed.`;
}
