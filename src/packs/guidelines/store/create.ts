import { Refusal } from "../../../base/errors.ts";
import type { Finding } from "../../../base/findings.ts";
import { tidied } from "../../../pack-api/given-text.ts";
import type { Transaction } from "../../../records/change/transaction.ts";
import { parseRecord } from "../../../records/parse-record.ts";
import { pathOf } from "../folder.ts";
import { guidelineOf } from "../guideline.ts";
import { readGuidelines } from "../read-guidelines.ts";
import { type LabelInput, withLabels } from "./labels.ts";
import { alwaysOnAfter } from "./lint.ts";
import { existingName } from "./names.ts";
import { addNote } from "./notes.ts";
import { describeOverlap, overlapFinder } from "./overlap.ts";

interface Creation extends LabelInput {
  name: string;
  content: string;
  note?: string;
  allowOverlap: boolean;
}

/** Gives the warnings. */
export function createGuideline(tx: Transaction, creation: Creation): Finding[] {
  const { name, content, note, allowOverlap } = creation;
  const { root } = tx.workspace;
  const path = pathOf(name);
  const taken = existingName(root, name);
  if (taken !== undefined) {
    const fix = `Change it with \`onrecord guidelines update ${taken}\`, or choose another name.`;
    throw new Refusal("already-exists", `The guideline ${taken} already exists.`, fix);
  }
  const given = parseRecord(path, `${tidied(content)}\n`);
  const text = withLabels(given.text, creation, given.fields);
  const { guidelines } = readGuidelines(root);
  const overlaps = overlapFinder(guidelines)({ name, text }).map((overlap): Finding => {
    const severity = allowOverlap ? "warning" : "error";
    return { severity, code: "overlap", path: pathOf(overlap.name), message: describeOverlap(overlap) };
  });
  if (overlaps.length > 0 && !allowOverlap) {
    const fix = "Update that guideline instead. If the subjects really differ, add --allow-overlap.";
    throw new Refusal("overlap", `${name} was not created: two rules on one subject drift apart.`, fix, overlaps);
  }
  tx.create(path, text);
  if (note?.trim()) addNote(tx, name, note.trim());
  return [...overlaps, ...alwaysOnAfter(root, guidelineOf(parseRecord(path, text)))];
}
