import { Refusal } from "../../../base/errors.ts";
import { lines, plural, shellWord } from "../../../base/text/words.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { openPrediction, openProject, PREDICTION_ARGUMENT } from "../open-project.ts";
import { isOut } from "../predictions/list.ts";
import { bufferOf } from "./buffer.ts";
import { FINAL_SCRIPT_FLAG, scriptNow } from "./revise-verb.ts";
import { changeFrom, REVISE_AT } from "./script-change.ts";

export const shootVerb = defineVerb({
  name: "forecast shoot",
  summary: "Keep the script as filmed or finally worded, add the post to the buffer, and say whether it needs a v2",
  reach: "writes",
  args: PREDICTION_ARGUMENT,
  options: FINAL_SCRIPT_FLAG,
  examples: ["onrecord forecast shoot knife-care", "onrecord forecast shoot knife-care --script transcript.txt"],
  async run(input, context) {
    const { project, prediction } = await openPrediction(context, input.prediction);
    const { workspace } = project.catalog;
    const { path } = prediction;
    if (isOut(prediction)) {
      const fix = "`onrecord forecast list` shows its next step.";
      throw new Refusal("already-published", `${path} is already published.`, fix);
    }
    const script = await scriptNow(prediction, input.script, context);
    const changed = changeFrom(workspace.root, prediction, script.text);
    const final = prediction.finalScript;
    if (script.source !== final) await change(workspace, (tx) => tx.write(final, `${script.text}\n`));
    const needsRevision = changed !== undefined && changed >= REVISE_AT;
    const comparison = lines(
      changed === undefined
        ? "The text that was predicted is gone, so the change cannot be measured."
        : `${changed}% of it differs from what was predicted.`,
      needsRevision
        ? `That calls for a v2 before it is out: \`onrecord forecast revise ${shellWord(path)} --reason TEXT\`.`
        : `When it is out: \`onrecord forecast publish ${shellWord(path)} --url LINK\`.`,
    );
    const buffer = bufferOf(await openProject(context));
    return {
      data: { path, script: final, changed_percent: changed, needs_revision: needsRevision, buffer },
      text: lines(`Kept the final script in ${final}. The buffer has ${plural(buffer.ready, "post")}.`, comparison),
      preview: lines(`This would keep the final script in ${final}.`, comparison),
    };
  },
});
