import { lines } from "../../base/text/words.ts";
import type { VerbContext } from "../../pack-api/verbs/context.ts";
import type { VerbResult } from "../../pack-api/verbs/verb.ts";
import type { FileChange } from "../../records/change/change-log.ts";
import { formatPlan, planOf } from "../../records/change/describe-change.ts";
import { STATE_FOLDER } from "../../records/state-folder.ts";

interface Outcome {
  path?: string;
  /** Said once it is written. */
  done: string;
  /** For a change that overwrites: the version that its preview was made from. */
  base?: string;
  data?: object;
}

/** A change to a guideline shows its diff when it is written too, and is not `applied` if no file changed. */
export function describeChange(files: readonly FileChange[], context: VerbContext, outcome: Outcome) {
  const { path, done, base, data } = outcome;
  const plan = planOf(files.filter((file) => !file.path.startsWith(`${STATE_FOLDER}/`)));
  const diff = plan.length > 0 && `${formatPlan(plan)}\n`;
  return {
    path,
    data: { applied: !context.isPreview && plan.length > 0, ...data, base, plan },
    text: diff ? lines(diff, done) : "Nothing to change.",
    confirmWith: base && `--base ${base}`,
  } satisfies VerbResult;
}
