import { lineAt } from "../../../base/text/line-ends.ts";
import { capitalised, compareText } from "../../../base/text/words.ts";
import { isInside } from "../../../copy/old-values.ts";
import type { Span } from "../../../copy/passage.ts";
import type { Catalog } from "../../../records/catalog/catalog.ts";
import { type ParsedRecord, parseRecord } from "../../../records/parse-record.ts";
import { lintRecord } from "../lint/lint-record.ts";
import { priorityOf } from "./assess.ts";
import { locate } from "./locate.ts";
import type { SavedFinding } from "./review.ts";

export interface FixPlan {
  text: string;
  edits: Edit[];
  skipped: { id: string; reason: string }[];
}

interface Edit extends Span {
  id: string;
  replacement: string;
}

/** Each edit that brings in no lint error, made wherever its evidence stands. The most severe goes first where two collide. */
export function planFixes(catalog: Catalog, record: ParsedRecord, findings: readonly SavedFinding[]): FixPlan {
  const errorsIn = (text: string): { code: string; message: string }[] =>
    lintRecord(catalog, parseRecord(record.path, text)).findings.filter(({ severity }) => severity === "error");
  const plan: FixPlan = { text: record.text, edits: [], skipped: [] };
  let errors = errorsIn(record.text);
  for (const finding of findings.toSorted((a, b) => compareText(priorityOf(record, a), priorityOf(record, b)))) {
    const edits = editsFor(record, finding, plan.edits);
    if (typeof edits === "string") {
      plan.skipped.push({ id: finding.id, reason: edits });
      continue;
    }
    const text = applyEdits(record.text, [...plan.edits, ...edits]);
    const after = errorsIn(text);
    const countOf = (list: typeof after, code: string): number => list.filter((error) => error.code === code).length;
    const added = after.find(
      ({ code, message }) =>
        countOf(after, code) > countOf(errors, code) && !errors.some((old) => old.message === message),
    );
    if (added) plan.skipped.push({ id: finding.id, reason: `it would fail the lint: ${added.message}` });
    else [plan.text, plan.edits, errors] = [text, [...plan.edits, ...edits], after];
  }
  return plan;
}

/** The findings after the edits. One is fixed when each of its places was replaced, by the edit of one at least as severe. */
export function carryOver(record: ParsedRecord, findings: readonly SavedFinding[], { edits }: FixPlan): SavedFinding[] {
  const byId = new Map(findings.map((finding) => [finding.id, finding]));
  return findings.map((finding) => {
    const places = locate(record, finding);
    if (places.length === 0 || finding.dismissed !== undefined) return finding;
    const strongEnough = edits.filter(
      ({ id }) => priorityOf(record, byId.get(id) ?? finding) <= priorityOf(record, finding),
    );
    const span = places.find((place) => !isInside(place, strongEnough));
    if (!span) return { ...finding, fixed: true };
    const editsAbove = edits.filter(({ end }) => end <= span.start);
    const above = applyEdits(record.text.slice(0, span.start), editsAbove);
    return { ...finding, line: lineAt(above, above.length) };
  });
}

function editsFor(record: ParsedRecord, finding: SavedFinding, earlier: readonly Edit[]): Edit[] | string {
  const { id, evidence = "", replacement } = finding;
  if (replacement === undefined) return "the lens proposed no wording";
  if (replacement === evidence) return "it changes nothing";
  const places = locate(record, finding);
  if (places.length === 0) return "its evidence is not in the batch";
  const clashWith = (span: Span): Edit | undefined =>
    earlier.find(({ start, end }) => start < span.end && span.start < end);
  const marksIn = (text: string): number => text.split(/[*_]/).length;
  const free = places.filter((span) => !clashWith(span));
  if (free.length === 0) return `it overlaps ${places.map(clashWith)[0]?.id}`;
  const edits = free.flatMap(({ start, end }) => {
    const found = record.text.slice(start, end);
    // Replacing across emphasis would leave half of its marks behind.
    if (marksIn(found) !== marksIn(evidence)) return [];
    // A deletion also removes the space before it, so that no double space is left.
    const gap = replacement === "" && record.text[start - 1] === " " ? 1 : 0;
    const opensSentence = /^\p{Lu}/u.test(found) && /^\p{Ll}/u.test(evidence);
    const words = opensSentence ? capitalised(replacement) : replacement;
    return { id, replacement: words, start: start - gap, end };
  });
  return edits.length > 0 ? edits : "its words are split by emphasis, so change them with `onrecord ads write`";
}

function applyEdits(text: string, edits: readonly Edit[]): string {
  return edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((edited, { start, end, replacement }) => edited.slice(0, start) + replacement + edited.slice(end), text);
}
