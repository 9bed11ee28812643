import { clip, formatTable, lines, plural, shellWord } from "../../../base/text/words.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { requireUsable } from "../../../records/find-record.ts";
import { formatAmount, formatRounded } from "../../../stats/format.ts";
import { TRAIT_FLAG, traitsFlag } from "../flags.ts";
import { describeEffect } from "../lessons/describe.ts";
import { knownPosts } from "../lessons/known-posts.ts";
import { describeLatestLessons, lessonsOf } from "../lessons/observed.ts";
import { whatWorks } from "../lessons/what-works.ts";
import { openPrediction, openRubric, TRACK_FLAG } from "../open-project.ts";
import { blocks } from "../predictions/prose.ts";
import { commandOn, type TrackState } from "../project.ts";
import { formatScores, outOf } from "../rubrics/rubric.ts";
import { bucketLabels } from "../tracks/buckets.ts";
import { describeConfidence } from "../tracks/confidence.ts";
import { describeAges } from "../tracks/like-for-like.ts";
import { type Outlook, outlookFor } from "../tracks/outlook.ts";
import { packetFor } from "./packet.ts";
import { SCORE_FLAGS, scoringFrom, secondOpinionFindings } from "./scores.ts";
import { SCRIPT_ARGUMENT, scriptToRescore } from "./script.ts";
import { openScript, platformFindings } from "./track-for.ts";

export const packetVerb = defineVerb({
  name: "forecast packet",
  summary: "Print all that the blind scorer is given: the rubric's dimensions and a script, with no results",
  reach: "reads",
  args: { script: { about: "A script, or the path of a prediction whose script is to be scored again" } },
  options: TRACK_FLAG,
  examples: ["onrecord forecast packet scripts/knife-care.md"],
  async run({ script, track: name }, context) {
    const catalog = await context.catalog();
    const entry = catalog.get(await context.workspacePath(script).catch(() => ""));
    const old =
      entry?.kind === "prediction"
        ? await openPrediction(context, requireUsable(catalog, entry, { final: true }))
        : undefined;
    const { track, text } = old
      ? {
          ...(await openRubric(context, old.track.name)),
          text: scriptToRescore(catalog.workspace.root, old.prediction),
        }
      : await openScript(context, script, name).then((opened) => ({ ...opened, text: opened.script.text }));
    const packet = packetFor(track.rubric, text);
    return { data: { id: packet.id, packet: packet.text }, text: packet.text };
  },
});

export const scoreVerb = defineVerb({
  name: "forecast score",
  summary: "Show a script's composite, its nearest past posts, the baseline's odds and the lessons. It writes nothing",
  reach: "reads",
  args: SCRIPT_ARGUMENT,
  options: {
    ...SCORE_FLAGS,
    title: { about: "The post's title. By default, the script's", value: "TEXT" },
    ...TRAIT_FLAG,
    ...TRACK_FLAG,
  },
  examples: [
    "onrecord forecast score scripts/knife-care.md",
    "onrecord forecast score scripts/knife-care.md --scores 'ER=3 HP=4 QL=2 NA=3 AB=4 SR=1 SAT=0'",
  ],
  async run(input, context) {
    const { project, track, script } = await openScript(context, input.script, input.track);
    const scoring = scoringFrom(input, track.rubric, script.text, context);
    const { scores, scoredBy, disputes } = scoring;
    const title = input.title?.trim() || script.title;
    const outlook = outlookFor(project, track, {
      scores,
      title,
      traits: traitsFlag(input.trait),
      length: script.text.length,
    });
    const { composite, edges, odds, baseline, anchors, confidence } = outlook;
    const about = { track: track.name, metric: track.metric, rubric: track.rubric.version };
    const scored = { scores, scored_by: scoredBy, composite, disputes };
    const expected = { edges, baseline: { n: baseline.n, odds, ...baseline.range, ...outlook.ages } };
    const { effects } = whatWorks(knownPosts(project, track));
    return {
      data: { ...about, ...scored, ...expected, anchors, effects, ...confidence },
      text: blocks(
        lines(
          scores &&
            `Composite ${composite} of ${outOf(track.rubric)} on rubric ${track.rubric.version}: ${formatScores(scores)}`,
          ...disputes.map(
            ({ dimension, blind, own }) => `Disputed: ${dimension} is ${blind} blind, and ${own} by you.`,
          ),
        ),
        describeOutlook(track, outlook),
        effects.length > 0 &&
          lines("In your results, as associations:", ...effects.map((each) => `  ${describeEffect(each)}`)),
        describeLatestLessons(lessonsOf(project, track)),
        `Next: ${commandOn(project, track.name, `predict ${shellWord(input.script)} --estimate NUMBER --reason TEXT`)}, with the same scores.`,
      ),
      findings: [...outlook.findings, ...platformFindings(script, track), ...secondOpinionFindings(scoring)],
    };
  },
});

function describeOutlook(
  track: TrackState,
  { baseline, edges, odds, basis, anchors, confidence, ages }: Outlook,
): string {
  const { n, range } = baseline;
  const source = n > 0 ? `from ${plural(n, "result")}` : range ? "from your typical result" : "with no result to go on";
  const expects =
    range &&
    `: about ${formatRounded(range.p50)}, and 80% from ${formatRounded(range.p10)} to ${formatRounded(range.p90)}`;
  const rows = anchors.map(({ title, composite, rubric, actual }) => [
    `  ${clip(title, 50)}`,
    `scored ${composite ?? "-"}${rubric ? ` on ${rubric}` : ""}`,
    formatAmount(actual),
  ]);
  return blocks(
    lines(
      `Baseline for ${track.metric} on ${track.name}, ${source}${expects ?? ""}. Buckets from ${basis}:`,
      formatTable(bucketLabels(edges).map((label, at) => [`  ${label}`, `${odds[at]}%`])),
    ),
    describeAges(ages, track)?.concat("."),
    rows.length > 0 && lines("Nearest past posts:", formatTable(rows)),
    `Track record: ${describeConfidence(confidence)}.`,
  );
}
