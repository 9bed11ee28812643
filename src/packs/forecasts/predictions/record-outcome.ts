import { daysBetween, localDate } from "../../../base/dates.ts";
import { Refusal, UsageError } from "../../../base/errors.ts";
import { shellWord } from "../../../base/text/words.ts";
import type { Transaction } from "../../../records/change/transaction.ts";
import { parseRecord } from "../../../records/parse-record.ts";
import { RETROSPECTIVE } from "../kinds.ts";
import { inPredictedUnit } from "../retro/rates.ts";
import { type Metrics, valueOfMetric } from "../tracks/metric.ts";
import { inLanguage, languageOfRecord } from "./headings.ts";
import { inspectPrediction } from "./inspect.ts";
import type { Prediction } from "./list.ts";
import { blocks, bullets, digits } from "./prose.ts";

export const PLACEHOLDER = { en: "(To be filled in when the retro is due.)", zh: "（待复盘时填写。）" };

const PLACEHOLDERS = /^\*?[(（](待|to be filled|to fill|pending|tbd).*[)）]\*?[ \t]*\n?/gim;

export interface Outcome {
  /** They must give the prediction's metric. */
  metrics: Metrics;
  /** Where the numbers came from: "YouTube Studio export". */
  source: string;
  /** The day on which they were read. Defaults to today. */
  on?: string;
}

interface RecordedOutcome {
  actual: number;
  on: string;
  /** Taken before the retro was due: it is kept and not graded, and the retro stays due. */
  early: boolean;
}

/** Adds a reading to the retrospective of either form. The first that is not early is the result, so a second is refused. */
export function recordOutcome(tx: Transaction, prediction: Prediction, outcome: Outcome): RecordedOutcome {
  const { path, metric, publishedOn, dueOn } = prediction;
  const { metrics, source, on = localDate(tx.workspace.now()) } = outcome;
  const actual = inPredictedUnit(prediction, valueOfMetric(metric, metrics));
  if (actual === undefined) {
    const message = `${path} predicts ${metric}, and these numbers do not give it.`;
    throw new UsageError("metric-missing", message, `Add ${metric}, or name its column with --column.`);
  }
  // Read the file again under the lock, since another writer may have added a result after the catalog was loaded.
  const { reading } = inspectPrediction(parseRecord(path, tx.read(path) ?? "")).facts;
  if (prediction.result || (reading && !reading.early)) {
    const fix = `If it is wrong, run \`onrecord amend ${shellWord(path)} --set actual=NUMBER --note "..."\`.`;
    const value = (prediction.result ?? reading)?.value;
    throw new Refusal("result-recorded", `${path} already has its result: ${value} ${metric}.`, fix);
  }
  const early = publishedOn !== undefined && dueOn !== undefined && on < dueOn;
  const age = publishedOn ? ` (day ${daysBetween(publishedOn, on)}${early ? ", early reading" : ""})` : "";
  const others = Object.entries(metrics).filter(([name, value]) => name !== metric && value !== undefined);
  const block = blocks(
    `### Results on ${on}${age}`,
    `**Actual**: ${digits(actual)} ${metric}`,
    bullets([...others.map(([name, value = 0]) => `${name}: ${digits(value)}`), `source: ${source}`]),
  );
  appendToRetro(tx, path, block);
  return { actual, on, early };
}

/** Adds a block at the end of the retrospective, and drops the placeholder while the seal still allows that. */
export function appendToRetro(tx: Transaction, path: string, english: string): void {
  tx.edit(path, (text) => {
    const language = languageOfRecord(text);
    const block = inLanguage(language, english);
    const cuts = parseRecord(path, text).headings.filter(
      ({ level, title }) => level === 2 && (RETROSPECTIVE.heading.test(title) || RETROSPECTIVE.revision.test(title)),
    );
    const last = cuts.at(-1);
    const endsInRetro = last !== undefined && RETROSPECTIVE.heading.test(last.title);
    if (!endsInRetro) return `${blocks(text.trimEnd(), inLanguage(language, "## Retrospective"), block)}\n`;
    const [above, retro] = [text.slice(0, last.start), text.slice(last.start)];
    const cleared = `${above}${retro.replace(PLACEHOLDERS, "").trimEnd()}\n\n${block}\n`;
    return tx.objection(path, cleared) ? `${text.replace(/\n*$/, "")}\n\n${block}\n` : cleared;
  });
}
