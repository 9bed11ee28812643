import type { NextAction, Note, PackStatus, Reminder, Subject } from "./overview.ts";
import { spellSkills } from "./skill.ts";
import type { Snooze } from "./snoozes.ts";

/** From this urgency on, a seal is at stake, and nothing hides the item. */
export const NEVER_SNOOZED = 95;

/** One thing that status asks for. */
export interface StatusItem extends NextAction {
  /** What `snooze` knows it by. */
  id: string;
  path?: string;
  since?: string;
  isChore?: boolean;
  snooze?: Snooze;
}

type FindSnooze = (id: string, since?: string) => Snooze | undefined;

const idOf = ({ topic }: Reminder, { path }: Subject): string => `${topic}:${path}`;

function itemOf(reminder: Reminder, subject: Subject): StatusItem {
  const { urgency, isChore } = reminder;
  const { path, since } = subject;
  return { ...reminder.action(subject), urgency, id: idOf(reminder, subject), path, since, isChore };
}

function plainItem(action: NextAction, find: FindSnooze): StatusItem {
  const id = spellSkills(action.command, (name) => name)
    .replace(/^onrecord /, "")
    .replaceAll(" ", ":");
  return { ...action, id, snooze: action.urgency < NEVER_SNOOZED ? find(id) : undefined };
}

/** The notes and actions of one part, without what is snoozed. Only the items that are shown get worded. */
export function shownOf(part: PackStatus, find: FindSnooze): { notes: Note[]; actions: StatusItem[]; snoozed: number } {
  const plain = part.actions.map((action) => plainItem(action, find));
  const actions = plain.filter(({ snooze }) => !snooze);
  // A note belongs to the actions that share its urgency, and goes when the last of them is snoozed.
  const isAskedFor = ({ urgency }: Note, among: readonly StatusItem[]): boolean =>
    among.some((item) => item.urgency === urgency);
  const notes = part.notes.filter((note) => isAskedFor(note, actions) || !isAskedFor(note, plain));
  let snoozed = part.actions.length - actions.length;
  for (const reminder of part.reminders ?? []) {
    const awake = reminder.items.filter((item) => !find(idOf(reminder, item), item.since));
    snoozed += reminder.items.length - awake.length;
    const text = awake.length > 0 && reminder.note?.(awake);
    if (text) notes.push({ text, urgency: reminder.urgency });
    actions.push(...awake.slice(0, reminder.most ?? 1).map((item) => itemOf(reminder, item)));
  }
  return { notes, actions, snoozed };
}

/** Every item of one part, including those that are snoozed or wait behind another of their topic. */
export function itemsOf({ actions, more, reminders = [] }: PackStatus, find: FindSnooze): StatusItem[] {
  const items = reminders.flatMap((reminder) => reminder.items.map((subject) => itemOf(reminder, subject)));
  return [
    ...[...actions, ...(more?.() ?? [])].map((action) => plainItem(action, find)),
    ...items.map((item) => ({ ...item, snooze: find(item.id, item.since) })),
  ];
}

/** Whether it is a chore that has waited since before this day. */
export function isOldChore({ isChore, since, snooze }: StatusItem, before: string): boolean {
  return isChore === true && since !== undefined && since < before && !snooze;
}
