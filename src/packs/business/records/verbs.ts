import { localDate } from "../../../base/dates.ts";
import { UsageError } from "../../../base/errors.ts";
import { isHostFile } from "../../../base/files/host-files.ts";
import { prose, SLUG_OPTION, slugFor } from "../../../pack-api/verbs/inputs.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { LOG } from "../kinds.ts";
import { createLinked, createNumbered, TITLE_ARGUMENT } from "./create.ts";
import { fileNamed, filesNamed, LINK_OPTION, linkAll } from "./linking.ts";

export const logNewVerb = defineVerb({
  name: "log new",
  summary: "Note something that happened. It becomes an outcome of each bet and push that it is linked to",
  reach: "writes",
  args: { title: TITLE_ARGUMENT },
  options: {
    note: { about: "What happened, with the figures and where they came from", value: "TEXT" },
    date: { about: "The day, if it was before today", value: "DAY", type: "past-date" },
    link: LINK_OPTION,
    slug: SLUG_OPTION,
  },
  examples: [
    'onrecord log new "Annual plan results" --note "23 sign-ups, from the billing export" --link bets/2026-03-02-annual-plan.md',
  ],
  async run({ title, note, slug, ...input }, context) {
    const today = localDate(context.now());
    const { date = today } = input;
    if (date > today) throw new UsageError("future-date", `${date} has not come yet.`, "Log it once it has happened.");
    const record = { fields: { date }, body: `# ${title}\n\n${prose(note) ?? ""}` };
    const links = await filesNamed(context, input.link);
    const path = await createLinked(context, links, (tx) =>
      createNumbered(tx, LOG, date, slugFor(title, slug), record),
    );
    return { path, text: `Logged ${path}.`, data: { date, links } };
  },
});

export const linkVerb = defineVerb({
  name: "link",
  summary: "Link records to each other: both sides, and their Related links",
  reach: "writes",
  args: { record: { about: "A Markdown file" }, targets: { about: "The files to link it to", many: true } },
  examples: ["onrecord link decisions/2026-03-02-sell-by-the-year.md research/2026-03-01-rival-prices-web.md"],
  async run({ record, targets }, context) {
    const path = await fileNamed(context, record);
    if (!path.endsWith(".md")) throw new UsageError("usage", `${path} is not Markdown.`, "Name the record first.");
    // Only its whole path raises a prompt.
    if (isHostFile(path) && path !== (await context.workspacePath(record)))
      throw new UsageError("host-file", `${path} holds an agent's instructions.`, "To change it, give its whole path.");
    const links = await filesNamed(context, targets);
    await change(await context.workspace(), (tx) => linkAll(tx, path, links));
    return { path, text: `${path} is linked to ${links.join(", ")}.`, data: { links } };
  },
});
