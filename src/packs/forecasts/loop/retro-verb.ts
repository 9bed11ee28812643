import { Refusal, UsageError } from "../../../base/errors.ts";
import { lines, plural, shellWord } from "../../../base/text/words.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import type { Transaction } from "../../../records/change/transaction.ts";
import { describeFlag } from "../../../stats/flags.ts";
import { formatAmount } from "../../../stats/format.ts";
import { type Comment, commentsIn, formatComment } from "../lessons/comments.ts";
import { openPrediction, PREDICTION_ARGUMENT } from "../open-project.ts";
import type { Prediction } from "../predictions/list.ts";
import { blocks, bullets, section } from "../predictions/prose.ts";
import { appendToRetro, recordOutcome } from "../predictions/record-outcome.ts";
import { explainResult } from "../retro/explain.ts";
import { describeKept } from "../retro/rates.ts";
import { describeWhatToJudge } from "../retro/what-to-judge.ts";
import { whyBump } from "../rubrics/why-bump.ts";
import { timingFlags } from "../tracks/flags.ts";
import { ageOfReading } from "./age-of-reading.ts";
import { gatherNumbers, NUMBER_FLAGS, WANTED_COMMENTS } from "./gather-numbers.ts";
import { describeVerdict, verdictOn } from "./verdict.ts";

/** With fewer, a theme in the comments may be one person. */
const LEAST_COMMENTS = 5;

export const retroVerb = defineVerb({
  name: "forecast retro",
  alias: "close",
  summary: "Record a post's result, comments and lessons, and show how the prediction did",
  reach: "writes",
  args: PREDICTION_ARGUMENT,
  options: {
    ...NUMBER_FLAGS,
    held: { about: "A part of the reasoning that the result supports", value: "TEXT", many: true },
    missed: { about: "A part that it refutes", value: "TEXT", many: true },
    observation: { about: "A lesson, after a tag that groups it with others: 'hook: TEXT'", value: "TEXT", many: true },
  },
  examples: [
    "onrecord forecast retro knife-care --actual 1.2k --metric likes=40 --comments comments.txt",
    "onrecord forecast retro knife-care --paste '12.4k views after 5 days, CTR 3.1%, retention 42%'",
    "onrecord forecast retro knife-care --fetch",
    "onrecord forecast retro knife-care --missed 'Nobody argued' --observation 'hook: a visible flaw holds people'",
  ],
  async run(input, context) {
    const catalog = await context.catalog();
    const { prediction: before } = await openPrediction(context, input.prediction);
    const { path, metric } = before;
    checkTiming(before, input.on, catalog.today);
    const { outcome, comments, findings } = await gatherNumbers(before, input, context);
    checkTiming(before, outcome?.on, catalog.today);
    if (!outcome && !before.result && !before.reading) {
      const fix = "Give it with --actual NUMBER, --paste TEXT, --report FILE, --fetch or --youtube.";
      throw new UsageError("no-result", `${path} has no result for ${metric} yet.`, fix);
    }
    const { result: written } = await change(catalog.workspace, (tx) => {
      const recorded = outcome && recordOutcome(tx, before, outcome);
      const { fresh, total } = newComments(tx, path, comments);
      const notes = blocks(
        section("### Comments", bullets(fresh.map(formatComment))),
        section("### What held", bullets(input.held)),
        section("### What did not", bullets(input.missed)),
        section("### Observations", bullets(input.observation)),
      );
      if (notes) appendToRetro(tx, path, notes);
      return { recorded, comments: total };
    });
    if (context.isPreview) return { path, findings };
    const { project, prediction: after, track } = await openPrediction(context, before);
    const { result, reading, dueOn, notBlind } = after;
    const verdict = result && verdictOn({ ...after, result });
    const bump = result && whyBump(track);
    const age = ageOfReading(after, track);
    const actual = (result ?? reading)?.value ?? written.recorded?.actual ?? 0;
    const explained = explainResult(project, track, after);
    const isJudged = [input.held, input.missed, input.observation].some(({ length }) => length > 0);
    const grade = lines(
      outcome && describeKept(outcome, after),
      ...(verdict
        ? describeVerdict(verdict, after.estimate)
        : [`That is an early reading. The one that is graded is due on ${dueOn}.`]),
      age.text,
      notBlind && `It is not graded: ${notBlind}.`,
      ...(notBlind ? [] : timingFlags(catalog, after).map(describeFlag)),
      ...explained.lines,
      written.comments < LEAST_COMMENTS &&
        `It has ${plural(written.comments, "comment")} on record. Add the top ${WANTED_COMMENTS} with --comments FILE, if there are any.`,
    );
    return {
      path,
      data: {
        metric,
        actual,
        early: !result,
        blind: !notBlind,
        ...verdict,
        ...explained.data,
        ...age.data,
        comments: written.comments,
        bump,
      },
      text: lines(
        `${after.title}: ${formatAmount(actual)} ${metric}.`,
        isJudged && `The lessons are in ${path}.`,
        // Lessons come in a second call, and the first has said how the post did.
        (outcome || !isJudged) && grade,
        bump && `A rubric bump is worth a try: ${bump}.`,
        result && !isJudged && `\n${describeWhatToJudge(project, track, after)}`,
      ),
      findings: findings.length > 0 ? findings : undefined,
    };
  },
});

function checkTiming({ path, stage, publishedOn = "" }: Prediction, on: string | undefined, today: string): void {
  if (stage === "predicted" || stage === "shot") {
    const fix = `Run \`onrecord forecast publish ${shellWord(path)} --on DAY\` first.`;
    throw new Refusal("not-published", `${path} is not recorded as published.`, fix);
  }
  if (on && (on > today || on < publishedOn)) {
    const message = `The numbers cannot be from ${on}: ${on > today ? "it has not come yet" : "the post was not out"}.`;
    throw new UsageError("bad-date", message, "Give the day on which they were read.");
  }
}

function newComments(tx: Transaction, path: string, given: readonly Comment[]): { fresh: Comment[]; total: number } {
  const kept = new Set(commentsIn(tx.read(path) ?? "").map(({ text }) => text));
  const fresh = given.filter(({ text }) => !kept.has(text) && kept.add(text));
  return { fresh, total: kept.size };
}
