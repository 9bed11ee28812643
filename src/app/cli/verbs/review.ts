import { UsageError } from "../../../base/errors.ts";
import { languageOf, titleIn } from "../../../pack-api/language.ts";
import { prose } from "../../../pack-api/verbs/inputs.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { LOG } from "../../../packs/business/kinds.ts";
import { createNumbered } from "../../../packs/business/records/create.ts";
import { change } from "../../../records/change/change.ts";
import { formatReview, groupHappenings, summariseReview } from "../../review/format-review.ts";
import { gatherReview } from "../../review/gather-review.ts";

const LINES_SHOWN = 8;

export const reviewVerb = defineVerb({
  name: "review",
  summary: "Show what was decided, won, lost, published and learned since the last review, and what is due",
  reach: "reads",
  options: {
    since: {
      about: "The first day. By default, that of the last saved review, or a week ago",
      value: "DAY",
      type: "past-date",
    },
    all: { about: `List everything, not only ${LINES_SHOWN} lines under each heading` },
    save: { about: "Write a short entry in log/, from which the next review starts", reach: "writes" },
    next: { about: "With --save, the one thing to do next", value: "TEXT", type: "line" },
    note: { about: "With --save, what you make of it", value: "TEXT" },
  },
  examples: [
    "onrecord review",
    "onrecord review --since today",
    'onrecord review --save --next "Call three members who left"',
  ],
  async run({ since: from, all, save, next, note }, context) {
    if (!save && (next || note))
      throw new UsageError("usage", "--next and --note go into a saved review.", "Add --save.");
    const catalog = await context.catalog();
    if (from && from > catalog.today)
      throw new UsageError("future-date", `${from} has not come yet.`, "Give today or an earlier day.");
    const review = await gatherReview(catalog, context.packs, from);
    const { since, until, last, odds, due, actions } = review;
    const data = {
      ...{ since, until, last_review: last ? { path: last.path, on: last.on, next: last.next } : null },
      ...Object.fromEntries(groupHappenings(review)),
      ...{ odds, due, actions },
    };
    if (!save) return { data, text: formatReview(review, all ? Infinity : LINES_SHOWN) };

    const language = languageOf(next, note);
    const period = since === until ? until : `${since} ${language === "en" ? "to" : "–"} ${until}`;
    const title = `# ${titleIn(language, "Review of {}", period)}`;
    const body = [title, summariseReview(review), prose(note), next && `Next: ${next}`].filter(Boolean).join("\n\n");
    const fields = { type: "review", date: until, since, next, covered: review.covered.join(" ") || undefined };
    const saved = await change(catalog.workspace, (tx) => createNumbered(tx, LOG, until, "review", { fields, body }));
    return { path: saved.result, data, text: `Saved ${saved.result}. The next review starts from here.` };
  },
});
