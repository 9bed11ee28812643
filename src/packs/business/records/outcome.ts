import { languageOfHeadings } from "../../../base/markdown/heading-names.ts";
import { titleIn } from "../../../pack-api/language.ts";
import { slugFor } from "../../../pack-api/verbs/inputs.ts";
import type { Transaction } from "../../../records/change/transaction.ts";
import { LOG } from "../kinds.ts";
import { createNumbered } from "./create.ts";

/** Writes the log entry for a bet or a push that has ended, and gives its path. The caller links it. */
export function createOutcome(
  tx: Transaction,
  { path, title }: { path: string; title: string },
  date: string,
  paragraphs: readonly (string | undefined)[],
): string {
  const heading = titleIn(languageOfHeadings(tx.read(path) ?? ""), "Outcome of {}", title);
  const body = [`# ${heading}`, ...paragraphs].filter(Boolean).join("\n\n");
  return createNumbered(tx, LOG, date, slugFor(heading), { fields: { date }, body });
}
