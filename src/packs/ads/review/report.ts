import { localDate } from "../../../base/dates.ts";
import { stemOf } from "../../../base/files/paths.ts";
import type { Finding } from "../../../base/findings.ts";
import { clip, shellWord } from "../../../base/text/words.ts";
import type { Catalog } from "../../../records/catalog/catalog.ts";
import { recordText } from "../../../records/change/create-record.ts";
import type { Transaction } from "../../../records/change/transaction.ts";
import type { ParsedRecord } from "../../../records/parse-record.ts";
import { reviewPaths } from "../batch/batch.ts";
import { REVIEW } from "../kinds.ts";
import { type Assessment, assess, type Item } from "./assess.ts";
import type { Priority, SavedReview } from "./review.ts";

const HEADINGS: Readonly<Record<Priority, string>> = {
  P1: "P1: stops the launch",
  P2: "P2: fix before launch",
  P3: "P3: optional",
};

/** Writes what the lenses said, and the report that a person reads. */
export function saveReview(tx: Transaction, catalog: Catalog, record: ParsedRecord, review: SavedReview): Assessment {
  const assessment = assess(catalog, record, review);
  const paths = reviewPaths(record.path);
  const { status, copy_hash } = assessment;
  const fields = { type: REVIEW.name, batch: record.path, date: localDate(tx.workspace.now()), copy_hash };
  const body = `# Review of ${stemOf(record.path)}\n\n${formatReport(assessment)}`;
  tx.write(paths.findings, `${JSON.stringify(review, null, 2)}\n`);
  tx.write(paths.report, recordText(REVIEW, { status, fields, body }));
  return assessment;
}

export function summaryOf({ status, counts, waiting_for }: Assessment): string {
  const waiting = waiting_for.length > 0 ? ` Waiting for: ${waiting_for.join(", ")}.` : "";
  return `Status: ${status}. ${counts.P1} P1, ${counts.P2} P2, ${counts.P3} P3.${waiting}`;
}

export function formatReport(assessment: Assessment): string {
  const sections = Object.entries(HEADINGS).map(([priority, heading]): [string, string[]] => [
    heading,
    assessment.items.filter((item) => item.priority === priority).map(formatItem),
  ]);
  const resolved = assessment.settled.map(
    ({ id, issue, dismissed }) =>
      `- ${id}: ${clipped(issue)} (${dismissed ? `dismissed: ${clipped(dismissed)}` : "fixed"})`,
  );
  sections.push(["Fixed or dismissed", resolved]);
  const filled = sections.filter(([, lines]) => lines.length > 0);
  const blocks = filled.map(([heading, lines]) => `## ${heading}\n\n${lines.join("\n")}`);
  return [summaryOf(assessment), ...blocks].join("\n\n");
}

export function nextStep(path: string, { status, items }: Assessment): string {
  const batch = shellWord(path);
  if (status === "clear") return `When you are happy with it, run: onrecord ads ready ${batch}`;
  if (status === "incomplete") return `Run the lenses that are missing: onrecord ads lenses ${batch}`;
  if (items.some(({ replacement }) => replacement !== undefined))
    return `See the proposed edits: onrecord ads fix ${batch}`;
  return `Change the copy with \`onrecord ads write\`, and review it again. A finding stays while its words do, unless you run: onrecord ads dismiss ${batch} ID --reason TEXT`;
}

/** The open items in the form that every verb's JSON has. */
export function findingsOf(path: string, { items }: Assessment): Finding[] {
  return items.map(({ id, priority, line, issue, advice, replacement }) => ({
    severity: priority === "P1" ? "error" : "warning",
    code: id,
    path,
    line,
    message: `${priority}: ${issue}`,
    fix: advice ?? (replacement === undefined ? undefined : describeEdit(replacement)),
  }));
}

const clipped = (text: string): string => clip(text, 600);
const describeEdit = (replacement: string): string => (replacement ? `Write "${clipped(replacement)}".` : "Cut it.");

function formatItem({ id, from, line, lines, issue, evidence, replacement, advice, unlocated }: Item): string {
  const where = [
    from.includes("lint") ? `lint ${id}` : id,
    lines ? `lines ${lines.join(", ")}` : line && `line ${line}`,
  ]
    .filter(Boolean)
    .join(", ");
  const details = [
    evidence && `"${clipped(evidence)}"${unlocated ? " (these words are not in the batch)" : ""}`,
    replacement !== undefined && describeEdit(replacement),
    advice && clipped(advice),
  ];
  return [`- ${where}: ${clipped(issue)}`, ...details.filter(Boolean).map((detail) => `  - ${detail}`)].join("\n");
}
