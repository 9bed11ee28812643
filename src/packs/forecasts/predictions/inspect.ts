import type { Finding } from "../../../base/findings.ts";
import { parseYaml } from "../../../base/markdown/parse-yaml.ts";
import type { Inspection } from "../../../records/kinds/kind.ts";
import type { ParsedRecord } from "../../../records/parse-record.ts";
import { checkAgainst } from "../../../records/schemas/validators.ts";
import { divideAtOutcome, hasOutcome, NOTE_LINE, type OutcomeParts } from "../../../records/seals/divide-body.ts";
import { RETROSPECTIVE } from "../kinds.ts";
import { dateIn } from "../legacy/amounts.ts";
import { legacyVersions, readLegacyForecast, readLegacyHeader } from "../legacy/read-prediction.ts";
import type { Forecast, PredictionFacts } from "./facts.ts";
import { withEnglishResults } from "./headings.ts";
import { oddsProblems, readForecast, readHeader } from "./read-fields.ts";
import { readEarly, readResult } from "./read-result.ts";

const NOTE_LINES = new RegExp(NOTE_LINE, "gm");

/** Divided as the seal divides it, without the notes of `amend` and `void`, and with readings headed in English. */
export function partsOf({ body }: Pick<ParsedRecord, "body">): OutcomeParts {
  return divideAtOutcome(RETROSPECTIVE, withEnglishResults(body.replace(NOTE_LINES, "")));
}

function divide(record: ParsedRecord) {
  const { fields } = record;
  const parts = partsOf(record);
  // Other frontmatter, such as an editor's tags, does not make a file ours.
  const isOurs = fields.type === "prediction" || ("odds" in fields && "edges" in fields);
  const header = isOurs ? readHeader(fields, record.title) : readLegacyHeader(record, parts);
  const [opening = "", ...inner] = isOurs ? [] : legacyVersions(parts.head);
  return { parts, isOurs, header, opening, revisions: [...inner, ...parts.revisions] };
}

/** How many versions a text holds and whether it says that the post is out, without reading odds or results. */
export function progressOf(record: ParsedRecord): { version: number; isOut: boolean } {
  const { parts, header, revisions } = divide(record);
  const isOut = Boolean(header.publishedOn ?? header.url ?? header.platformId) || hasOutcome(RETROSPECTIVE, parts);
  return { version: revisions.length + 1, isOut };
}

export function inspectPrediction(record: ParsedRecord): Inspection<PredictionFacts> & { facts: PredictionFacts } {
  const { fields, path } = record;
  const { parts, isOurs, header, opening, revisions } = divide(record);
  const first = isOurs ? readForecast(fields) : readLegacyForecast(opening);
  let forecast: Forecast = { ...first, on: first.on ?? dateIn(path) };
  const earlier: PredictionFacts["earlier"] = [];
  for (const revision of revisions) {
    earlier.push({ ...header, ...forecast });
    forecast = revise(forecast, revision);
  }
  const isRecorded = hasOutcome(RETROSPECTIVE, parts);
  const facts: PredictionFacts = {
    ...header,
    ...forecast,
    version: revisions.length + 1,
    earlier: earlier.length > 0 ? earlier : undefined,
    hasOutcome: isRecorded || undefined,
    // A number counts as a result only once the seal protects it.
    reading: isRecorded ? readResult(parts.outcome, header.metric) : undefined,
    earlyReading: isRecorded ? readEarly(parts.outcome, header.metric) : undefined,
  };
  const findings = isOurs ? fieldFindings(record) : [];
  if (forecast.unreadable && findings.length === 0 && (!isOurs || parts.revisions.length > 0)) {
    const message = `This prediction cannot be graded: ${forecast.unreadable}.`;
    const fix = "Its result still feeds the baseline. `onrecord forecast predict` checks odds before they are sealed.";
    findings.push({ severity: "warning", code: "unreadable-odds", path, message, fix });
  }
  return { facts, findings, subject: header.script };
}

function fieldFindings(record: ParsedRecord): Finding[] {
  const { fields, path } = record;
  const fix = "Give each bucket a chance, lowest bucket first. There is one bucket more than there are edges.";
  return [
    ...(fields.type === "prediction" ? [] : checkAgainst("prediction", fields, record)),
    ...oddsProblems(fields).map(({ field, message }): Finding => {
      const found = { severity: "error", code: "invalid-odds", path, line: record.lineOf(field), message } as const;
      return /odds/.test(field) ? { ...found, fix } : found;
    }),
  ];
}

/** A revision with odds replaces the whole forecast. One without leaves the odds that stood. */
function revise(earlier: Forecast, revision: string): Forecast {
  const yaml = /^## .*\n+```yaml\n([\s\S]*?)^```/m.exec(revision)?.[1];
  const fields = yaml === undefined ? undefined : parseYaml(yaml).fields;
  const next = fields && "odds" in fields ? readForecast(fields) : readLegacyForecast(revision);
  if (!next.odds && !next.unreadable) return earlier;
  const { on = earlier.on, rubric = earlier.rubric, scores = earlier.scores } = next;
  return { ...next, on, rubric, scores };
}
