import { stemOf } from "../../../base/files/paths.ts";
import { shortHash } from "../../../base/text/hash.ts";
import { shellWord } from "../../../base/text/words.ts";
import { skill } from "../../../pack-api/skill.ts";
import { recordArgument } from "../../../pack-api/verbs/verb.ts";
import type { Inspector } from "../../../records/kinds/kind.ts";
import { recordPath } from "../../../records/kinds/kind.ts";
import type { ParsedRecord } from "../../../records/parse-record.ts";
import { BATCH, REVIEW } from "../kinds.ts";
import { CATEGORIES, type Category, FORMATS, type Format, SCOPES, type Scope } from "./formats.ts";

export const BATCH_ARGUMENT = recordArgument(BATCH.name, { whenNone: `Start one with ${skill("ads")}.` });

/** The dated notes that `ads update` and `ads close` add. */
const STATUS_LOG = /^## Status Log\n\n(?:- \d{4}-\d\d-\d\d: .*\n?)+\n?/m;

/** The frontmatter fields that choose the lint's rules. One that is absent or invalid is undefined. */
export interface BatchFields {
  format?: Format;
  category?: Category;
  scope?: Scope;
  count?: number;
  /** The primary texts of each static ad, when the styles are not wanted. */
  texts?: number;
}

export function batchFields({ fields }: Pick<ParsedRecord, "fields">): BatchFields {
  const countOf = (value: unknown): number | undefined =>
    typeof value === "number" && Number.isInteger(value) && value > 0 ? value : undefined;
  return {
    format: FORMATS.find((format) => format === fields.format),
    category: CATEGORIES.find((category) => category === String(fields.special_ad_category).toLowerCase()),
    scope: SCOPES.find((scope) => scope === fields.scope),
    count: countOf(fields.count),
    texts: countOf(fields.texts),
  };
}

/** A hash of what a review judges: the copy, and the fields that choose its rules. A dated note does not change it. */
export function copyHash(record: ParsedRecord): string {
  const copy = record.body.replace(STATUS_LOG, "").trim();
  return shortHash(JSON.stringify([batchFields(record), record.fields.offer, copy]));
}

/** The name of the push's folder, from the path of any file in it. */
export const pushNameOf = (path: string): string => path.split("/")[1] ?? "";

export function reviewPaths(batch: string): { report: string; findings: string } {
  const report = recordPath(REVIEW, { push: pushNameOf(batch), batch: stemOf(batch) });
  return { report, findings: report.replace(/\.md$/, ".json") };
}

/** A batch may be `ready` only while its copy is exactly what `ads ready` passed. */
export const inspectBatch: Inspector = (record) => {
  const { path, fields } = record;
  if (fields.status !== "ready" || String(fields.cleared) === copyHash(record)) return {};
  const message = fields.cleared
    ? "This batch is marked ready, but it has changed since it was cleared."
    : "This batch is marked ready, but it never passed `ads ready`.";
  const fix = `Have it reviewed with ${skill("ads")}, and run \`onrecord ads ready ${shellWord(path)}\`. Or take it back: \`onrecord ads update ${shellWord(path)} --status draft\`.`;
  return {
    findings: [{ severity: "error", code: "batch-not-cleared", path, line: record.lineOf("status"), message, fix }],
  };
};
