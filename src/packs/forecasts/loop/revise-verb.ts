import { Refusal, UsageError } from "../../../base/errors.ts";
import { insertBlock } from "../../../base/markdown/sections.ts";
import { shellWord } from "../../../base/text/words.ts";
import type { VerbContext } from "../../../pack-api/verbs/context.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { parseRecord } from "../../../records/parse-record.ts";
import { secondOpinionFindings } from "../blind/scores.ts";
import { presentScript, readScript, type Script } from "../blind/script.ts";
import { RETROSPECTIVE } from "../kinds.ts";
import { openPrediction, PREDICTION_ARGUMENT } from "../open-project.ts";
import { inLanguage, languageOfRecord } from "../predictions/headings.ts";
import { isOut, type Prediction } from "../predictions/list.ts";
import { blocks } from "../predictions/prose.ts";
import { explain, forecastFields, formatRevision } from "./format-prediction.ts";
import { changeFrom } from "./script-change.ts";
import { FORECAST_FLAGS, stateForecast } from "./state-forecast.ts";

export const FINAL_SCRIPT_FLAG = {
  script: { about: "The script as it is now, when that is in another file", value: "FILE" },
} as const;

export const reviseVerb = defineVerb({
  name: "forecast revise",
  summary: "Show a v2 for a script that changed before publishing; with --yes, add it below the sealed v1",
  reach: "writes",
  confirms: true,
  args: PREDICTION_ARGUMENT,
  options: { ...FORECAST_FLAGS, ...FINAL_SCRIPT_FLAG },
  examples: [
    "onrecord forecast revise knife-care --odds 10,40,35,12,3 --reason 'The new opening shows the rust' --yes",
  ],
  async run(input, context) {
    const { project, prediction, track } = await openPrediction(context, input.prediction);
    const { workspace, today } = project.catalog;
    const { path, metric, traits, edges, stage } = prediction;
    if (isOut(prediction)) {
      const fix = `To add a remark, run \`onrecord amend ${shellWord(path)} --note TEXT\`.`;
      throw new Refusal("already-published", `${path} is published, so a new version would not be blind.`, fix);
    }
    const script = await scriptNow(prediction, input.script, context);
    const statement = stateForecast(
      project,
      { track: { ...track, metric }, script, traits, title: prediction.title, edges },
      input,
      context,
    );
    const [version, changed] = [prediction.version + 1, changeFrom(workspace.root, prediction, script.text)];
    await change(workspace, (tx) => {
      tx.edit(path, (text) =>
        withRevision(path, text, formatRevision(version, statement, today, changed, languageOfRecord(text))),
      );
      if (stage === "shot" && input.script) tx.write(prediction.finalScript, `${script.text}\n`);
    });
    const shown = blocks(`# ${prediction.title}, v${version}`, explain(statement));
    return {
      path,
      data: { version, changed_percent: changed, ...forecastFields(statement, today) },
      text: blocks(shown, `Added to ${path}.`),
      preview: blocks(shown, "Once it is added, it cannot be changed."),
      findings: secondOpinionFindings(statement.scoring),
    };
  },
});

export async function scriptNow(
  prediction: Prediction,
  given: string | undefined,
  context: VerbContext,
): Promise<Script> {
  const { root } = await context.workspace();
  const script = given === undefined ? presentScript(root, prediction) : await readScript(given, context);
  if (script) return script;
  const message = `The script of ${prediction.path} is not in the workspace${prediction.script ? ` at ${prediction.script}` : ""}.`;
  throw new UsageError("script-lost", message, "Name it with --script FILE.");
}

/** Below every earlier version, and above the retrospective where that is last. */
function withRevision(path: string, text: string, revision: string): string {
  const cuts = parseRecord(path, text).headings.filter(({ level }) => level === 2);
  const lastRevision = cuts.findLastIndex(({ title }) => RETROSPECTIVE.revision.test(title));
  const retro = cuts.slice(lastRevision + 1).find(({ title }) => RETROSPECTIVE.heading.test(title));
  return insertBlock(text, retro?.start ?? text.length, inLanguage(languageOfRecord(text), revision));
}
