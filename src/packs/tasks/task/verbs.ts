import { UsageError } from "../../../base/errors.ts";
import { clip, formatTable, lines, plural } from "../../../base/text/words.ts";
import { skill } from "../../../pack-api/skill.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { readWorkspaceText } from "../../../records/read-record.ts";
import { restoreCommand } from "../../../records/seals/explain.ts";
import { parseJournal } from "../journal/parse-journal.ts";
import { JOURNAL_VERBS } from "../journal/verbs.ts";
import { chooseTask, TASK_ARGUMENT } from "./choose-task.ts";
import { newTaskVerb } from "./new-verb.ts";
import { CURRENT_PATH, currentTask, errorsOf, listTasks, taskPaths } from "./tasks.ts";

const RECENT_ENTRIES = 5;

const list = defineVerb({
  name: "task list",
  summary: "List the unfinished tasks, the most recently active first",
  reach: "reads",
  options: { all: { about: "Include those that are done or void" } },
  examples: ["onrecord task list", "onrecord task list --all"],
  async run({ all }, context) {
    const catalog = await context.catalog();
    const every = listTasks(catalog);
    const current = currentTask(catalog, every)?.id ?? null;
    const tasks = every.filter(({ state }) => all || (state !== "done" && state !== "void"));
    const mark = (id: string): string => (id === current ? "*" : "");
    const rows = tasks.map(({ id, state, active = "", goal }) => [mark(id), id, state, active, clip(goal, 60)]);
    const text = lines(
      rows.length > 0
        ? formatTable([["", "Task", "State", "Active", "Goal"], ...rows])
        : `No task is open. Start one with ${skill("brief")}.`,
      tasks.length < every.length && `--all adds ${plural(every.length - tasks.length, "finished task")}.`,
    );
    const findings = tasks.flatMap(({ id }) => errorsOf(catalog, id));
    return { data: { current, tasks }, text, findings, exitCode: 0 };
  },
});

const show = defineVerb({
  name: "task show",
  summary: "Show what it takes to pick a task up: its brief, every refinement and decision, and the latest entries",
  reach: "reads",
  args: { task: { ...TASK_ARGUMENT, optional: true } },
  examples: ["onrecord task show", "onrecord task show menu-page"],
  async run({ task: given }, context) {
    const catalog = await context.catalog();
    const { root } = catalog.workspace;
    const task = chooseTask(catalog, given);
    const paths = taskPaths(task.id);
    const brief = readWorkspaceText(root, paths.brief) ?? "";
    const all = parseJournal(readWorkspaceText(root, paths.journal) ?? "");
    const journal = all.filter(({ keys }, at) => keys.refined || keys.decision || at >= all.length - RECENT_ENTRIES);
    const broken = [paths.brief, paths.journal].filter((path) => catalog.standing(path) === "broken");
    const detail = task.done ?? task.blocker;
    const blocks = [
      `${paths.folder}: ${task.state}${detail ? ` (${detail})` : ""}${task.due && !task.done ? `, due ${task.due}` : ""}`,
      ...broken.map((path) => `${path} is not as it was sealed. Run \`${restoreCommand(path)}\`.`),
      brief.trim(),
      `# Journal (${journal.length} of ${plural(all.length, "entry", "entries")})`,
      ...journal.map(({ text }) => text),
    ];
    return { data: { ...task, path: paths.folder, brief, journal, broken }, text: blocks.filter(Boolean).join("\n\n") };
  },
});

const use = defineVerb({
  name: "task use",
  summary: "Make a task the current one",
  reach: "writes",
  args: { task: { ...TASK_ARGUMENT, about: "The task's id, or a part of it", optional: true } },
  options: { none: { about: "Have no current task" } },
  examples: ["onrecord task use menu-page", "onrecord task use --none"],
  async run({ task: given, none }, context) {
    if (none === (given !== undefined)) {
      throw new UsageError("usage", "Give either a task or --none.", "See the tasks with `onrecord task list`.");
    }
    const catalog = await context.catalog();
    const task = none ? undefined : chooseTask(catalog, given);
    await change(catalog.workspace, (tx) => (task ? tx.write(CURRENT_PATH, `${task.id}\n`) : tx.remove(CURRENT_PATH)));
    const text = task ? `The current task is ${task.id}: ${task.goal}` : "There is no current task now.";
    return { data: { current: task?.id ?? null }, text };
  },
});

export const VERBS = [newTaskVerb, list, show, use, ...JOURNAL_VERBS];
