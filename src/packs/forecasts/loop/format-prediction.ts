import { Document } from "yaml";
import { fenced } from "../../../base/markdown/quote.ts";
import type { NewRecord } from "../../../records/change/create-record.ts";
import { formatAmount, twoDigits } from "../../../stats/format.ts";
import { inLanguage, type Language } from "../predictions/headings.ts";
import { blocks, bullets, inline, section, table } from "../predictions/prose.ts";
import { PLACEHOLDER } from "../predictions/record-outcome.ts";
import { outOf } from "../rubrics/rubric.ts";
import { WORDS } from "./prediction-words.ts";
import type { Statement } from "./state-forecast.ts";

interface Heading {
  title: string;
  blind: boolean;
  language: Language;
  topic?: string;
  traits: Record<string, string>;
}

/** The fields of one version, as they are stored and as `--json` gives them. */
export function forecastFields(statement: Statement, on: string): object {
  const { track, script, scoring, outlook, odds, estimate, interval, claude } = statement;
  return {
    predicted_at: on,
    script_hash: script.hash,
    script_length: script.text.length,
    rubric: scoring.scores && track.rubric.version,
    scores: scoring.scores,
    composite: outlook.composite,
    scored_by: scoring.scoredBy,
    edges: outlook.edges,
    odds,
    estimate,
    interval,
    claude_odds: claude?.odds,
    claude_estimate: claude?.estimate,
    claude_interval: claude?.interval,
    baseline_odds: outlook.odds,
    baseline_estimate: outlook.baseline.range && twoDigits(outlook.baseline.range.p50),
    baseline_basis: outlook.ages.basis,
  };
}

export function newPrediction(heading: Heading, statement: Statement, on: string): NewRecord {
  const { title, blind, language, topic, traits } = heading;
  const { track, script } = statement;
  const fields = {
    type: "prediction",
    title,
    track: track.name,
    metric: track.metric,
    blind,
    script: script.source,
    topic,
    traits: Object.keys(traits).length > 0 ? traits : undefined,
    ...forecastFields(statement, on),
  };
  const body = blocks(
    `# ${inline(title)}`,
    !blind && WORDS[language].reconstructed,
    "## Prediction v1",
    explain(statement, language),
    scriptCopy(statement),
    "## Retrospective",
    PLACEHOLDER[language],
  );
  return { fields: oneLineEach(fields), body: inLanguage(language, body) };
}

export function formatRevision(
  version: number,
  statement: Statement,
  on: string,
  changed: number | undefined,
  language: Language,
): string {
  const yaml = new Document(oneLineEach(forecastFields(statement, on))).toString({
    lineWidth: 0,
    flowCollectionPadding: false,
  });
  return blocks(
    `## Prediction v${version}`,
    fenced(yaml.trimEnd(), "yaml"),
    WORDS[language].replaces(version - 1, changed),
    explain(statement, language),
    scriptCopy(statement),
  );
}

/** The reasoning, as the preview shows it and the record keeps it. */
export function explain(statement: Statement, language: Language = "en"): string {
  const words = WORDS[language];
  const { track, outlook, odds, claude, scoring, hypothesis } = statement;
  const { n, range } = outlook.baseline;
  const usual = range && { estimate: twoDigits(range.p50), interval: [range.p10, range.p90].map(twoDigits) };
  const columns = { [words.you]: odds, ...(claude && { Claude: claude.odds }), [words.baseline]: outlook.odds };
  const rows = words
    .buckets(outlook.edges)
    .map((label, at) => [label, ...Object.values(columns).map((each) => `${each[at]}%`)]);
  const anchors = outlook.anchors.map(({ title, composite, rubric, actual }) => [
    title,
    `${composite ?? ""}${rubric ? ` on ${rubric}` : ""}`,
    formatAmount(actual),
  ]);
  const facts = [
    statement.isBaseline ? words.noNumber : words.call(words.you, statement),
    claude && words.call("Claude", claude),
    usual ? words.call(words.baselineFrom(n), usual) : words.noBaseline,
    words.ages(outlook.ages, track),
    scoring.scores && words.composite(outlook.composite, outOf(track.rubric), track.rubric.version, scoring.scoredBy),
    ...scoring.overruled.map(({ dimension, blind, own }) => words.overruled(dimension, blind, own)),
    words.trackRecord(outlook.confidence),
  ];
  return blocks(
    `**${words.why}**: ${inline(statement.reason)}`,
    table([track.metric, ...Object.keys(columns)], rows),
    bullets(facts.flatMap((fact) => fact || [])),
    section("### Factors", bullets(statement.factor)),
    anchors.length > 0 && section("### Anchors", table([...words.anchorColumns, track.metric], anchors)),
    section("### What a result would teach", bullets(statement.scenario)),
    section("### Hypothesis", hypothesis && bullets([hypothesis])),
  );
}

/** The draft may be edited in place, so the record keeps the text that was predicted. */
const scriptCopy = ({ script }: Statement): string => section("### Script", fenced(script.text, "text"));

function oneLineEach(fields: object): object {
  const flow = (value: unknown): unknown =>
    typeof value === "object" ? new Document(value, { flow: true }).contents : value;
  return Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, flow(value)]));
}
