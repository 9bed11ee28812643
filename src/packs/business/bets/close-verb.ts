import { Refusal, UsageError } from "../../../base/errors.ts";
import { textOf } from "../../../base/markdown/field-values.ts";
import { lines, oneLine, shellWord } from "../../../base/text/words.ts";
import { prose } from "../../../pack-api/verbs/inputs.ts";
import { defineVerb, recordArgument } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { addToLog, transition } from "../../../records/change/transition.ts";
import { parseRecord } from "../../../records/parse-record.ts";
import { filesNamed, LINK_OPTION, linkAll } from "../records/linking.ts";
import { createOutcome } from "../records/outcome.ts";
import { fillSection } from "../records/sections.ts";
import { reopenedBy } from "../think/second-looks.ts";
import { type Bet, betOf, formatChance, wonInTime } from "./bet.ts";
import { judgeBet, overruledEntry, VERDICTS, type Verdict } from "./evidence.ts";
import { type BetFacts, inspectBet } from "./inspect-bet.ts";
import type { Judgement } from "./judge-result.ts";

export const betCloseVerb = defineVerb({
  name: "bet close",
  summary: "End a bet with its measured result, a verdict and what it taught",
  reach: "writes",
  args: { bet: recordArgument<BetFacts>("bet", { accepts: "final" }) },
  options: {
    result: { about: "What was measured. With --cancel, why it stops", value: "TEXT", type: "line", required: true },
    verdict: {
      about: "Whether the target was reached. Where the target and the result are plain numbers, they decide",
      value: "VERDICT",
      choices: VERDICTS,
    },
    reason: {
      about: "Why the verdict overrules the numbers. It is counted beside your score",
      value: "TEXT",
      type: "line",
    },
    cancel: { about: "It was never really tried, so it has no verdict" },
    learning: { about: "What you now believe, or will do differently", value: "TEXT" },
    outcome: { about: "The figures and where they came from, for a linked entry in log/", value: "TEXT" },
    link: LINK_OPTION,
  },
  examples: [
    'onrecord bet close annual-plan --result "23 annual sign-ups" --link log/2026-04-15-annual-plan-results.md',
    'onrecord bet close annual-plan --cancel --result "Our billing tool cannot charge by the year"',
  ],
  async run({ result, cancel, reason, ...input }, context) {
    if (cancel && input.verdict) {
      throw new UsageError("usage", "A bet ends with a verdict, or is canceled.", "Give either --verdict or --cancel.");
    }
    const catalog = await context.catalog();
    const bet = betOf(catalog, input.bet);
    const { path, closed = catalog.today } = bet;
    const links = await filesNamed(context, input.link);
    const status = cancel ? "canceled" : "closed";
    const { result: ended } = await change(catalog.workspace, (tx) => {
      const record = parseRecord(path, tx.read(path) ?? "");
      const { facts } = inspectBet(record);
      if (facts?.verdict || facts?.disputed || record.fields.status === "canceled") throw alreadyEnded(path);
      const numbers = cancel ? undefined : judgeBet(record, result, closed);
      const verdict = cancel ? undefined : settle(bet, numbers, input.verdict, reason);
      const overruled = numbers !== undefined && numbers.verdict !== verdict;
      const entry = `${verdict ? `Closed as ${verdict}` : "Canceled"}. ${result}`;
      // One that was closed by hand may still be given its verdict.
      const wasEndedByHand = record.fields.status === "closed";
      transition(tx, path, status, { fields: { result, verdict, closed }, wasEndedByHand });
      const earlier = textOf(record.fields.result);
      const kept = earlier && earlier !== result ? ` (The result field had said: ${oneLine(earlier)})` : "";
      addToLog(tx, path, entry + kept, closed);
      if (reason) addToLog(tx, path, overruled ? overruledEntry(numbers, reason) : `Reason: ${reason}`, closed);
      tx.edit(path, (text) => fillSection(fillSection(text, "## Result", entry), "## Learning", prose(input.learning)));
      if (prose(input.outcome)) links.push(createOutcome(tx, bet, closed, [prose(input.outcome)]));
      linkAll(tx, path, links);
      return { verdict, numbers, overruled, entry };
    });
    const { verdict, numbers, overruled, entry } = ended;
    const reopened = reopenedBy(await context.catalog(), path);
    const text = lines(
      `${path}: ${entry}`,
      numbers &&
        `${compared(bet, numbers)}${overruled ? " You overruled that, which is counted beside your score." : ""}`,
      scoring({ ...bet, verdict, closed }),
      ...reopened.notices,
    );
    return {
      path,
      text,
      data: { status, verdict, overruled, result, closed, probability: bet.chance, links, reopened: reopened.paths },
    };
  },
});

const compared = ({ target }: Bet, { measure, verdict }: Judgement): string =>
  `With ${measure} against a target of ${target}, the bet is ${verdict}.`;

function settle(bet: Bet, numbers: Judgement | undefined, given?: Verdict, reason?: string): Verdict {
  const verdict = given ?? numbers?.verdict;
  if (!verdict) {
    const message = `The result cannot be compared with the target (${bet.target}) for certain, so the verdict is yours.`;
    throw new UsageError("usage", message, "Give either --verdict or --cancel.");
  }
  if (!numbers || numbers.verdict === verdict || reason) return verdict;
  const fix = `Leave out --verdict to accept that. To close it as ${verdict}, say why with --reason TEXT; that is counted beside your score.`;
  throw new Refusal("verdict-contradicted", compared(bet, numbers), fix);
}

function alreadyEnded(path: string): Refusal {
  const fix = `To correct it, run \`onrecord bet update ${shellWord(path)} --status open --note WHY\` and close it again.`;
  return new Refusal("already-ended", `${path} has already ended.`, fix);
}

function scoring(bet: Bet): string | undefined {
  if (bet.chance === undefined) return undefined;
  const stated = `You gave it ${formatChance(bet.chance)}.`;
  if (bet.verdict !== "won" && bet.verdict !== "lost") return `${stated} With no clear result, it is not scored.`;
  const isLate = bet.verdict === "won" && !wonInTime(bet);
  const late = isLate ? ` That was for ${bet.firstDeadline}, so it is scored as a miss.` : "";
  return `${stated}${late} See \`onrecord calibration\`.`;
}
