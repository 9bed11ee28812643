import { localDate } from "../../../base/dates.ts";
import { Refusal } from "../../../base/errors.ts";
import { type Finding, hasErrors } from "../../../base/findings.ts";
import { setFields } from "../../../base/markdown/edit-fields.ts";
import { oneLine, shellWord, slugify } from "../../../base/text/words.ts";
import { givenText } from "../../../pack-api/given-text.ts";
import { LANGUAGE_OPTION, languageOf } from "../../../pack-api/language.ts";
import { bullets, formatBody, prompt, type Section } from "../../../pack-api/template.ts";
import { prose, SLUG_OPTION, slugFor } from "../../../pack-api/verbs/inputs.ts";
import { defineVerb, recordArgument, type VerbInput } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { createRecord } from "../../../records/change/create-record.ts";
import type { Transaction } from "../../../records/change/transaction.ts";
import { transition } from "../../../records/change/transition.ts";
import { parseRecord } from "../../../records/parse-record.ts";
import { RESEARCH } from "../kinds.ts";
import { filesNamed, LINK_OPTION, linkAll } from "../records/linking.ts";
import { setSection } from "../records/sections.ts";
import { checkSynthesis, hasBlankSection, SYNTHESIS } from "./synthesis.ts";

const RESEARCH_ARGUMENT = { research: recordArgument("research") };

const SYNTHESIS_OPTIONS = {
  summary: { about: "The answer in one sentence. This and the next five replace their section", value: "TEXT" },
  finding: { about: "A key finding, with its source", value: "TEXT", type: "line", many: true },
  implication: { about: "What should change in a core file", value: "TEXT", type: "line", many: true },
  openQuestion: { about: "What is still unknown", value: "TEXT", type: "line", many: true },
  consulted: { about: "An address, a file or a person, with the day", value: "TEXT", type: "line", many: true },
  notes: { about: "A file of excerpts and workings to keep, or - for standard input", value: "FILE" },
} as const;

type Synthesis = VerbInput<Record<never, never>, typeof SYNTHESIS_OPTIONS>;

/** Writes what was given, and gives what still keeps the file from being complete. */
function writeSynthesis(tx: Transaction, path: string, input: Synthesis, notes: string | undefined): Finding[] {
  const given = [
    [SYNTHESIS.summary, prose(input.summary)],
    [SYNTHESIS.findings, bullets(input.finding)],
    [SYNTHESIS.implications, bullets(input.implication)],
    [SYNTHESIS.questions, bullets(input.openQuestion)],
    [{ heading: "Sources", pattern: /^sources$/i }, bullets(input.consulted)],
    [{ heading: "Notes", pattern: /^notes$/i }, prose(notes)],
  ] as const;
  for (const [{ heading, pattern }, content] of given)
    tx.edit(path, (text) => setSection(text, heading, pattern, content));
  return checkSynthesis(parseRecord(path, tx.read(path) ?? ""));
}

const describeComplete = (path: string): string =>
  `${path} is complete.\nTo decide on it: onrecord decision new TITLE --link ${shellWord(path)}`;

export const researchNewVerb = defineVerb({
  name: "research new",
  summary: "Start a research file: one question, put to one source. Given its synthesis, it is complete at once",
  reach: "writes",
  args: { topic: { about: "What it is about, in a few words", type: "line" } },
  options: {
    source: { about: "Where it comes from, such as web, interviews or yt-mining", value: "NAME" },
    question: { about: "What you need to know, and for which choice", value: "TEXT" },
    ...SYNTHESIS_OPTIONS,
    link: LINK_OPTION,
    slug: SLUG_OPTION,
    language: LANGUAGE_OPTION,
  },
  examples: ['onrecord research new "Rival prices" --source web --question "What discount do rivals give for a year?"'],
  async run({ topic, ...input }, context) {
    const date = localDate(context.now());
    const source = oneLine(input.source ?? "");
    const parts = { date, slug: slugFor(topic, input.slug), source: slugify(source, 3) };
    const links = await filesNamed(context, input.link);
    const notes = await givenText({ file: input.notes }, context);
    const sections: Section[] = [
      ["Question", prose(input.question) ?? prompt("What do you need to know, and which choice waits on it?")],
      ...Object.values(SYNTHESIS).map(({ heading, asks }): Section => [heading, prompt(asks)]),
      ["Sources", prompt("Each address, file or person, with the day you consulted it.")],
    ];
    const language = input.language ?? languageOf(topic, input.question, input.summary, input.implication);
    const record = { fields: { date, topic, source }, body: formatBody(topic, sections, language) };
    const { result } = await change(await context.workspace(), (tx) => {
      const path = createRecord(tx, RESEARCH, parts, record);
      const lacking = writeSynthesis(tx, path, input, notes);
      if (!hasErrors(lacking)) transition(tx, path, "complete", { fields: { finished: date } });
      linkAll(tx, path, links);
      return { path, lacking };
    });
    const { path, lacking } = result;
    if (!hasErrors(lacking)) return { path, text: describeComplete(path), data: { status: "complete" } };
    // What was given is kept as a draft, so that only the faulty part has to be given again.
    const findings = input.summary === undefined ? undefined : lacking;
    const text = `Started ${path}.\n${findings ? "It is a draft. Give only the part named below again" : "With its synthesis written"}: onrecord research finish ${shellWord(path)}`;
    return { path, text, findings, data: { status: "draft" } };
  },
});

export const researchFinishVerb = defineVerb({
  name: "research finish",
  summary: "Check that a research file has its synthesis, and mark it complete",
  reach: "writes",
  args: RESEARCH_ARGUMENT,
  options: SYNTHESIS_OPTIONS,
  examples: [
    "onrecord research finish rival-prices",
    'onrecord research finish rival-prices --summary "Most rivals give two months free" --finding "4 of 6 sell by the year" --implication "Add a yearly price to core/offer.md" --open-question None',
  ],
  async run({ research: { path, status }, ...input }, context) {
    const notes = await givenText({ file: input.notes }, context);
    const { result: findings } = await change(await context.workspace(), (tx) => {
      const found = writeSynthesis(tx, path, input, notes);
      const fix = "The file is as it was. Correct these, and run it again.";
      if (hasErrors(found)) throw new Refusal("no-synthesis", `${path} is not complete.`, fix, found);
      // The day is kept, so that `review` tells of research in the week when it gave its answer.
      const fields = status === "complete" ? {} : { finished: localDate(context.now()) };
      if (status !== "codified") transition(tx, path, "complete", { fields });
      return found;
    });
    return { path, text: describeComplete(path), findings };
  },
});

export const researchReviewVerb = defineVerb({
  name: "research review",
  summary: "Say whether older research still holds",
  reach: "writes",
  args: { ...RESEARCH_ARGUMENT, verdict: { about: "What you found on rereading it", choices: ["current", "stale"] } },
  examples: ["onrecord research review rival-prices current", "onrecord research review rival-prices stale"],
  async run({ research: { path, status }, verdict }, context) {
    const today = localDate(context.now());
    await change(await context.workspace(), (tx) => {
      if (verdict === "current") tx.edit(path, (text) => setFields(text, { reviewed: today }));
      if (verdict === "stale" && status !== "stale") transition(tx, path, "stale");
      if (verdict === "current" && status === "stale") {
        transition(tx, path, hasBlankSection(parseRecord(path, tx.read(path) ?? "")) ? "draft" : "complete");
      }
    });
    return { path, text: `${path} is ${verdict} as of ${today}.`, data: { verdict } };
  },
});
