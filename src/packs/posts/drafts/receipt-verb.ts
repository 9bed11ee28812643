import { isCollection, isMap } from "yaml";
import { stemOf } from "../../../base/files/paths.ts";
import { editField, setFields } from "../../../base/markdown/edit-fields.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { transition } from "../../../records/change/transition.ts";
import { parseRecord } from "../../../records/parse-record.ts";
import { DRAFT } from "../kinds.ts";
import { libraryRecord, openLibrary } from "../library/library.ts";
import { readNotes } from "./notes.ts";
import { issueReceipt } from "./receipt.ts";

export const receiptVerb = defineVerb({
  name: "post receipt",
  summary: "Audit a draft, and bind the verdict to its text. Nothing else makes a draft ready",
  reach: "writes",
  args: {
    draft: libraryRecord(DRAFT, "Its id or path"),
    notes: { about: "The judgement, as JSON that fits schemas/post-receipt-notes.schema.json; - for standard input" },
  },
  examples: ["onrecord post receipt draft_20260310_dropping-the-discount_v2 notes.json"],
  async run({ draft: { path }, ...input }, context) {
    const library = await openLibrary(context);
    const notes = readNotes(await context.readInput(input.notes), input.notes, library);
    const { result } = await change(library.workspace, (tx) => {
      const before = library.read(path);
      const { status, receipt, findings } = issueReceipt(library, before, notes);
      // The old receipt goes first, so that the new one keeps none of its layout or comments.
      tx.edit(path, (text) => setFields(text, { receipt: undefined }));
      transition(tx, path, status === "ready" ? "ready" : "needs_revision", { fields: { receipt } });
      tx.edit(path, compactReceipt);
      // Findings point into the text, which the receipt has just moved down.
      const moved = context.isPreview ? 0 : parseRecord(path, tx.read(path) ?? "").bodyLine - before.bodyLine;
      return { status, receipt, findings: findings.map((each) => ({ ...each, line: each.line && each.line + moved })) };
    });
    const { status, receipt, findings } = result;
    const id = stemOf(path);
    const text =
      status === "ready"
        ? `${id} is ready${receipt.research === "skipped" ? ", without hook research" : ""}. Any edit to it now needs a new receipt.\nOnce it is out: onrecord post publish ${id} --url LINK`
        : `${id} is not ready: ${status}.`;
    const data = { id, path: library.displayPath(path), ready_status: status, receipt };
    return { path, data, text, preview: `The receipt of ${id} would say: ${status}.`, findings };
  },
});

/** One line for each part of the receipt, so that it does not bury the post. */
function compactReceipt(text: string): string {
  return editField(text, "receipt", (field) => {
    const receipt = field.get("receipt", true);
    for (const { value } of isMap(receipt) ? receipt.items : []) if (isCollection(value)) value.flow = true;
  });
}
