import { Refusal } from "../../../base/errors.ts";
import { clip, freeName, plural, shellWord, slugify } from "../../../base/text/words.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { loadCatalog } from "../../../records/catalog/catalog.ts";
import { change } from "../../../records/change/change.ts";
import { createRecord } from "../../../records/change/create-record.ts";
import type { Transaction } from "../../../records/change/transaction.ts";
import { enablePack } from "../../../records/config/set-config.ts";
import { type NameParts, recordPath } from "../../../records/kinds/kind.ts";
import { secondOpinionFindings } from "../blind/scores.ts";
import { readScript, SCRIPT_ARGUMENT, type Script } from "../blind/script.ts";
import { platformFindings, trackFor } from "../blind/track-for.ts";
import { TRAIT_FLAG, traitsFlag } from "../flags.ts";
import { PREDICTION } from "../kinds.ts";
import { TRACK_FLAG } from "../open-project.ts";
import { languageFor } from "../predictions/headings.ts";
import { isLive, isOut } from "../predictions/list.ts";
import { blocks } from "../predictions/prose.ts";
import { projectOf, type TrackState } from "../project.ts";
import { saveRubric } from "../rubrics/save-rubric.ts";
import { markPredicted } from "../topics/edit-pool.ts";
import { explain, forecastFields, newPrediction } from "./format-prediction.ts";
import { FORECAST_FLAGS, stateForecast } from "./state-forecast.ts";

export const predictVerb = defineVerb({
  name: "forecast predict",
  alias: "new",
  summary: "Show a prediction for a script; with --yes, seal it. Without a number, it takes the baseline's",
  reach: "writes",
  confirms: true,
  args: SCRIPT_ARGUMENT,
  options: {
    ...FORECAST_FLAGS,
    title: { about: "The post's title. By default, the script's", value: "TEXT" },
    topic: { about: "The topic in the pool that it came from", value: "ID" },
    seen: { about: "Results have been seen already, so it is never graded" },
    ...TRAIT_FLAG,
    ...TRACK_FLAG,
  },
  examples: [
    "onrecord forecast predict scripts/knife-care.md --estimate 25k --interval 10k,60k --claude-times 1.2 --reason 'People will argue about dishwashers'",
    "onrecord forecast predict drafts/launch.md --times 1.5 --trait format=carousel --reason 'A first-hand story' --yes",
  ],
  async run(input, context) {
    const workspace = await context.workspace();
    const script = await readScript(input.script, context);
    const traits = traitsFlag(input.trait);
    const title = clip(input.title?.trim() || script.title, 160);
    const { result } = await change(workspace, async (tx) => {
      // Under the lock, so that two calls at once cannot both predict one script.
      const project = projectOf(await loadCatalog(workspace));
      const { today } = project.catalog;
      const track = trackFor(project, script, input.track);
      refuseSecond(track, script);
      const statement = stateForecast(project, { track, script, traits, title }, input, context);
      const parts = freeNameParts(tx, { date: today, hash: script.hash }, slugify(title, 5, 30) || "post");
      const path = recordPath(PREDICTION, parts);
      const blind = !input.seen && !wasOut(track, script);
      const topic = markPredicted(tx, input.topic, title, path);
      const language = languageFor(project, script.text, input.reason);
      createRecord(tx, PREDICTION, parts, newPrediction({ title, blind, language, topic, traits }, statement, today));
      if (statement.scoring.scores && !track.rubric.path) saveRubric(tx, track.name, track.rubric);
      enablePack(tx, "forecasts");
      const shown = blocks(
        `# ${title}`,
        explain(statement),
        !blind && "It is not blind: it will set the baseline, and never be graded.",
      );
      const about = { title, track: track.name, metric: track.metric, blind, topic };
      return {
        path,
        data: { ...about, ...forecastFields(statement, today), anchors: statement.outlook.anchors },
        text: `${shown}\n\nSealed ${path}.\nWhen it is out: \`onrecord forecast publish ${shellWord(path)} --url LINK\`. Its result is read ${plural(track.retro_days, "day")} later.`,
        preview: blocks(shown, "Once it is sealed, it cannot be changed."),
        findings: [
          // Scores mean that `forecast score` came first, and has given these warnings.
          ...(statement.scoring.scores ? [] : statement.outlook.findings),
          ...platformFindings(script, track),
          ...secondOpinionFindings(statement.scoring),
        ],
      };
    });
    return result;
  },
});

/** Two predictions of one post would let the better one be kept. */
function refuseSecond({ predictions }: TrackState, { hash, source }: Script): void {
  const first = predictions.filter(isLive).find((each) => {
    return each.scriptHash === hash || (!isOut(each) && source !== undefined && each.script === source);
  });
  if (!first) return;
  const path = shellWord(first.path);
  const fix = `If the script changed, run \`onrecord forecast revise ${path} --reason TEXT\`. For another platform, give --track.`;
  throw new Refusal("already-predicted", `${first.path} already predicts this script.`, fix);
}

/** Void predictions count too, since the result of their post may have been seen. */
function wasOut({ predictions }: TrackState, { hash }: Script): boolean {
  return predictions.some((each) => each.scriptHash === hash && isOut(each));
}

/** The path of a sealed prediction that was deleted is taken too. */
function freeNameParts(tx: Transaction, parts: NameParts, slug: string): NameParts {
  const isTaken = (path: string): boolean => tx.exists(path) || tx.objection(path, null) !== undefined;
  return { ...parts, slug: freeName(slug, (name) => isTaken(recordPath(PREDICTION, { ...parts, slug: name })), "_") };
}
