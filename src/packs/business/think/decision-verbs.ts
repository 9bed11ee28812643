import { localDate } from "../../../base/dates.ts";
import { Refusal } from "../../../base/errors.ts";
import { setFields } from "../../../base/markdown/edit-fields.ts";
import { lines, shellWord } from "../../../base/text/words.ts";
import { LANGUAGE_OPTION, languageOf } from "../../../pack-api/language.ts";
import { relatedRecords } from "../../../pack-api/recall/related.ts";
import { bullets, formatBody, prompt } from "../../../pack-api/template.ts";
import { prose, SLUG_OPTION, slugFor } from "../../../pack-api/verbs/inputs.ts";
import { defineVerb, recordArgument } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { createRecord } from "../../../records/change/create-record.ts";
import { transition } from "../../../records/change/transition.ts";
import { addLink } from "../../../records/links/add-link.ts";
import { parseRecord } from "../../../records/parse-record.ts";
import { formatParts, partsAbout } from "../core/read-core.ts";
import { DECISION } from "../kinds.ts";
import { createLinked } from "../records/create.ts";
import { filesNamed, LINK_OPTION } from "../records/linking.ts";
import { fillSection, setSection, writtenUnder } from "../records/sections.ts";
import { fingerprints, pathsMeant } from "./changed-files.ts";
import { filesNamedIn, WHAT_CHANGES } from "./inspect.ts";
import { REVISIT_OPTIONS, revisitFields } from "./revisit-verb.ts";
import { describeValues, givenValues, recordValues, VALUE_OPTIONS } from "./values.ts";

const DECISION_ARGUMENT = { decision: recordArgument("decision") };
const CONTENT_OPTIONS = {
  choice: { about: "What is chosen, and why", value: "TEXT" },
  change: { about: 'A core file and what it will say, or "None"', value: "TEXT", type: "line", many: true },
  ...VALUE_OPTIONS,
  ...REVISIT_OPTIONS,
} as const;

const CHOICE = /^(the )?decision$/i;

/** Replaces the proposed choice, and keeps the reasons for any earlier rejection. */
function setChoice(text: string, choice: string | undefined): string {
  const rejections = writtenUnder(parseRecord("", text), CHOICE).match(/^Rejected on \d{4}-\d\d-\d\d: .*/gm) ?? [];
  return setSection(text, "Decision", CHOICE, choice && [choice, ...rejections].join("\n\n"));
}

export const decisionNewVerb = defineVerb({
  name: "decision new",
  summary: "Propose a decision, with its options and the core files that it would change",
  reach: "writes",
  args: { title: { about: "The choice, in a few words", type: "line" } },
  options: {
    situation: { about: "What forces a choice now", value: "TEXT" },
    option: { about: "An option, with what speaks for and against it", value: "TEXT", type: "line", many: true },
    ...CONTENT_OPTIONS,
    link: LINK_OPTION,
    slug: SLUG_OPTION,
    language: LANGUAGE_OPTION,
  },
  examples: [
    'onrecord decision new "Sell by the year" --link research/2026-03-01-rival-prices-web.md --change "core/offer.md gets a yearly price"',
  ],
  async run({ title, ...input }, context) {
    const parts = { date: localDate(context.now()), slug: slugFor(title, input.slug) };
    const links = await filesNamed(context, input.link);
    const body = formatBody(
      title,
      [
        ["Situation", prose(input.situation) ?? prompt("What forces a choice now, and what limits it?")],
        [
          "Options",
          bullets(input.option) ?? prompt("Each option, doing nothing included, with its gain and its cost."),
        ],
        ["Decision", prose(input.choice) ?? prompt("What is chosen, why, and what would make you reverse it?")],
        ["What Changes", bullets(input.change) ?? prompt("Each core file by its path, and what it will say. Or None.")],
      ],
      input.language ?? languageOf(title, input.situation, input.option, input.choice),
    );
    const revisit = revisitFields(await context.catalog(), links, input);
    const record = { fields: { date: parts.date, retires: givenValues(input), ...revisit }, body };
    const { related, aside } = await relatedRecords(context, title, input.choice, input.situation);
    const path = await createLinked(context, links, (tx) => createRecord(tx, DECISION, parts, record));
    const text = `Proposed ${path}.\nOnce it is decided: onrecord decision accept ${shellWord(path)} --choice WHY --change 'PATH WILL SAY THIS'`;
    return { path, text, aside, data: { related } };
  },
});

export const decisionAcceptVerb = defineVerb({
  name: "decision accept",
  summary: "Accept a decision, once it says what changes",
  reach: "writes",
  args: DECISION_ARGUMENT,
  options: {
    ...CONTENT_OPTIONS,
    supersedes: {
      ...recordArgument("decision", { accepts: "any" }),
      about: "A decision that it replaces",
      value: "DECISION",
      many: true,
    },
  },
  examples: [
    'onrecord decision accept sell-by-the-year --choice "Ten months\' price for a year, as most rivals have it"',
  ],
  async run({ decision: { path }, choice, change: changes, supersedes, ...values }, context) {
    const catalog = await context.catalog();
    const named = [...supersedes.map((old) => old.path), ...catalog.targetsOf(path, ["supersedes"])];
    const superseded = [...new Set(named)].filter((old) => old !== path && catalog.get(old)?.kind === "decision");
    const { result } = await change(catalog.workspace, (tx) => {
      transition(tx, path, "accepted", { fields: { decided: catalog.today, ...revisitFields(catalog, path, values) } });
      tx.edit(path, (text) =>
        setSection(setChoice(text, prose(choice)), "What Changes", WHAT_CHANGES, bullets(changes)),
      );
      const written = writtenUnder(parseRecord(path, tx.read(path) ?? ""), WHAT_CHANGES);
      if (!written) {
        const fix =
          'Name each core file and what it will say: --change "core/offer.md gets a yearly price", or --change None.';
        throw new Refusal("no-changes", `${path} has nothing under \`## What Changes\`.`, fix);
      }
      const awaits = fingerprints(catalog, filesNamedIn(written));
      const names = Object.keys(awaits);
      tx.edit(path, (text) => setFields(text, { awaits: names.length > 0 ? awaits : undefined }));
      for (const old of superseded) {
        addLink(tx, path, "supersedes", old);
        if (catalog.get(old)?.status !== "superseded")
          transition(tx, old, "superseded", { fields: { awaits: undefined } });
      }
      return { files: names, written, retires: recordValues(tx, path, values) };
    });
    const { files, written, retires } = result;
    const paths = files.flatMap((name) => pathsMeant(catalog, name));
    const parts = partsAbout(catalog.workspace.root, paths, [written, ...retires.map(({ old }) => old)].join(" "));
    const next =
      files.length > 0 &&
      `Change ${files.join(", ")} with \`onrecord core update\`, then: onrecord decision codify ${shellWord(path)}`;
    return {
      path,
      text: lines(
        `Accepted ${path}.`,
        describeValues(retires),
        next,
        parts.length > 0 && `\nAs they stand:\n\n${formatParts(parts)}`,
      ),
      data: { status: "accepted", files, superseded, retires },
    };
  },
});

export const decisionRejectVerb = defineVerb({
  name: "decision reject",
  alias: "close",
  summary: "Turn a decision down, and keep the reason",
  reach: "writes",
  args: DECISION_ARGUMENT,
  options: { reason: { about: "Why", value: "TEXT", type: "line", required: true } },
  examples: ['onrecord decision reject sell-by-the-year --reason "We cannot promise a year of classes yet"'],
  async run({ decision: { path }, reason }, context) {
    const today = localDate(context.now());
    await change(await context.workspace(), (tx) => {
      transition(tx, path, "rejected", { fields: { decided: today, awaits: undefined } });
      tx.edit(path, (text) => fillSection(text, "## Decision", `Rejected on ${today}: ${reason}`));
    });
    return { path, text: `Rejected ${path}.`, data: { status: "rejected" } };
  },
});
