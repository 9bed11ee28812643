import { localDate } from "../../../base/dates.ts";
import { UsageError } from "../../../base/errors.ts";
import { lines, oneLine, shellWord } from "../../../base/text/words.ts";
import { LANGUAGE_OPTION, languageOf } from "../../../pack-api/language.ts";
import { relatedRecords } from "../../../pack-api/recall/related.ts";
import { checklist, formatBody, prompt } from "../../../pack-api/template.ts";
import { prose, SLUG_OPTION, slugFor } from "../../../pack-api/verbs/inputs.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { createRecord } from "../../../records/change/create-record.ts";
import { BET } from "../kinds.ts";
import { createLinked, TITLE_ARGUMENT } from "../records/create.ts";
import { filesNamed, LINK_OPTION } from "../records/linking.ts";
import { relativeDay } from "../records/wording.ts";
import { chanceOf } from "./inspect-bet.ts";
import { parseSignal } from "./signals.ts";

export const betNewVerb = defineVerb({
  name: "bet new",
  summary: "Open a bet, and seal its hypothesis, metric, target, deadline and probability",
  reach: "writes",
  args: { title: TITLE_ARGUMENT },
  options: {
    hypothesis: {
      about: "What you will do, for whom, what will follow and why",
      value: "TEXT",
      type: "line",
      required: true,
    },
    metric: { about: "The one thing that is counted", value: "TEXT", type: "line", required: true },
    target: { about: "The value that wins the bet", value: "TEXT", type: "line", required: true },
    deadline: { about: "When it is judged", value: "DAY", type: "coming-date", required: true },
    appetite: { about: "The most time or money that it may take", value: "TEXT" },
    probability: { about: "Your chance of winning, such as 60% or 0.6. It cannot be added later", value: "CHANCE" },
    why: { about: "The problem or opening behind it", value: "TEXT" },
    step: { about: "An action for the work plan", value: "TEXT", type: "line", many: true },
    stopIf: { about: 'A signal to stop, such as "refunds > 3"', value: "TEST", many: true },
    doubleDownIf: { about: "A signal to put in more", value: "TEST", many: true },
    link: LINK_OPTION,
    public: { about: "It may be narrated in public without asking" },
    channel: { about: "Where it plays out or may be told", value: "NAME", many: true },
    tag: { about: "A label of your own", value: "NAME", many: true },
    owner: { about: "Who answers for it", value: "NAME" },
    slug: SLUG_OPTION,
    language: LANGUAGE_OPTION,
    draft: { about: "Leave it open to edits until `onrecord seal`" },
  },
  examples: [
    'onrecord bet new "Annual plan" --hypothesis "If members can pay yearly, 20 will" --metric "annual sign-ups" --target 20 --deadline 4w --appetite "2 weeks" --probability 60%',
  ],
  async run({ title, hypothesis, metric, target, deadline, draft, ...input }, context) {
    const today = localDate(context.now());
    const parts = { date: today, slug: slugFor(title, input.slug) };
    const probability = input.probability === undefined ? undefined : parseChance(input.probability);
    const links = await filesNamed(context, input.link);
    const signals = {
      failure_signals: input.stopIf.map((test) => parseSignal(test, "stop")),
      double_down_signals: input.doubleDownIf.map((test) => parseSignal(test, "double down")),
    };
    const fields = {
      opened: today,
      deadline,
      appetite: oneLine(input.appetite ?? ""),
      hypothesis,
      metric,
      target,
      probability,
      result: "",
      owner: input.owner,
      linked_decisions: [],
      linked_research: [],
      linked_pushes: [],
      linked_outcomes: [],
      public: input.public,
      channels: input.channel,
      tags: input.tag,
      kill_rubric: Object.values(signals).flat().length > 0 ? signals : undefined,
    };
    const body = formatBody(
      title,
      [
        ["Why This Bet", prose(input.why) ?? prompt("What problem or opening makes this worth trying now?")],
        ["Hypothesis", prose(hypothesis) ?? ""],
        ["Work Plan", checklist(input.step) ?? prompt("The next few actions, as a checklist.")],
        ["Evidence Log", `- ${today}: Opened.`],
        ["Result", prompt("`onrecord bet close` fills this in.")],
        ["Narration Notes", prompt("What may be told in public, and what must not be.")],
      ],
      input.language ?? languageOf(title, hypothesis, metric, input.why, input.step),
    );
    const record = { status: draft ? "draft" : undefined, fields, body };
    const { related, aside } = await relatedRecords(context, title, hypothesis);
    const path = await createLinked(context, links, (tx) => createRecord(tx, BET, parts, record));
    const text = lines(
      draft ? `Drafted ${path}.` : `Opened and sealed ${path}.`,
      `Target: ${target} (${metric}) by ${deadline}, ${relativeDay(today, deadline)}.`,
      input.step[0] && `First action: ${input.step[0]}`,
      draft && `Seal it with \`onrecord seal ${shellWord(path)}\`.`,
    );
    const data = { sealed: !draft && !context.isPreview, deadline, metric, target, probability, links, related };
    return { path, text, aside, data };
  },
});

/** A bare 1 could be 1% or a certainty, and a certainty is no bet. */
function parseChance(given: string): number {
  const number = /^(\d+\.?\d*|\.\d+)$/.test(given.trim()) ? Number(given) : undefined;
  const chance = chanceOf(number === undefined ? given : number > 1 ? `${number}%` : number);
  if (chance !== undefined && chance > 0 && chance < 1) return chance;
  const message = `--probability ${given} is not a chance above 0% and below 100%.`;
  throw new UsageError("invalid-probability", message, "Write it as 60% or 0.6. For a near certainty, write 99%.");
}
