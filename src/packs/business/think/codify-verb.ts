import { Refusal } from "../../../base/errors.ts";
import type { Finding } from "../../../base/findings.ts";
import { isMapping } from "../../../base/markdown/parse-yaml.ts";
import { lines, plural } from "../../../base/text/words.ts";
import { valueKey } from "../../../copy/old-values.ts";
import { offersIn, retiredValues } from "../../../pack-api/retired/retired-values.ts";
import { defineVerb, recordArgument } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { transition } from "../../../records/change/transition.ts";
import { parseRecord } from "../../../records/parse-record.ts";
import { writtenUnder } from "../records/sections.ts";
import { fingerprints, untouched } from "./changed-files.ts";
import { filesNamedIn, WHAT_CHANGES } from "./inspect.ts";
import { findStillStating, isCoreFile } from "./still-stated.ts";
import { describeValues, recordValues, VALUE_OPTIONS } from "./values.ts";

export const decisionCodifyVerb = defineVerb({
  name: "decision codify",
  summary: "Mark an accepted decision as codified once the core files say it, and list what still has an old value",
  reach: "writes",
  args: { decision: recordArgument("decision") },
  options: { asIs: { about: "The core files are right as they are" }, ...VALUE_OPTIONS },
  examples: [
    "onrecord decision codify sell-by-the-year",
    "onrecord decision codify raise-the-price --old '$27' --new '$37'",
  ],
  async run({ decision: { path, status }, asIs, ...input }, context) {
    const catalog = await context.catalog();
    const { result } = await change(catalog.workspace, (tx) => {
      const record = parseRecord(path, tx.read(path) ?? "");
      const retires = recordValues(tx, path, input);
      // A codified decision can still be given its values, or be asked what is left.
      const isRepeat = status === "codified" && retires.length + input.old.length > 0;
      if (!isRepeat) transition(tx, path, "codified", { fields: { codified: catalog.today, awaits: undefined } });
      const names = filesNamedIn(writtenUnder(record, WHAT_CHANGES));
      const now = fingerprints(catalog, names);
      const inForce = retiredValues(catalog);
      const isSaved = input.old.length === 0 && record.fields.retires !== undefined;
      const retired = isSaved
        ? inForce.filter(({ old }) => retires.some((value) => valueKey(value.old) === valueKey(old)))
        : retires.map((value) => ({ ...value, decision: path, offers: offersIn(names) }));
      const left = findStillStating(catalog, retired).map(
        (found): Finding => ({ ...found, severity: isCoreFile(found.path) && !asIs ? "error" : "warning" }),
      );
      if (!isRepeat && !asIs)
        requireReached(untouched(now, isMapping(record.fields.awaits) ? record.fields.awaits : {}), left);
      return { files: Object.keys(now), retires, left, isRepeat };
    });
    const { files, retires, left, isRepeat } = result;
    const done = isRepeat ? `${path} is codified.` : `Codified ${path}.`;
    const rest = left.length > 0 && `An old value is still stated in ${describePlaces(left)}.`;
    return {
      path,
      text: lines(done, describeValues(retires), rest),
      data: { status: "codified", files, retires },
      findings: left,
    };
  },
});

function requireReached(waiting: readonly string[], left: Finding[]): void {
  if (waiting.length > 0) {
    const fix = "Make the changes first, with `onrecord core update`. If the files said it already, add --as-is.";
    throw new Refusal("not-codified", `The decision has not reached ${waiting.join(", ")}.`, fix, left);
  }
  const inCore = left.filter(({ severity }) => severity === "error");
  if (inCore.length === 0) return;
  const fix = "Change each one. If they mean something else, add --as-is.";
  throw new Refusal(
    "not-codified",
    `The core files still state an old value, in ${describePlaces(inCore)}.`,
    fix,
    left,
  );
}

function describePlaces(found: readonly Finding[]): string {
  return `${plural(found.length, "place")} in ${plural(new Set(found.map(({ path }) => path)).size, "file")}`;
}
