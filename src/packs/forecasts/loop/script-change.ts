import { distance } from "fastest-levenshtein";
import { KnownError } from "../../../base/errors.ts";
import type { Finding } from "../../../base/findings.ts";
import { shortHash } from "../../../base/text/hash.ts";
import { parseRecord } from "../../../records/parse-record.ts";
import { readWorkspaceText } from "../../../records/read-record.ts";
import { keptScript, presentScript } from "../blind/script.ts";
import type { Prediction } from "../predictions/list.ts";

/** From this share of changed characters on, the prediction is about another script. */
export const REVISE_AT = 30;

const words = (text: string): string => text.replace(/[\s#*_`>|~-]/g, "");

/** How much of the predicted script differs in this text, in whole percent. Undefined when it was not kept. */
export function changeFrom(root: string, prediction: Prediction, text: string): number | undefined {
  const predicted = keptScript(root, prediction) ?? unchangedDraft(root, prediction);
  if (predicted === undefined) return undefined;
  const [before, after] = [words(predicted), words(text)];
  return before === after ? 0 : Math.floor((100 * distance(before, after)) / Math.max(before.length, after.length));
}

/** Warns when what goes out is not what was predicted. A draft that cannot be read any more stops nothing. */
export function scriptDrift(root: string, prediction: Prediction): Finding[] {
  try {
    const script = presentScript(root, prediction);
    const changed = script && changeFrom(root, prediction, script.text);
    if (changed === undefined || changed < REVISE_AT) return [];
    const message = `${changed}% of ${script?.source} differs from what was predicted, and no v2 was made.`;
    const fix =
      "Bear that in mind at the retro. Next time, seal a v2 with `onrecord forecast revise` before publishing.";
    return [{ severity: "warning", code: "script-changed", path: prediction.path, message, fix }];
  } catch (error) {
    if (error instanceof KnownError) return [];
    throw error;
  }
}

/** cheat-on-content keeps only a hash, of the whole file with whichever line ends it had. */
function unchangedDraft(root: string, { script, scriptHash }: Prediction): string | undefined {
  const text = script === undefined ? undefined : readWorkspaceText(root, script);
  if (script === undefined || text === undefined) return undefined;
  const isSame = [text, text.replaceAll("\n", "\r\n")].some((form) => shortHash(form) === scriptHash);
  return isSame ? parseRecord(script, text).body : undefined;
}
