import { dayOf } from "../../../base/dates.ts";
import type { Finding } from "../../../base/findings.ts";
import { textOf, textsOf } from "../../../base/markdown/field-values.ts";
import { clip } from "../../../base/text/words.ts";
import { type Succession, successionIn } from "../../../pack-api/successors.ts";
import type { ParsedRecord } from "../../../records/parse-record.ts";

/** What says whether a decision still stands, and when to ask again. */
export interface StandingFacts {
  /** `decided`, or else `date`. */
  decided?: string;
  revisit?: string;
  reverseIf?: string;
  /** The day of its last second look. */
  revisited?: string;
  /** The results that were known already on the day when it was last weighed. */
  weighed?: string[];
  succession?: Succession;
}

export function inspectStanding(record: ParsedRecord): {
  facts: StandingFacts;
  findings: Finding[];
} {
  const { path, fields, lineOf } = record;
  const reverseIf = textsOf(fields.reverse_if).join("; ");
  const facts: StandingFacts = {
    decided: dayOf(fields.decided) ?? dayOf(fields.date),
    revisit: dayOf(fields.revisit),
    reverseIf: reverseIf ? clip(reverseIf, 160) : undefined,
    revisited: dayOf(fields.revisited),
    weighed: Array.isArray(fields.weighed) ? textsOf(fields.weighed) : undefined,
    succession: successionIn(record),
  };
  if (facts.revisit || !textOf(fields.revisit)) return { facts, findings: [] };
  const message = "`revisit` is not a date, so status will never ask for a second look.";
  const fix = "Write it as YYYY-MM-DD. A condition belongs in `reverse_if`.";
  return {
    facts,
    findings: [{ severity: "warning", code: "invalid-revisit", path, line: lineOf("revisit"), message, fix }],
  };
}
