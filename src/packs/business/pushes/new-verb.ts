import { UsageError } from "../../../base/errors.ts";
import { askGit } from "../../../base/git.ts";
import { lines } from "../../../base/text/words.ts";
import { LANGUAGE_OPTION, languageOf } from "../../../pack-api/language.ts";
import { requireContext } from "../../../pack-api/offers/resolve-context.ts";
import { checklist, formatBody, prompt } from "../../../pack-api/template.ts";
import { prose, SLUG_OPTION, slugFor } from "../../../pack-api/verbs/inputs.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { createRecord } from "../../../records/change/create-record.ts";
import { addMirror } from "../../../records/links/add-link.ts";
import { PUSH } from "../kinds.ts";
import { createLinked, TITLE_ARGUMENT } from "../records/create.ts";
import { filesNamed, LINK_OPTION } from "../records/linking.ts";
import { relativeDay } from "../records/wording.ts";
import { vocabularyOf } from "../vocabulary.ts";

const KINDS = "launch drop challenge promo nurture outreach event announcement round wave".split(" ");
const MAX_PROMISE = 140;

export const pushNewVerb = defineVerb({
  name: "push new",
  summary: "Plan a push: one coordinated effort, with one goal and one date",
  reach: "writes",
  args: { title: TITLE_ARGUMENT },
  options: {
    kind: { about: "What sort of effort it is", value: "KIND", required: true, choices: KINDS },
    metric: { about: "The one thing that is counted", value: "TEXT", type: "line", required: true },
    target: { about: "The value to reach", value: "TEXT", type: "line", required: true },
    by: { about: "When to reach it", value: "DAY", type: "coming-date", required: true },
    audience: { about: "Whom it speaks to", value: "TEXT", type: "line", required: true },
    promise: {
      about: `What they get, in ${MAX_PROMISE} characters at most`,
      value: "TEXT",
      type: "line",
      required: true,
    },
    offer: { about: "The offer that it sells, where there are several", value: "SLUG" },
    owner: { about: "Who answers for it. By default, your name in git", value: "NAME", type: "line" },
    status: { about: "By default, planned", value: "STATUS", choices: ["draft", "planned", "active"] },
    why: { about: "Why now", value: "TEXT" },
    step: { about: "An action for the plan", value: "TEXT", type: "line", many: true },
    channel: { about: "Where it runs", value: "NAME", many: true },
    link: LINK_OPTION,
    withoutBet: { about: "Why it tests no bet", value: "REASON" },
    slug: SLUG_OPTION,
    language: LANGUAGE_OPTION,
  },
  examples: [
    'onrecord push new "Annual plan launch" --kind launch --metric "annual sign-ups" --target 20 --by 3w --audience "monthly members" --promise "Two months free when you pay by the year" --link bets/2026-03-02-annual-plan.md',
  ],
  async run({ title, metric, target, by, promise, status = "planned", ...input }, context) {
    const catalog = await context.catalog();
    const { workspace, today } = catalog;
    const slug = slugFor(title, input.slug);
    const links = await filesNamed(context, input.link);
    checkPromise(promise);
    const goal = { metric, target, by };
    const fields = {
      type: "push",
      title,
      slug,
      kind: input.kind,
      health: "unknown",
      goal,
      owner: input.owner ?? (askGit(workspace.root, ["config", "user.name"])?.toString().trim() || "founder"),
      audience: input.audience,
      offer: offerPath(workspace.root, input.offer),
      promise,
      channels: input.channel,
      no_bet_reason: input.withoutBet,
      linked_bets: [],
      linked_outcomes: [],
    };
    const body = formatBody(
      title,
      [
        ["Why Now", prose(input.why) ?? prompt("What makes this the moment, for you and for them?")],
        ["Plan", checklist(input.step) ?? prompt("What goes out, where and on which day, as a checklist.")],
        ["Log", `- ${today}: Created.`],
      ],
      input.language ?? languageOf(title, input.audience, promise, input.why, input.step),
    );
    const path = await createLinked(context, links, (tx) => {
      const created = createRecord(tx, PUSH, { date: today, slug }, { status, fields, body });
      addMirror(tx, created, fields.offer);
      return created;
    });
    const words = vocabularyOf(catalog);
    const hasBet = input.withoutBet !== undefined || links.some((link) => link.startsWith("bets/"));
    const text = lines(
      `Created the ${words.push} ${path} (${words.word("statuses", status)}).`,
      `Goal: ${target} (${metric}) by ${by}, ${relativeDay(today, by)}.`,
      input.offer === undefined && `It sells ${fields.offer}.`,
      input.step[0] && `First step: ${input.step[0]}`,
      !hasBet && "It tests no bet. Link one, or say why not, with `onrecord push update`.",
    );
    return { path, text, data: { status, goal, offer: fields.offer, owner: fields.owner, links } };
  },
});

export function checkPromise(promise: string): void {
  const { length } = [...promise];
  if (length > MAX_PROMISE) {
    throw new UsageError(
      "promise-too-long",
      `--promise has ${length} characters.`,
      `Say it in ${MAX_PROMISE} or fewer.`,
    );
  }
}

export function offerPath(root: string, wanted: string | undefined): string {
  const { offer } = requireContext(root, wanted).files;
  if (offer) return offer;
  const fix = "Run `onrecord setup business`, and say what you sell in core/offer.md.";
  throw new UsageError("no-offer", "A push sells an offer, and none is written down yet.", fix);
}
