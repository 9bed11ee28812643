import { localDateTime } from "../../../base/dates.ts";
import { Refusal, UsageError } from "../../../base/errors.ts";
import { hasErrors } from "../../../base/findings.ts";
import { plural, shellWord } from "../../../base/text/words.ts";
import { givenText, TEXT_OPTIONS } from "../../../pack-api/given-text.ts";
import type { VerbContext } from "../../../pack-api/verbs/context.ts";
import { defineVerb, type VerbResult } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { requireUsable } from "../../../records/find-record.ts";
import { readWorkspaceText } from "../../../records/read-record.ts";
import { chooseTask, TASK_ARGUMENT } from "../task/choose-task.ts";
import { listTasks, type Task, taskPaths } from "../task/tasks.ts";
import { appendEntry, parseKeys } from "./append-entry.ts";
import { lintOtherFolders, lintTask } from "./lint.ts";
import { type EntryContent, joinKeys, MAX_BODY_LINES, parseJournal } from "./parse-journal.ts";
import { saveArtifact } from "./save-artifact.ts";

const task = { ...TASK_ARGUMENT, value: "TASK" } as const;

async function addEntry(
  context: VerbContext,
  { id }: Task,
  {
    keys,
    body = "",
    skill = "onrecord",
    timestamp = localDateTime(context.now()),
  }: Partial<EntryContent> & Pick<EntryContent, "keys">,
  artifact?: { name: string; text?: string },
): Promise<VerbResult> {
  const path = taskPaths(id).journal;
  const { result } = await change(await context.workspace(), (tx) => {
    const saved = artifact ? [["saved", saveArtifact(tx, id, artifact.name, artifact.text)]] : [];
    return appendEntry(tx, path, { timestamp, skill, keys: joinKeys([...Object.entries(keys), ...saved]), body });
  });
  const { entry, findings } = result;
  return { path, data: { task: id, entry }, text: `Added to ${path}:\n\n${entry.text}`, findings };
}

/** Refuses a task whose brief is void or broken, as `update` and `close` do for every other kind. */
async function usableTask(context: VerbContext, given: string | undefined): Promise<Task> {
  const catalog = await context.catalog();
  const chosen = chooseTask(catalog, given);
  const brief = catalog.get(taskPaths(chosen.id).brief);
  if (brief) requireUsable(catalog, brief);
  return chosen;
}

const append = defineVerb({
  name: "journal append",
  summary: "Add an entry to a task's journal",
  reach: "writes",
  options: {
    kv: {
      about:
        "What happened, as KEY=VALUE: saved, decision, readiness, blocker, unblocked, refined, done, note or your own key",
      value: "TEXT",
      many: true,
    },
    body: { about: `Reasons or detail, in at most ${MAX_BODY_LINES} lines`, value: "TEXT" },
    artifact: { about: "A name for longer text, which is kept in the task's artifacts folder", value: "NAME" },
    ...TEXT_OPTIONS,
    task,
    skill: { about: "The skill or person writing. By default, onrecord", value: "NAME" },
    timestamp: { about: "When it happened, in ISO 8601. By default, now", value: "TIME" },
  },
  examples: [
    "onrecord journal append --kv 'decision=keep one price' --body 'Two tiers confused the test readers.'",
    "onrecord journal append --task menu-page --kv done=shipped",
  ],
  async run({ kv, task, artifact: name, ...content }, context) {
    const text = await givenText(content, context);
    if (name === undefined && text !== undefined)
      throw new UsageError("usage", "The text has no name to be kept under.", "Add --artifact NAME, or use --body.");
    if (name === undefined && kv.length === 0)
      throw new UsageError("usage", "The entry does not say what happened.", "Give --kv KEY=VALUE, or --artifact.");
    const entry = { ...content, keys: parseKeys(kv) };
    const artifact = name === undefined ? undefined : { name, text };
    return addEntry(context, chooseTask(await context.catalog(), task), entry, artifact);
  },
});

const update = defineVerb({
  name: "task update",
  summary: "Add a note to a task's journal. It reopens a task that is done",
  reach: "writes",
  args: { task: { ...TASK_ARGUMENT, optional: true } },
  options: {
    note: { about: "What happened", value: "TEXT", type: "line", required: true },
    due: { about: "A new due date. The brief keeps the first", value: "DAY", type: "coming-date" },
  },
  examples: ["onrecord task update menu-page --note 'The photos have come'"],
  run: async ({ task, note, due }, context) =>
    addEntry(context, await usableTask(context, task), { keys: { note, ...(due && { due }) } }),
});

const close = defineVerb({
  name: "task close",
  summary: "End a task, with a `done` entry in its journal",
  reach: "writes",
  args: { task: { ...TASK_ARGUMENT, optional: true } },
  options: {
    status: { about: "How it ends, such as cancelled. By default, shipped", value: "STATUS", type: "line" },
    note: { about: "Which criteria were met, or why it was given up", value: "TEXT" },
  },
  examples: ["onrecord task close", "onrecord task close menu-page --status cancelled --note 'The menu is going'"],
  async run({ task, status = "shipped", note }, context) {
    const chosen = await usableTask(context, task);
    const fix = `To reopen it, run \`onrecord task update ${shellWord(chosen.id)} --note WHY\`.`;
    if (chosen.done) throw new Refusal("already-ended", `${chosen.id} is already done: ${chosen.done}`, fix);
    return addEntry(context, chosen, { keys: { done: status }, body: note });
  },
});

const read = defineVerb({
  name: "journal read",
  summary: "Show a task's journal, oldest entry first",
  reach: "reads",
  options: { task, last: { about: "Only the latest entries", value: "N", type: "count" } },
  examples: ["onrecord journal read", "onrecord journal read --task menu-page --last 3"],
  async run({ task, last }, context) {
    const catalog = await context.catalog();
    const { id } = chooseTask(catalog, task);
    const path = taskPaths(id).journal;
    const all = parseJournal(readWorkspaceText(catalog.workspace.root, path) ?? "");
    const entries = all.slice(Math.max(0, all.length - (last ?? all.length)));
    const text = all.length > 0 ? entries.map((entry) => entry.text).join("\n\n") : `${path} has no entries.`;
    return { data: { task: id, path, total: all.length, entries }, text };
  },
});

const lint = defineVerb({
  name: "journal lint",
  summary: "Check the form of every task and journal entry",
  reach: "reads",
  options: {
    task: { about: "Only this task", value: "TASK" },
    strict: { about: "Fail on warnings too" },
  },
  examples: ["onrecord journal lint", "onrecord journal lint --task menu-page --strict"],
  async run({ task, strict }, context) {
    const catalog = await context.catalog();
    const tasks = task === undefined ? listTasks(catalog) : [chooseTask(catalog, task)];
    const findings = tasks.flatMap((each) => lintTask(catalog, each));
    if (task === undefined) findings.push(...lintOtherFolders(catalog.workspace.root, tasks));
    return {
      data: { tasks: tasks.length },
      text: `Checked ${plural(tasks.length, "task")}${findings.length > 0 ? "" : ": all in order"}.`,
      findings,
      exitCode: hasErrors(findings) || (strict && findings.length > 0) ? 1 : 0,
    };
  },
});

export const JOURNAL_VERBS = [update, close, append, read, lint];
