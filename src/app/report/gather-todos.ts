import { clip, compareText } from "../../base/text/words.ts";
import type { Due } from "../../pack-api/overview.ts";
import type { Status } from "../../pack-api/status.ts";
import type { StatusItem } from "../../pack-api/status-items.ts";
import { taskPaths } from "../../packs/tasks/task/tasks.ts";
import type { Catalog } from "../../records/catalog/catalog.ts";
import type { Records, Todo } from "./report.ts";
import { lastWordOf, type Shorten } from "./shorten-command.ts";

/** On the scale of status: errors and worse, and a draft or work that has begun. */
const PRESSING = 85;
const IN_HAND = 50;

/** How a date is worded before status asks for anything. */
const COMING: Readonly<Record<string, string>> = {
  prediction: "Record the result of ",
  bet: "Deadline of the bet ",
  decision: "Take a second look at ",
};

/** Every item of status, not only the first few of each kind, and every date that has no item yet. */
export function gatherTodos(catalog: Catalog, status: Status, records: Records, shorten: Shorten): Todo[] {
  const { today } = catalog;
  const shown = new Set(status.actions.map(({ command }) => command));
  const items = oneForEachCommand(status.items());
  const asked = items.flatMap((item): Todo | [] => {
    const { plain, title, on, snooze } = item;
    if (snooze && !snooze.until) return [];
    const path = item.path ?? recordNamedBy(item.command, records);
    return {
      when: whenOf(item, today),
      words: wordsAround(plain ?? title, path ? namesOf(catalog, records, path) : []),
      ...{ path, on, until: snooze?.until, waits: !shown.has(item.command) },
      command: shorten(item.command, path),
    };
  });
  const dated = new Set(items.map(({ path, on }) => `${path} ${on}`));
  const coming = ({ path, on }: Due): Todo => {
    const before = COMING[catalog.get(path)?.kind ?? ""] ?? "Deadline of ";
    return { when: on <= today ? "now" : "later", words: [before, ""], path, on };
  };
  const todos = [...asked, ...status.due.filter(({ path, on }) => !dated.has(`${path} ${on}`)).map(coming)];
  const later = todos.filter(({ when }) => when === "later").sort((a, b) => compareText(a.on ?? "", b.on ?? ""));
  return [...todos.filter(({ when }) => when !== "later"), ...later];
}

function whenOf({ snooze, urgency, on }: StatusItem, today: string): Todo["when"] {
  if (snooze) return "snoozed";
  if (urgency >= PRESSING || (on && on <= today)) return "now";
  if (on) return "later";
  return urgency >= IN_HAND ? "in-hand" : "suggestion";
}

/** Most urgent first. Of two reasons to run one command, the more urgent is told, with the date of either. */
function oneForEachCommand(items: readonly StatusItem[]): StatusItem[] {
  const byCommand = new Map<string, StatusItem>();
  for (const item of items.toSorted(
    (a, b) => Number(!!a.snooze) - Number(!!b.snooze) || b.urgency - a.urgency || compareText(a.on ?? "", b.on ?? ""),
  )) {
    const kept = byCommand.get(item.command) ?? item;
    byCommand.set(item.command, { ...kept, on: kept.on ?? item.on, path: kept.path ?? item.path });
  }
  return [...byCommand.values()];
}

/** Some actions name their record only in their command: by its path, its folder or a task's id. */
function recordNamedBy(command: string, records: Records): string | undefined {
  const word = lastWordOf(command);
  const paths = word.endsWith(".md") ? [word] : [`${word.replace(/\/$/, "")}/push.md`, taskPaths(word).brief];
  return paths.find((path) => records.titleOf(path) !== undefined);
}

/** The ways in which status may have written a record's name. */
function namesOf(catalog: Catalog, records: Records, path: string): string[] {
  const entry = catalog.get<{ title?: unknown }>(path);
  const titles = [records.titleOf(path), entry?.title, entry?.facts?.title].filter((each) => typeof each === "string");
  const clipped = titles.flatMap((title) => [title, clip(title, 60), clip(title, 50)]);
  return [path, ...clipped.map((title) => `"${title}"`), ...clipped];
}

function wordsAround(sentence: string, names: readonly string[]): Todo["words"] {
  const name = names.find((each) => sentence.includes(each));
  if (!name) return [names.length > 0 ? `${sentence}: ` : sentence, ""];
  const at = name.startsWith('"') ? sentence.indexOf(name) : sentence.lastIndexOf(name);
  return [sentence.slice(0, at), sentence.slice(at + name.length)];
}
