import { dayOf } from "../../base/dates.ts";
import { stemOf } from "../../base/files/paths.ts";
import { textOf } from "../../base/markdown/field-values.ts";
import { findFrontmatter } from "../../base/markdown/frontmatter-block.ts";
import { chanceOf } from "../../packs/business/bets/inspect-bet.ts";
import { HISTORY } from "../../packs/forecasts/kinds.ts";
import { inspectPrediction } from "../../packs/forecasts/predictions/inspect.ts";
import type { Prediction } from "../../packs/forecasts/predictions/list.ts";
import { PRIVATE_NOTES } from "../../packs/posts/kinds.ts";
import { listTasks, taskPaths } from "../../packs/tasks/task/tasks.ts";
import type { Catalog } from "../../records/catalog/catalog.ts";
import type { ParsedRecord } from "../../records/parse-record.ts";
import { amendedValues } from "../../records/seals/summarise-seal.ts";
import { formatAmount, formatPercent } from "../../stats/format.ts";
import { longDay } from "./format-day.ts";
import { type Hide, namesPrivate } from "./hide-private.ts";
import type { Records, RecordView } from "./report.ts";
import type { ReadSource } from "./sealed-source.ts";
import { titleFromName } from "./wording.ts";

type Fact = [label: string, value: string | undefined];

const KIND_NAMES: Readonly<Record<string, string>> = { prediction: "forecast", brief: "task", log: "log entry" };

/** The fields that a view shows. The others are bookkeeping, or a user's own, and may be private. */
const FIELD_LABELS: Readonly<Record<string, string>> = {
  status: "Status",
  date: "Date",
  hypothesis: "The idea",
  metric: "Measure",
  target: "Target",
  probability: "Your chance of winning",
  opened: "Opened",
  deadline: "Deadline",
  closed: "Closed",
  verdict: "Verdict",
  result: "Result",
  due: "Due",
  revisit: "Look again on",
  reverse_if: "Reverse it if",
  published: "Published",
};

/** The ids, hashes and paths that head an older prediction, as lines or table rows, and the fields of a revision. */
const BOOKKEEPING = [
  /^[>|* -]*(Article ID|(?<=\*)(Title|File|Immutable)|Script (Path|Hash)|Video Folder|Aweme ID|Platform ID|Rubric Version|Blind ?Scored? \w+|Scored By|Prediction Basis|Calibration Samples[^:|\n]*)[* ]*[:：|].*\n/gim,
  /(?<=^## .* v\d+\n\n)```yaml\n[\s\S]*?^```\n/gm,
];

function forecastBody(text = ""): string {
  return BOOKKEEPING.reduce((body, part) => body.replace(part, ""), text.slice(findFrontmatter(text)?.bodyStart));
}

export function recordsOf(catalog: Catalog, predictions: readonly Prediction[], read: ReadSource, hide: Hide): Records {
  const forecasts = new Map(predictions.map((each) => [each.path, each]));
  const goals = new Map(
    listTasks(catalog).flatMap(({ id, goal }) => [taskPaths(id).brief, taskPaths(id).journal].map((at) => [at, goal])),
  );
  const kindOf = (path: string): string | undefined =>
    catalog.get(path)?.kind ?? catalog.seals.get(path)?.kind ?? catalog.workspace.kindOf(path)?.name;
  const isKnown = (path: string): boolean => Boolean(catalog.get(path) ?? catalog.seals.get(path) ?? read(path).cause);
  const writtenTitle = (path: string): string | undefined => {
    if (catalog.seals.get(path)?.fault?.code === "redaction-undone") return undefined;
    const entry = catalog.get(path);
    if (kindOf(path) === HISTORY.name) return "Your imported posts";
    if (entry?.facts || (entry && !entry.unreadable))
      return forecasts.get(path)?.title ?? goals.get(path) ?? entry.title;
    const record = read(path).record();
    return record && (kindOf(path) === "prediction" ? inspectPrediction(record).facts.title : record.title);
  };
  // A file's name is made from its first title, and stays when that is redacted.
  const hasPrivateName = (path: string): boolean =>
    namesPrivate(path, hide) || catalog.seals.get(path)?.redactions !== undefined || /█/.test(writtenTitle(path) ?? "");
  return {
    hasPrivateName,
    titleOf(path) {
      if (!isKnown(path)) return undefined;
      const title = writtenTitle(path);
      if (title && title !== stemOf(path)) return title;
      return hasPrivateName(path) ? "A private record" : titleFromName(path);
    },
    canOpen: (path) => isKnown(path) && path !== PRIVATE_NOTES && kindOf(path) !== HISTORY.name,
    open(path): RecordView {
      const { text, record, cause } = read(path);
      const [kind = "note", forecast, seal] = [kindOf(path), forecasts.get(path), catalog.seals.get(path)];
      const facts = kind === "prediction" ? forecastFacts(forecast) : fieldFacts(record(), amendedValues(seal));
      return {
        kind: KIND_NAMES[kind] ?? kind.replaceAll("-", " "),
        facts: facts.flatMap(([label, value]) => (value && text ? [[label, value]] : [])),
        body: kind === "prediction" ? forecastBody(text) : (record()?.body ?? ""),
        notice: noticeOf(catalog, path, cause, text !== undefined),
        hasFile: catalog.get(path) !== undefined && !hasPrivateName(path),
      };
    },
  };
}

function noticeOf({ seals }: Catalog, path: string, cause: string | undefined, hasText: boolean): string | undefined {
  const { voided, fault } = seals.get(path) ?? {};
  if (voided) return `Withdrawn on ${longDay(voided.at)}, so it counts in no score: ${voided.note}`;
  if (!cause) return hasText ? undefined : "Its file cannot be read as text.";
  if (!hasText) return `${cause} Its text can be shown once it is restored.`;
  return /^seal(-broken|ed-record-missing)$/.test(fault?.code ?? "") ? `${cause} This is what was sealed.` : cause;
}

function forecastFacts(forecast: Prediction | undefined): Fact[] {
  if (!forecast) return [];
  const { on, publishedOn, metric, estimate, interval, claude, baselineEstimate, result } = forecast;
  const amount = (value?: number): string | undefined =>
    value === undefined ? undefined : `${formatAmount(value)} ${metric}`;
  return [
    ["Result", amount(result?.value)],
    ["You said", amount(estimate)],
    ["Your likely range", interval && `${formatAmount(interval.low)} to ${formatAmount(interval.high)}`],
    ["Claude said", amount(claude?.estimate)],
    ["The baseline said", amount(baselineEstimate)],
    ["Forecast on", on && longDay(on)],
    ["Published", publishedOn && longDay(publishedOn)],
  ];
}

function fieldFacts(record: ParsedRecord | undefined, amended: Record<string, unknown>): Fact[] {
  const format = (name: string, value: unknown): string | undefined => {
    const [day, chance] = [dayOf(value), name === "probability" ? chanceOf(value) : undefined];
    return day ? longDay(day) : chance === undefined ? textOf(value) : formatPercent(chance);
  };
  return Object.entries(FIELD_LABELS).map(([name, label]) => {
    const [first, now] = [format(name, record?.fields[name]), format(name, amended[name])];
    return [label, now && first && now !== first ? `${now} (first ${first})` : (now ?? first)];
  });
}
