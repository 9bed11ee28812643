import { UsageError } from "../../../base/errors.ts";
import { hasErrors } from "../../../base/findings.ts";
import { shellWord } from "../../../base/text/words.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { readRecord, readWorkspaceText } from "../../../records/read-record.ts";
import { round } from "../../../stats/summarise.ts";
import { pushNameOf } from "../batch/batch.ts";
import { batchProgress } from "../batch/list-verb.ts";
import { contextFor, PUSH_ARGUMENT } from "../push.ts";
import { checkFolder } from "../site/verb.ts";
import { requirePositive } from "./check-verb.ts";
import { readGoal } from "./goal.ts";
import { planPath, termsIn } from "./plan.ts";
import { gateFindings, type Launch } from "./plan-gates.ts";
import { describeTerms, writePlan } from "./plan-text.ts";

const LONGEST_DAYS = 366;

export const planVerb = defineVerb({
  name: "ads plan",
  summary: "Write a push's launch plan: budget, gates and the steps that you take by hand",
  reach: "writes",
  args: { push: { ...PUSH_ARGUMENT, about: "The push to launch" } },
  options: {
    platform: { about: "Where the ads run", value: "PLATFORM", choices: ["meta", "google"], required: true },
    dailyBudget: { about: "What to spend each day", value: "AMOUNT", type: "number", required: true },
    days: { about: "For how many days", value: "N", type: "count", required: true },
    currency: { about: "The ad account's currency, such as USD", value: "CODE", required: true },
    start: { about: "The first day (default: the plan's, or today)", value: "DAY", type: "date" },
    maxCost: { about: "The most that a result may cost", value: "AMOUNT", type: "number" },
    site: { about: "The folder of the site that the ads lead to", value: "FOLDER" },
  },
  examples: [
    "onrecord ads plan spring-launch --platform meta --daily-budget 50 --days 14 --currency USD --start 3d",
    "onrecord ads plan spring-launch --platform google --daily-budget 20 --days 30 --currency EUR --site ../site",
  ],
  async run({ platform, dailyBudget, days, currency, maxCost, ...input }, context) {
    requirePositive({ "--daily-budget": dailyBudget, "--days": days, "--max-cost": maxCost });
    if (days > LONGEST_DAYS) throw new UsageError("usage", `--days is ${days}.`, "Plan a year at most.");
    if (!/^[a-z]{3}$/i.test(currency))
      throw new UsageError("usage", `"${currency}" is not a currency code.`, "Give three letters, such as USD.");
    const catalog = await context.catalog();
    const { workspace } = catalog;
    const { root } = workspace;
    const push = readRecord(root, input.push.path);
    const path = planPath(workspace, push.path);
    const goal = readGoal(push);
    const earlier = termsIn(readWorkspaceText(root, path));
    const terms = {
      start: input.start ?? earlier.start ?? catalog.today,
      days,
      daily_budget: dailyBudget,
      budget: round(dailyBudget * days, 2),
      currency: currency.toUpperCase(),
      max_cost: maxCost ?? earlier.max_cost ?? goal.max_cost,
    };
    const business = { root, context: contextFor(root, undefined, push.fields) };
    const site = input.site === undefined ? undefined : await checkFolder(context.cwd, input.site, business);
    const batches = batchProgress(catalog, input.push);
    const launch: Launch = { push: push.path, platform, goal, terms, batches, site };
    const findings = gateFindings(launch);
    const { result: steps } = await change(workspace, (tx) => writePlan(tx, path, launch, findings));
    const blocked = hasErrors(findings);
    const outcome = blocked ? "Do not launch yet." : "Nothing blocks the launch, and nothing was launched.";
    const next = `By hand:\n${steps}\n\nOnce it runs: onrecord push update ${shellWord(pushNameOf(path))} --status active`;
    return {
      path,
      data: { blocked, terms, goal, batches, site_state: site?.state },
      text: `Wrote ${path}. ${outcome}\n\n${describeTerms(launch)}${blocked ? "" : `\n\n${next}`}`,
      findings,
    };
  },
});
