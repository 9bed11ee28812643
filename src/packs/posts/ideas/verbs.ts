import { localDateTime } from "../../../base/dates.ts";
import { Refusal } from "../../../base/errors.ts";
import { stemOf } from "../../../base/files/paths.ts";
import { setFields } from "../../../base/markdown/edit-fields.ts";
import { asProse } from "../../../base/markdown/quote.ts";
import { replaceSection } from "../../../base/markdown/sections.ts";
import { listSome } from "../../../base/text/words.ts";
import { untracedNumbers } from "../../../copy/matching.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { transition } from "../../../records/change/transition.ts";
import { IDEA, PLATFORMS } from "../kinds.ts";
import { givenText, TEXT_FILE, TEXT_OPTION } from "../library/input.ts";
import { libraryRecord, openLibrary } from "../library/library.ts";
import { platformOf, titleOf } from "../library/naming.ts";
import { rawSourceSection } from "../library/verbatim.ts";
import { createWithFreeId, datedId } from "../library/write.ts";
import { ideaProgress } from "../progress.ts";
import { readOrigin } from "./from-file.ts";
import { BRIEF, fingerprintOf, type RawFacts, rawSourceOf } from "./idea.ts";

export const newVerb = defineVerb({
  name: "post new",
  summary: "Capture an idea, and seal its words exactly as they came",
  reach: "writes",
  args: { file: TEXT_FILE },
  options: {
    text: TEXT_OPTION,
    from: {
      about: "A script or record whose words become the idea's evidence, after any text of your own",
      value: "FILE",
    },
    title: { about: "A few words for lists; by default, its first", value: "TEXT" },
    source: { about: "Where it came from, such as a voice note", value: "TEXT" },
    tag: { about: "A topic", value: "TAG", many: true },
    platform: { about: "Where it is meant for; linkedin by default", value: "NAME", choices: PLATFORMS },
  },
  examples: [
    'onrecord post new voice-note.txt --title "Dropping the discount" --tag pricing',
    'onrecord post new --text "We closed on Mondays and sold more bread"',
    "onrecord post new --from bets/2026-03-02-closed-mondays.md",
  ],
  async run({ from, tag, platform = "linkedin", ...input }, context) {
    const origin = from === undefined ? undefined : await readOrigin(from, context);
    const own =
      origin && input.file === undefined && input.text === undefined ? undefined : await givenText(input, context);
    const raw = [own, origin?.text].filter((text) => text !== undefined).join("\n\n");
    const source = input.source ?? origin?.path;
    const library = await openLibrary(context);
    const title = input.title?.trim() || (own === undefined && origin?.title) || titleOf(raw);
    const fingerprint = fingerprintOf(raw);
    const same = library
      .all<RawFacts>(IDEA)
      .find(({ path, facts }) => platformOf(path) === platform && facts.fingerprint === fingerprint);
    if (same) {
      const data = { id: stemOf(same.path), path: library.displayPath(same.path), created: false };
      const stage = ideaProgress(library.catalog).find(({ path }) => path === same.path)?.stage;
      const text = `These words are already captured, as ${data.id}. Its stage is ${stage}.`;
      return { data, text, preview: text };
    }
    const now = localDateTime(context.now());
    const id = datedId("idea", context.now(), title);
    const fields = { id, type: "idea", title, source, tags: tag, created_at: now, updated_at: now };
    const body = `${BRIEF}\n\n${rawSourceSection(raw)}`;
    const { result } = await change(library.workspace, (tx) =>
      createWithFreeId(tx, IDEA, { platform }, { fields, body }),
    );
    const data = { id: result.id, path: library.displayPath(result.path), created: !context.isPreview };
    return { path: result.path, data, text: `Captured and sealed ${data.id}, in ${data.path}.\n${nextFor(data.id)}` };
  },
});

const nextFor = (id: string): string =>
  `To make a post of it, bring posts on the topic: onrecord post research ${id} -`;

export const briefVerb = defineVerb({
  name: "post brief",
  summary: "Set an idea's brief: its point in a few lines, with no number that the idea lacks",
  reach: "writes",
  args: { idea: libraryRecord(IDEA), file: TEXT_FILE },
  options: { text: TEXT_OPTION },
  examples: ['onrecord post brief dropping-the-discount --text "The discount drew people who never came back."'],
  async run({ idea: { path }, ...input }, context) {
    const brief = await givenText(input, context);
    const library = await openLibrary(context);
    const added = untracedNumbers(brief, rawSourceOf(library.read(path)));
    if (added.length > 0) {
      const fix = "Take it out. If the user said it, save it with `onrecord post remember proof --text TEXT`.";
      throw new Refusal("new-claim", `The brief has ${listSome(added)}, which the idea's own words do not.`, fix);
    }
    const updated_at = localDateTime(context.now());
    await change(library.workspace, (tx) =>
      tx.edit(path, (text) => setFields(replaceSection(text, BRIEF, asProse(brief)), { updated_at })),
    );
    const id = stemOf(path);
    return { path, data: { id, path: library.displayPath(path) }, text: `Saved the brief of ${id}.` };
  },
});

export const parkVerb = defineVerb({
  name: "post park",
  alias: "close",
  summary: "Keep an idea and its drafts out of status",
  reach: "writes",
  args: { idea: libraryRecord(IDEA) },
  options: { undo: { about: "Bring it back" } },
  examples: ["onrecord post park dropping-the-discount", "onrecord post park dropping-the-discount --undo"],
  async run({ idea: { path }, undo }, context) {
    const library = await openLibrary(context);
    const status = undo ? "captured" : "parked";
    const updated_at = localDateTime(context.now());
    await change(library.workspace, (tx) => transition(tx, path, status, { fields: { updated_at } }));
    const data = { id: stemOf(path), path: library.displayPath(path), status };
    return { path, data, text: `${data.id} is ${undo ? "back" : "parked"}.` };
  },
});
