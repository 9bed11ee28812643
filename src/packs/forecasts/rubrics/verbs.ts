import { Refusal } from "../../../base/errors.ts";
import { stemOf } from "../../../base/files/paths.ts";
import { lines, oneLine } from "../../../base/text/words.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { recordText } from "../../../records/change/create-record.ts";
import { recordPath } from "../../../records/kinds/kind.ts";
import { blindScores } from "../blind/scores.ts";
import { scriptToRescore } from "../blind/script.ts";
import { RESCORE } from "../kinds.ts";
import { openPrediction, openRubric, PREDICTION_ARGUMENT, TRACK_FLAG } from "../open-project.ts";
import { blocks, inline } from "../predictions/prose.ts";
import { commandOn } from "../project.ts";
import { rubricVersions } from "./current.ts";
import { formatScores, levelsOf, outOf } from "./rubric.ts";

export const rubricVerb = defineVerb({
  name: "forecast rubric",
  summary: "Show the rubric that a track's scripts are scored on",
  reach: "reads",
  options: TRACK_FLAG,
  examples: ["onrecord forecast rubric"],
  async run(input, context) {
    const { project, track } = await openRubric(context, input.track);
    const { version, scale, path, dimensions } = track.rubric;
    const kept = rubricVersions(project.catalog, project.settings, track.name);
    const versions = kept.map(({ version, path }) => ({ version, path }));
    const described = Object.entries(dimensions).map(([code, dimension]) => {
      const { name, weight, question = "", notes = [] } = dimension;
      return lines(
        `${code}${name === code ? "" : ` ${name}`}, ${weight > 0 ? `weight ${weight}` : "on trial"}. ${question}`,
        ...levelsOf(dimension).map(([score, meaning]) => `  ${score}  ${meaning}`),
        ...notes.map((note) => `  ${oneLine(note)}`),
      );
    });
    const out_of = outOf(track.rubric);
    const heading = `Rubric ${version} of ${track.name} (${path ?? "a starter"}). Each score is from 0 to ${scale}, and the composite is out of ${out_of}.`;
    return {
      data: { track: track.name, version, scale, out_of, path, dimensions, versions },
      text: blocks(heading, ...described),
    };
  },
});

export const rescoreVerb = defineVerb({
  name: "forecast rescore",
  summary: "Keep blind scores for the dimensions that an old prediction lacks. The prediction is not touched",
  reach: "writes",
  args: PREDICTION_ARGUMENT,
  options: { blind: { about: "The first line of the blind scorer's answer", value: "LINE", required: true } },
  examples: ["onrecord forecast rescore knife-care --blind '3f9a1c07b2de HP=4 ER=2 VP=5'"],
  async run(input, context) {
    if (!context.isolatesAgents) {
      const message = "A later score counts only if it is blind, and this agent has no scorer that cannot see results.";
      throw new Refusal("no-blind-scorer", message, "Score old posts again in Claude Code.");
    }
    const { project, prediction, track } = await openPrediction(context, input.prediction);
    const { workspace, today } = project.catalog;
    const all = blindScores(input.blind, track.rubric, scriptToRescore(workspace.root, prediction));
    const path = recordPath(RESCORE, { track: track.name, prediction: stemOf(prediction.path) });
    // A score is given once: a second try, with the result known, could be picked to fit.
    const kept = project.catalog.get<{ scores: object }>(path)?.facts?.scores;
    const added = Object.fromEntries(
      Object.entries(all).filter(([code]) => !(code in { ...kept, ...prediction.scores })),
    );
    if (Object.keys(added).length === 0) {
      const fix = `Run ${commandOn(project, track.name, "bump")}.`;
      throw new Refusal("already-scored", `${prediction.path} has a score on every dimension.`, fix);
    }
    const fields = { prediction: prediction.path, scored_at: today, scores: { ...kept, ...added } };
    const body = `# Later scores for ${inline(prediction.title)}`;
    await change(workspace, (tx) => tx.write(path, recordText(RESCORE, { fields, body })));
    return { path, data: fields, text: `Kept ${formatScores(added)} in ${path}.` };
  },
});
