import { UsageError } from "../../../base/errors.ts";
import { listSome } from "../../../base/text/words.ts";
import { skill } from "../../../pack-api/skill.ts";
import type { Catalog } from "../../../records/catalog/catalog.ts";
import { findAmong } from "../../../records/find-record.ts";
import { currentTask, listTasks, type Task } from "./tasks.ts";

export const TASK_ARGUMENT = {
  about: "The task's id, or a part of it. By default, the current task",
  type: "line",
} as const;

const slugOf = (id: string): string => id.replace(/^\d{4}-\d{2}-\d{2}-(.*)-[\da-f]{2}$/, "$1");

/** The task that an id, a slug, a part of an id or any path in its folder names. With none given, the current task. */
export function chooseTask(catalog: Catalog, given: string | undefined): Task {
  const tasks = listTasks(catalog);
  const whenNone = `Start one with \`onrecord task new\` or ${skill("brief")}.`;
  if (given !== undefined) {
    const inPath = tasks.find(({ id }) => given.split(/[\\/]/).includes(id));
    const oldestFirst = tasks.toReversed().map((task) => ({ path: task.id, title: slugOf(task.id), task }));
    return inPath ?? findAmong(oldestFirst, "task", given, whenNone).task;
  }
  const current = currentTask(catalog, tasks);
  if (current) return current;
  const ids = listSome(tasks.map(({ id }) => id));
  const fix = ids ? `Choose with \`onrecord task use TASK\`, from: ${ids}.` : whenNone;
  throw new UsageError("no-current-task", "There is no current task.", fix);
}
