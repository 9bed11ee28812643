import { UsageError } from "../../../base/errors.ts";
import type { Finding } from "../../../base/findings.ts";
import { spellNumber, tidy } from "../../../base/text/spell-number.ts";
import { clip } from "../../../base/text/words.ts";
import { splitAssignment } from "../../../pack-api/verbs/inputs.ts";
import { caveatFindings } from "../../../tables/caveat-findings.ts";
import { fieldOf, kindOf, splitUnit } from "../../../tables/exports/fields.ts";
import { metricsStatedIn, readSentence } from "../../../tables/pasted/read-line.ts";
import { splitAge, withoutFiller } from "../../../tables/pasted/read-sentence.ts";
import { readMetrics } from "../../../tables/read-metrics.ts";
import { amountFlag } from "../flags.ts";
import { formatMetric, highestFraction } from "./rates.ts";

interface Given {
  metrics: Record<string, number>;
  /** How old the post was, if the words say. */
  days?: number;
  findings: Finding[];
}

/** Above this, a click rate with no sign is as likely to be a small percentage as a fraction. */
const HIGHEST_PLAIN_CTR = 0.3;

/** The numbers on a retro's command line. Rates come out as fractions, as they do from an export. */
export function readGiven(metric: string, input: { actual?: string; metric: string[]; paste?: string }): Given {
  const parts = [
    ...(input.paste === undefined ? [] : [fromWords("--paste", input.paste)]),
    ...input.metric.map((pair) => {
      const [name, value] = splitAssignment("--metric", pair);
      const field = fieldOf(name) ?? name.toLowerCase().replace(/\s+/g, "_");
      const isPercent = kindOf(field) === "rate" && splitUnit(name).unit.percent && !value.includes("%");
      return fromValue(`--metric ${name}`, field, isPercent ? `${value}%` : value);
    }),
    ...(input.actual === undefined ? [] : [fromActual(metric, input.actual)]),
  ];
  return {
    metrics: Object.assign({}, ...parts.map(({ metrics }) => metrics)),
    days: oneAge(parts.map(({ days }) => days)),
    findings: parts.flatMap(({ findings }) => findings),
  };
}

function oneAge(ages: readonly (number | undefined)[]): number | undefined {
  const [days, other] = new Set(ages.filter((age) => age !== undefined));
  if (other === undefined) return days;
  const message = `These numbers are from day ${days} and from day ${other}.`;
  throw new UsageError("several-days", message, "Give each day's numbers in a call of its own, the earliest first.");
}

function fromActual(metric: string, text: string): Given {
  if (readSentence(text)?.pairs.length) return fromWords("--actual", text);
  const { rest, days } = splitAge(text);
  return { ...fromValue("--actual", metric, rest), days };
}

function fromWords(flag: string, text: string): Given {
  const said = text.split(/\r\n?|\n/).map((line) => ({ line, sentence: readSentence(line) }));
  const days = oneAge(said.map(({ sentence }) => sentence?.days));
  // A sentence goes on without its age, and without the commas that would make it look like a table.
  const isRewritten = said.length === 1 || days !== undefined;
  const plain = said.flatMap(({ line, sentence }) =>
    sentence && isRewritten ? sentence.pairs.map(({ label, value }) => `${label}: ${value}`).join(" · ") : line,
  );
  const { rows, caveats, unreadColumns } = readMetrics(Buffer.from(plain.join("\n") || text));
  const [row, ...others] = rows;
  if (!row || others.length > 0) {
    const fix = "Paste the numbers of this post alone, or use `onrecord metrics import FILE`.";
    throw new UsageError("several-posts", `${flag} holds the numbers of several posts.`, fix);
  }
  // In a sentence, the words before the last numbers pass for a title. A result is written once, so it is not guessed.
  const twice = said.length === 1 && metricsStatedIn(row.title ?? "").find((field) => field in row.metrics);
  if (twice) {
    const fix = "Give only this post's numbers, each beside its name.";
    throw new UsageError("several-numbers", `${flag} has more than one number for ${twice}.`, fix);
  }
  const unknown = unreadColumns.map((name) => ({
    code: "unread-name",
    message: `"${name}" is no metric that onrecord knows, so its number was not kept.`,
    fix: "Note it with --observation, or next time give it as --metric NAME=NUMBER.",
  }));
  return { metrics: row.metrics, days, findings: caveatFindings([...caveats, ...unknown], flag) };
}

function fromValue(flag: string, metric: string, text: string): Given {
  const plain = withoutFiller(text);
  const { point, comma, percent, seconds, scaled } = spellNumber(plain) ?? {};
  const [value, kind] = [point ?? comma, kindOf(metric)];
  const kept = (number: number, ...findings: Finding[]): Given => ({ metrics: { [metric]: tidy(number) }, findings });
  const refused = (problem: string, fix: string): UsageError =>
    new UsageError("bad-number", `${flag}: "${clip(text, 40)}" ${problem}.`, fix);
  if (kind === "seconds" && scaled) throw refused("could be minutes or millions", "Write it as 3:25 or 205s.");
  if (value !== undefined && seconds && (kind === "seconds" || kind === "hours"))
    return kept(kind === "hours" ? value / 3600 : value);
  if (value !== undefined && percent && kind === "amount") return kept(value / 100);
  if (kind !== "rate") return { metrics: { [metric]: amountFlag(flag, plain) }, findings: [] };
  const highest = highestFraction(metric);
  if (value === undefined || seconds || scaled || value < 0 || value > 100 * highest)
    throw refused("is not a rate", "Write it as in 3.1%.");
  if (percent || value > highest || value === 0) return kept(value / 100);
  const both = `${value}% or ${formatMetric(metric, value)}`;
  if (value >= 1 || (metric === "ctr" && value > HIGHEST_PLAIN_CTR))
    throw refused(`could be ${both}`, "Write it with a % sign.");
  const message = `${text} was read as ${formatMetric(metric, value)}.`;
  return kept(value, {
    severity: "warning",
    code: "rate-as-fraction",
    path: flag,
    message,
    fix: "A % sign leaves no doubt.",
  });
}
