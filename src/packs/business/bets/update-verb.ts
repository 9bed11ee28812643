import { Refusal, UsageError } from "../../../base/errors.ts";
import { setFields } from "../../../base/markdown/edit-fields.ts";
import { appendToSection } from "../../../base/markdown/sections.ts";
import { lines } from "../../../base/text/words.ts";
import { defineVerb, recordArgument } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { sealFirst } from "../../../records/change/seal-writes.ts";
import type { Transaction } from "../../../records/change/transaction.ts";
import { addToLog, transition } from "../../../records/change/transition.ts";
import { requireUsable } from "../../../records/find-record.ts";
import { hasEnded } from "../../../records/kinds/lifecycle.ts";
import { readRecord } from "../../../records/read-record.ts";
import { annotate } from "../../../records/seals/annotate.ts";
import { BET } from "../kinds.ts";
import { STEP_OPTIONS, withSteps } from "../records/checklist.ts";
import { filesNamed, LINK_OPTION, linkAll } from "../records/linking.ts";
import { reopenedBy } from "../think/second-looks.ts";
import { betOf } from "./bet.ts";
import type { BetFacts } from "./inspect-bet.ts";
import { describeSignal, measuredEntry, parseMeasure, signalsOf, testSignals } from "./signals.ts";

export const betUpdateVerb = defineVerb({
  name: "bet update",
  summary: "Add dated evidence to a bet, link files, pause or reopen it, or move its deadline",
  reach: "writes",
  args: { bet: recordArgument<BetFacts>("bet") },
  options: {
    note: { about: "What happened. With --deadline or --status, the reason", value: "TEXT", type: "line" },
    measure: {
      about: 'A figure, such as "refunds=4". It is held against the signals',
      value: "NAME=NUMBER",
      many: true,
    },
    ...STEP_OPTIONS,
    link: LINK_OPTION,
    status: {
      about: "Pause it, resume it, or reopen one that has ended",
      value: "STATUS",
      choices: ["open", "paused"],
    },
    deadline: { about: "A new deadline, kept as a visible amendment", value: "DAY", type: "coming-date" },
  },
  examples: [
    'onrecord bet update annual-plan --note "Second email sent" --measure "annual sign-ups=9"',
    'onrecord bet update annual-plan --deadline 2w --note "The payment page was down for nine days"',
  ],
  async run({ note, ...input }, context) {
    const catalog = await context.catalog();
    const bet = betOf(catalog, input.bet);
    const { path } = bet;
    const status = input.status === bet.status ? undefined : input.status;
    const deadline = input.deadline === bet.deadline ? undefined : input.deadline;
    const measures = input.measure.map(parseMeasure);
    const links = await filesNamed(context, input.link);
    if (!note && !status && !deadline && measures.length + links.length + input.done.length + input.step.length === 0) {
      throw new UsageError(
        "usage",
        "Nothing would change.",
        "Give --note, --measure, --done, --link, --status or --deadline.",
      );
    }
    if (status) requireUsable(catalog, input.bet, { final: true });
    const isEnded = hasEnded(BET.lifecycle, bet.status);
    if (deadline && isEnded && !status) {
      throw new Refusal("already-ended", `${path} is ${bet.status}.`, "Add --status open to reopen it.");
    }
    const isAmended = deadline !== undefined && bet.standing !== "draft";
    const { fired, untested } = testSignals(signalsOf(readRecord(catalog.workspace.root, path).fields), measures);
    const entry = [
      status && (isEnded ? "Reopened." : status === "paused" ? "Paused." : "Resumed."),
      measures.length > 0 && measuredEntry(measures, fired),
      !isAmended && note,
    ].filter(Boolean);
    await change(catalog.workspace, (tx) => {
      if (isAmended) amendDeadline(tx, path, deadline, note);
      else if (deadline) tx.edit(path, (text) => setFields(text, { deadline }));
      if (status && isEnded) clearResult(tx, path, catalog.today);
      if (status) transition(tx, path, status, { reason: note, entry: entry.join(" ") });
      else if (entry.length > 0) addToLog(tx, path, entry.join(" "));
      tx.edit(path, (text) => withSteps(text, "## Work Plan", input));
      linkAll(tx, path, links);
    });

    const reopened = fired.length > 0 ? reopenedBy(await context.catalog(), path) : undefined;
    const first = bet.firstDeadline ?? bet.deadline ?? "";
    const text = lines(
      `Updated ${path}.`,
      isAmended && `The deadline is now ${deadline}. The first, ${first}, stays on the record.`,
      isAmended && bet.chance !== undefined && deadline > first && `A win after ${first} is scored as a miss.`,
      ...fired.map((signal) => `A signal that you set has fired: ${describeSignal(signal)}.`),
      ...(reopened?.notices ?? []),
      measures.length > 0 && untested.length > 0 && `Not measured: ${untested.map(describeSignal).join(", ")}.`,
    );
    return {
      path,
      text,
      data: {
        status: status ?? bet.status,
        deadline: deadline ?? bet.deadline,
        fired,
        links,
        reopened: reopened?.paths ?? [],
      },
    };
  },
});

function amendDeadline(tx: Transaction, path: string, deadline: string, note: string | undefined): void {
  if (!note)
    throw new UsageError("usage", "A moved deadline stays on the record with its reason.", "Say why with --note.");
  sealFirst(tx, path);
  annotate(tx, path, { type: "amended", note, set: { deadline } });
}

function clearResult(tx: Transaction, path: string, today: string): void {
  const cleared = { result: "", verdict: undefined, closed: undefined };
  tx.edit(path, (text) => appendToSection(setFields(text, cleared), "## Result", `Reopened on ${today}.`));
}
