import { addDays } from "../../../base/dates.ts";
import { type Finding, hasErrors } from "../../../base/findings.ts";
import { setFields } from "../../../base/markdown/edit-fields.ts";
import { textOf } from "../../../base/markdown/field-values.ts";
import { replaceSection, sectionText } from "../../../base/markdown/sections.ts";
import { plural, shellWord } from "../../../base/text/words.ts";
import { type NewRecord, recordText } from "../../../records/change/create-record.ts";
import type { Transaction } from "../../../records/change/transaction.ts";
import { transition } from "../../../records/change/transition.ts";
import { hasEnded } from "../../../records/kinds/lifecycle.ts";
import { parseRecord } from "../../../records/parse-record.ts";
import { formatNumber } from "./describe.ts";
import { playbookKind, termsIn } from "./plan.ts";
import { type Launch, lastDay } from "./plan-gates.ts";

const BY_HAND = "## By hand";
const STEPS: Readonly<Record<string, readonly string[]>> = {
  meta: [
    "Send a test conversion, and see it arrive in Events Manager.",
    "Create the campaign paused, with the batch's special ad category if it has one.",
    "Name each ad after its batch and number, so that an export can be traced back.",
  ],
  google: [
    "Preview the container in Tag Assistant, make a test conversion, and publish it.",
    "Mark only the goal's conversion action as primary.",
    "Create the campaign paused, with its keywords, negative keywords and locations.",
  ],
};
const LAST_STEPS = [
  "Check billing, the consent banner and the landing page on a phone.",
  "Set the daily budget and the end date from the terms above.",
  "Set `approval.status` to `approved` here, and switch the campaign on yourself.",
];

export function describeTerms({ push, goal, terms }: Launch): string {
  const money = (amount: number): string => `${formatNumber(amount)} ${terms.currency}`;
  const checkDays = [...new Set([3, 7, terms.days])].filter((day) => day <= terms.days);
  const checks = checkDays.map((day) => addDays(terms.start, day));
  const lines = [
    `${money(terms.daily_budget)} a day for ${plural(terms.days, "day")}, ${terms.start} to ${lastDay(terms)}: ${money(terms.budget)} in all.`,
    `Goal: ${goal.metric}, ${formatNumber(goal.target)} by ${goal.by}.`,
    goal.measure === "results" &&
      `To reach it from ads alone, a result must cost ${money(terms.budget / goal.target)} or less.`,
    terms.max_cost !== undefined && `A result may cost at most ${money(terms.max_cost)}.`,
    `Check on ${checks.join(", ")}: \`onrecord ads check ${shellWord(push)} EXPORT --save\``,
  ];
  return lines.flatMap((line) => (line ? `- ${line}` : [])).join("\n");
}

/**
 * Returns the steps to take by hand. A plan that is run again keeps the owner's ticks and notes, and loses its approval
 * if a term or a gate changed.
 */
export function writePlan(tx: Transaction, path: string, launch: Launch, findings: readonly Finding[]): string {
  const { platform, terms, batches, site } = launch;
  const gates = [
    ...batches.map(({ path, stage }) => `${path}: ${stage}`),
    ...(site ? [`Site: ${site.state}`] : []),
    ...findings.map(({ severity, message }) => `${severity === "error" ? "Blocks the launch" : "Note"}: ${message}`),
  ];
  const status = hasErrors(findings) ? "draft" : "planned";
  const fields = { platform, approval: { required: true, status: "needed" }, state: terms };
  const before = tx.read(path);
  if (before === undefined)
    tx.write(path, recordText(playbookKind(tx.workspace), { status, ...newPlan(platform, fields) }));
  else {
    const old = parseRecord(path, before).fields;
    const earlier = textOf(old.platform) ?? platform;
    const isSame = earlier === platform && JSON.stringify(termsIn(before)) === JSON.stringify(terms);
    if (!isSame || status === "draft" || old.status === "draft") {
      tx.edit(path, (text) => setFields(swapSteps(text, earlier, platform), fields));
      if (old.status !== status) resetStatus(tx, path, old.status, status);
    }
  }
  tx.edit(path, (text) => replaceSection(text, "## Terms", describeTerms(launch)));
  tx.edit(path, (text) => replaceSection(text, "## Gates", gates.map((line) => `- ${line}`).join("\n")));
  return sectionText(tx.read(path) ?? "", BY_HAND) ?? "";
}

function resetStatus(tx: Transaction, path: string, from: unknown, to: string): void {
  const isReopened = hasEnded(tx.workspace.kindOf(path)?.lifecycle, from);
  transition(tx, path, to, { reason: isReopened ? "The launch was planned again." : undefined });
}

const unticked = (steps: readonly string[]): string[] => steps.map((step) => `- [ ] ${step}`);

/** Steps that were ticked for one platform must be done again for the other. Lines that the owner wrote or reworded stay. */
function swapSteps(text: string, from: string, to: string): string {
  if (from === to) return text;
  const standard = Object.values(STEPS).flat();
  const kept = (sectionText(text, BY_HAND) ?? "").split("\n").flatMap((line) => {
    const step = line.replace(/^- \[.\] /, "");
    if (standard.includes(step)) return [];
    return LAST_STEPS.includes(step) ? unticked([step]) : line;
  });
  return replaceSection(text, BY_HAND, [...unticked(STEPS[to] ?? []), ...kept].join("\n"));
}

function newPlan(platform: string, fields: object): NewRecord {
  const steps = unticked([...(STEPS[platform] ?? []), ...LAST_STEPS]).join("\n");
  const fixed = {
    push: "../push.md",
    provider: "manual",
    provider_boundary: "plan-only",
    trigger: { kind: "manual" },
    resource: { kind: "none" },
    validation: { dry_run: null, smoke_evidence: null },
    linked_outcomes: [],
  };
  const body = `# Launch plan\n\n## Terms\n\n## Gates\n\n${BY_HAND}\n\n${steps}`;
  return { fields: { type: "playbook", ...fields, ...fixed }, body };
}
