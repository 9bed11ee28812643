import { UsageError } from "../../../base/errors.ts";
import { listSome } from "../../../base/text/words.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { adoptRecords } from "../../../records/seals/adopt.ts";
import { sealDraft } from "../../../records/seals/seal-draft.ts";
import { sealablePath } from "../sealable-path.ts";

export const sealVerb = defineVerb({
  name: "seal",
  summary: "Seal a draft for good",
  reach: "writes",
  args: { paths: { about: "The records, by path or title", optional: true, many: true } },
  options: { all: { about: "Seal every new record that is not a draft, and what was added to the others" } },
  examples: ["onrecord seal bets/2026-03-02-annual-plan.md", "onrecord seal --all"],
  async run({ paths, all }, context) {
    if (paths.length === 0 && !all) throw new UsageError("usage", "No record was named.", "Give its path, or --all.");
    const workspace = await context.workspace();
    const named = await Promise.all(paths.map((given) => sealablePath(given, context)));
    const { result: drafts } = await change(workspace, (tx) => named.filter((path) => sealDraft(tx, path)));
    const adopted = all ? await adoptRecords(await context.catalog()) : [];
    const sealed = [...new Set([...drafts, ...adopted])];
    return {
      preview: sealed.length > 0 ? `This would seal ${listSome(sealed, 10)}.` : "The seals are up to date.",
      data: { sealed },
      text: sealed.length > 0 ? `Sealed ${listSome(sealed, 10)}.` : "The seals are up to date.",
    };
  },
});
