import { Refusal, UsageError } from "../../../base/errors.ts";
import { editField, setFields } from "../../../base/markdown/edit-fields.ts";
import { textOf } from "../../../base/markdown/field-values.ts";
import { isMapping } from "../../../base/markdown/parse-yaml.ts";
import { clip, compareText, formatTable, lines, shellWord } from "../../../base/text/words.ts";
import { skill } from "../../../pack-api/skill.ts";
import { prose } from "../../../pack-api/verbs/inputs.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { describeUnreadable, unreadablePaths } from "../../../records/catalog/unreadable.ts";
import { change } from "../../../records/change/change.ts";
import { addToLog, transition } from "../../../records/change/transition.ts";
import { hasEnded } from "../../../records/kinds/lifecycle.ts";
import { addMirror } from "../../../records/links/add-link.ts";
import { readRecord } from "../../../records/read-record.ts";
import { listBets } from "../bets/bet.ts";
import { PUSH, PUSH_OPEN } from "../kinds.ts";
import { STEP_OPTIONS, withSteps } from "../records/checklist.ts";
import { createLinked } from "../records/create.ts";
import { filesNamed, LINK_OPTION, linkAll } from "../records/linking.ts";
import { createOutcome } from "../records/outcome.ts";
import { relativeDay } from "../records/wording.ts";
import { relationsOf } from "../status/relations.ts";
import { vocabularyOf } from "../vocabulary.ts";
import { checkPromise, offerPath } from "./new-verb.ts";
import { listPushes, PUSH_ARGUMENT, pushOf } from "./push.ts";

export const pushUpdateVerb = defineVerb({
  name: "push update",
  summary: "Log progress on a push, tick its steps, and change its status, health, date or terms",
  reach: "writes",
  args: { push: PUSH_ARGUMENT },
  options: {
    note: { about: "What happened. To reopen a push that has ended, the reason", value: "TEXT", type: "line" },
    status: { about: "Where it stands", value: "STATUS", choices: [...PUSH_OPEN, "archived"] },
    health: {
      about: "Whether the goal is in reach",
      value: "HEALTH",
      choices: ["on-track", "at-risk", "blocked", "unknown"],
    },
    by: { about: "A new date for the goal", value: "DAY", type: "coming-date" },
    ...STEP_OPTIONS,
    promise: { about: "A new promise", value: "TEXT", type: "line" },
    audience: { about: "A new audience", value: "TEXT", type: "line" },
    offer: { about: "Another offer to sell", value: "SLUG" },
    link: LINK_OPTION,
    withoutBet: { about: "Why it tests no bet", value: "REASON" },
  },
  examples: ['onrecord push update annual-plan-launch --status active --health on-track --note "First email sent"'],
  async run({ note, status, health, by, withoutBet, promise, audience, ...input }, context) {
    const catalog = await context.catalog();
    const push = pushOf(catalog, input.push);
    const { path } = push;
    const links = await filesNamed(context, input.link);
    if (promise) checkPromise(promise);
    const offer = input.offer && offerPath(catalog.workspace.root, input.offer);
    const terms = Object.entries({ promise, audience, offer }).filter(([, value]) => value);
    const { fields } = readRecord(catalog.workspace.root, path);
    const entry = [
      status && `Status: ${status}.`,
      health && `Health: ${health}.`,
      by && `Date moved${push.by ? ` from ${push.by}` : ""} to ${by}.`,
      ...terms.map(([name, value]) => `The ${name} is now "${value}", and was "${textOf(fields[name]) ?? ""}".`),
      ...input.done.map((words) => `Done: ${words}.`),
      note,
    ].filter(Boolean);
    if (entry.length + links.length + input.step.length === 0 && !withoutBet) {
      throw new UsageError(
        "usage",
        "Nothing would change.",
        "Give --note, --done, --status, --health, --by or --link.",
      );
    }
    await change(catalog.workspace, (tx) => {
      if (status) transition(tx, path, status, { reason: note, entry: entry.join(" ") });
      else if (entry.length > 0) addToLog(tx, path, entry.join(" "));
      if (health) tx.edit(path, (text) => setFields(text, { health }));
      if (withoutBet) tx.edit(path, (text) => setFields(text, { no_bet_reason: withoutBet }));
      if (by) tx.edit(path, (text) => moveGoal(text, by));
      tx.edit(path, (text) => withSteps(setFields(text, Object.fromEntries(terms)), "## Plan", input));
      if (offer) addMirror(tx, path, offer);
      linkAll(tx, path, links);
    });
    const data = { status: status ?? push.status, health: health ?? push.health, by: by ?? push.by, links };
    return { path, text: `Updated the ${vocabularyOf(catalog).push} ${path}.`, data };
  },
});

function moveGoal(text: string, by: string): string {
  return editField(text, "goal", (field, goal) => {
    if (isMapping(goal)) return field.setIn(["goal", "by"], by);
    const fix = "Give it a `metric`, a `target` and `by`.";
    throw new UsageError("invalid-field", "Its `goal` has no date to move.", fix);
  });
}

export const pushCloseVerb = defineVerb({
  name: "push close",
  summary: "End a push, and log its outcome for it and for the bets that it tests",
  reach: "writes",
  args: { push: PUSH_ARGUMENT },
  options: {
    result: { about: "What was measured. With --cancel, why it stops", value: "TEXT", type: "line", required: true },
    learning: { about: "What to repeat, and what to change", value: "TEXT" },
    cancel: { about: "It stops before it has run its course" },
  },
  examples: ['onrecord push close annual-plan-launch --result "23 annual sign-ups from 410 members"'],
  async run({ result, cancel, learning, ...input }, context) {
    const catalog = await context.catalog();
    const { path, title, metric, target, by, status: before } = pushOf(catalog, input.push);
    const related = relationsOf(catalog).related(path);
    // One that was ended by hand may still be given its outcome.
    const isEnded = hasEnded(PUSH.lifecycle, before);
    if (isEnded && related.some((other) => other.startsWith("log/"))) {
      throw new Refusal("already-ended", `${path} is already ${before}.`, "Add to it with `onrecord log new`.");
    }
    const status = cancel ? "canceled" : "completed";
    const bets = listBets(catalog)
      .filter((bet) => bet.running && bet.standing !== "broken" && related.includes(bet.path))
      .map((bet) => bet.path);
    const goal = target && `Goal: ${target} (${metric}) by ${by}.`;
    const paragraphs = [goal, `${cancel ? "Canceled" : "Result"}: ${result}`, prose(learning)];
    const outcome = await createLinked(context, [path, ...bets], (tx) => {
      transition(tx, path, status, {
        entry: `${cancel ? "Canceled" : "Completed"}. ${result}`,
        wasEndedByHand: isEnded,
      });
      return createOutcome(tx, { path, title }, catalog.today, paragraphs);
    });
    const words = vocabularyOf(catalog);
    const text = lines(
      `The ${words.push} ${path} is ${words.word("statuses", status)}. Its outcome is in ${outcome}.`,
      ...bets.map((bet) => `If that decides the bet: ${skill("bet")} close ${shellWord(bet)}`),
    );
    return { path, text, data: { status, outcome, running_bets: bets } };
  },
});

export const pushListVerb = defineVerb({
  name: "push list",
  summary: "List the pushes that are under way, nearest date first",
  reach: "reads",
  options: { all: { about: "Also those that have ended" } },
  examples: ["onrecord push list", "onrecord push list --all --json"],
  async run({ all }, context) {
    const catalog = await context.catalog();
    const words = vocabularyOf(catalog);
    const pushes = listPushes(catalog)
      .filter(({ live, status }) => all || live || status === "draft")
      .sort((a, b) => Number(b.live) - Number(a.live) || compareText(a.by ?? "~", b.by ?? "~"));
    const rows = pushes.map(
      ({ path, kind = "", status, health, overdue, live, by = "", target, metric, channels = [] }) => [
        path,
        words.word("kinds", kind),
        [words.word("statuses", status), overdue && "overdue", live && health !== "unknown" && health]
          .filter(Boolean)
          .join(", "),
        live && by ? `${by}, ${relativeDay(catalog.today, by)}` : by,
        target ? clip(`${target} (${metric})`, 44) : "",
        channels.map((channel) => words.word("channels", channel)).join(", "),
      ],
    );
    const table = formatTable([["Path", "Kind", "Status", "By", "Goal", "Channels"], ...rows]);
    const unreadable = unreadablePaths(catalog, "push");
    return {
      data: { pushes, vocabulary: { singular: words.push, plural: words.pushes }, unreadable },
      text: lines(
        rows.length > 0
          ? `${words.count(rows.length)}\n${table}`
          : `No ${words.pushes} are under way. Plan one with ${skill("push")}.`,
        describeUnreadable(unreadable),
      ),
    };
  },
});
