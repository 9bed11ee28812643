import { addDays } from "../../base/dates.ts";
import { clip, compareText, listSome, plural, shellWord } from "../../base/text/words.ts";
import {
  type Due,
  type Happening,
  type NextAction,
  type Note,
  type Overview,
  type PackStatus,
  type Reminder,
  reminder,
} from "../../pack-api/overview.ts";
import type { Catalog } from "../../records/catalog/catalog.ts";
import { currentTask, IDLE_DAYS, listTasks, missingBriefs, type Task, taskPaths } from "./task/tasks.ts";

export const OVERVIEW: Overview = { check: missingBriefs, status, happenings };

const SOON_DAYS = 7;

function status(catalog: Catalog): PackStatus {
  const tasks = listTasks(catalog);
  const current = currentTask(catalog, tasks);
  const active = tasks.filter(({ state }) => state === "open" || state === "blocked");
  const others = active.filter((task) => task !== current);
  const { notes, actions } = current ? aboutCurrent(current) : { notes: [], actions: [] };
  if (others.length > 0) {
    const count = plural(others.length, notes.length > 0 ? "other open task" : "open task");
    const ids = others.map(({ id }) => id);
    notes.push({ text: `${count}: ${listSome(ids, 2)}`, urgency: 20 });
    if (actions.length === 0) actions.push({ title: "Choose a task", command: "onrecord task list", urgency: 20 });
  }
  const due = tasks
    .flatMap(({ id, goal, state, due: on }) => {
      return on && state !== "done" && state !== "void" ? { id, title: goal, path: taskPaths(id).brief, on } : [];
    })
    .sort((a, b) => compareText(a.on, b.on));
  return {
    ...{ notes, actions, reminders: dueReminders(catalog.today, due) },
    due: due.map(({ title, path, on }) => ({ title: `Task: ${title}`, path, on })),
    data: { current: current ?? null, open: active.length },
  };
}

function dueReminders(today: string, due: readonly (Due & { id: string })[]): Reminder[] {
  const horizon = addDays(today, SOON_DAYS);
  const groups = [
    { topic: "overdue", urgency: 89, words: "overdue", items: due.filter(({ on }) => on < today) },
    {
      topic: "due_soon",
      urgency: 72,
      words: "due within a week",
      items: due.filter(({ on }) => on >= today && on <= horizon),
    },
    { topic: "due_later", urgency: 21, words: "due later", items: due.filter(({ on }) => on > horizon) },
  ];
  return groups.map(({ words, ...group }) =>
    reminder({
      ...group,
      most: 3,
      note: (items) =>
        `${plural(items.length, "task")} ${words}: ${listSome(
          items.map(({ title, on }) => `${clip(title, 40)} (${on})`),
          2,
        )}`,
      action: ({ id, title, on }) => ({
        title: `Finish "${clip(title, 50)}", due ${on === today ? "today" : on}`,
        plain: `Finish "${clip(title, 50)}"`,
        on,
        command: `onrecord task show ${shellWord(id)}`,
      }),
    }),
  );
}

async function happenings(catalog: Catalog, since: string): Promise<Happening[]> {
  return (await import("./happenings.ts")).taskHappenings(catalog, since);
}

function aboutCurrent({ id, goal, state, refined, blocker, latest }: Task): { notes: Note[]; actions: NextAction[] } {
  if (state === "done" || state === "void") return { notes: [], actions: [] };
  const parts = [
    `Current task ${id}: ${clip(goal, 110)}`,
    refined && `refined: ${clip(refined, 70)}`,
    blocker ? `blocked by: ${clip(blocker, 60)}` : latest && `last entry: ${clip(latest, 60)}`,
    state === "idle" && `no entry for over ${IDLE_DAYS} days`,
  ];
  const urgency = state === "idle" ? 40 : 70;
  const title = state === "idle" ? "Pick up or close the current task" : "Pick up the current task";
  return {
    notes: [{ text: parts.filter(Boolean).join(" | "), urgency }],
    actions: [{ title, command: `onrecord task show ${shellWord(id)}`, urgency }],
  };
}
