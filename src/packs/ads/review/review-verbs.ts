import { Refusal, UsageError } from "../../../base/errors.ts";
import { shellWord } from "../../../base/text/words.ts";
import { defineVerb, type VerbResult } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { transition } from "../../../records/change/transition.ts";
import { BATCH_ARGUMENT, pushNameOf, reviewPaths } from "../batch/batch.ts";
import { type Assessment, assess } from "./assess.ts";
import { findingNamed, openReview } from "./open-review.ts";
import { findingsOf, formatReport, nextStep, saveReview, summaryOf } from "./report.ts";
import { type LensReport, parseReports, type SavedReview } from "./review.ts";

export const reviewVerb = defineVerb({
  name: "ads review",
  summary: "Merge the lenses' findings with the lint into a P1/P2/P3 report and a status",
  reach: "reads",
  args: { batch: BATCH_ARGUMENT },
  options: {
    findings: {
      about: "What lenses returned, as JSON; - for standard input",
      value: "FILE",
      many: true,
      reach: "writes",
    },
  },
  examples: ["onrecord ads review static-ads-batch-001 --findings -", "onrecord ads review static-ads-batch-001"],
  async run({ batch: { path }, findings }, context) {
    const catalog = await context.catalog();
    const { workspace } = catalog;
    if (findings.length === 0) {
      const { record, review, isStale } = openReview(workspace.root, path);
      const stale = isStale ? "The batch was edited after its review, so the lenses must read it again.\n\n" : "";
      return resultOf(path, assess(catalog, record, review), stale);
    }
    const reports: LensReport[] = [];
    for (const file of findings) reports.push(...parseReports(await context.readInput(file), file));
    if (reports.length === 0)
      throw new UsageError("invalid-findings", "No lens report was given.", "Pass each lens's JSON.");
    const { result } = await change(workspace, (tx) => {
      const { record, review } = openReview(workspace.root, path);
      return saveReview(tx, catalog, record, withReports(review, reports, path));
    });
    return resultOf(path, result, `Saved ${reviewPaths(path).report}.\n\n`);
  },
});

export const dismissVerb = defineVerb({
  name: "ads dismiss",
  summary: "Set aside a lens finding that you judge wrong, with the reason on record",
  reach: "writes",
  args: { batch: BATCH_ARGUMENT, id: { about: "The finding, such as voice-2" } },
  options: { reason: { about: "Why it does not apply", value: "TEXT", required: true } },
  examples: ['onrecord ads dismiss static-ads-batch-001 ftc-1 --reason "The class does have twelve seats"'],
  async run({ batch: { path }, id, reason }, context) {
    if (reason.trim() === "")
      throw new UsageError("usage", "--reason is empty.", "Say why the finding does not apply.");
    const catalog = await context.catalog();
    const { workspace } = catalog;
    const { result } = await change(workspace, (tx) => {
      const { record, review } = openReview(workspace.root, path);
      findingNamed(review, id).dismissed = reason;
      return saveReview(tx, catalog, record, review);
    });
    return { ...resultOf(path, result, `Dismissed ${id}.\n\n`), exitCode: 0 };
  },
});

export const readyVerb = defineVerb({
  name: "ads ready",
  summary: "Mark a batch ready, if it passes the lint and its review is clear",
  reach: "writes",
  args: { batch: BATCH_ARGUMENT },
  examples: ["onrecord ads ready static-ads-batch-001"],
  async run({ batch: { path } }, context) {
    const catalog = await context.catalog();
    const { workspace } = catalog;
    await change(workspace, (tx) => {
      const { record, review, isStale } = openReview(workspace.root, path);
      const assessment = assess(catalog, record, review);
      if (assessment.status !== "clear") {
        const message = `${path} is not ready${isStale ? ": it was edited after its review" : ""}. ${summaryOf(assessment)}`;
        const items = assessment.items.filter(({ priority }) => priority !== "P3");
        throw new Refusal("not-ready", message, nextStep(path, assessment), findingsOf(path, { ...assessment, items }));
      }
      saveReview(tx, catalog, record, review);
      transition(tx, path, "ready", { fields: { cleared: review.copy_hash } });
    });
    const next = `To launch it: onrecord ads plan ${shellWord(pushNameOf(path))}, with --platform, --daily-budget, --days and --currency.`;
    return {
      path,
      data: { status: "ready" },
      text: `${path} is ready. Editing its copy will need a new review.\n${next}`,
    };
  },
});

/** A lens that reports again adds to what it said, so that asking twice cannot make a finding go away. */
function withReports(review: SavedReview, reports: readonly LensReport[], path: string): SavedReview {
  const findings = [...review.findings];
  for (const { lens, copy_hash = review.copy_hash, findings: reported } of reports) {
    if (copy_hash !== review.copy_hash) {
      const fix = `Run \`onrecord ads lenses ${shellWord(path)}\`, and launch it again with the new brief.`;
      throw new Refusal("stale-findings", `The ${lens} lens read another version of the batch.`, fix);
    }
    for (const { severity, issue, evidence, replacement, advice, line } of reported) {
      const own = findings.filter((finding) => finding.lens === lens);
      if (own.some((old) => old.issue === issue && old.evidence === evidence && (evidence || old.line === line)))
        continue;
      const number = Math.max(0, ...own.map(({ id }) => Number(/\d+$/.exec(id)))) + 1;
      findings.push({ id: `${lens}-${number}`, lens, severity, issue, evidence, replacement, advice, line });
    }
  }
  return { ...review, lenses: [...new Set([...review.lenses, ...reports.map(({ lens }) => lens)])], findings };
}

function resultOf(path: string, assessment: Assessment, lead: string): VerbResult {
  const next = nextStep(path, assessment);
  const report = formatReport(assessment);
  return {
    data: { path, ...assessment, next, findings: findingsOf(path, assessment) },
    text: `${lead}${report}\n\n${next}`,
    preview: `The review would then read:\n\n${report}`,
    exitCode: assessment.status === "blocked" ? 1 : 0,
  };
}
