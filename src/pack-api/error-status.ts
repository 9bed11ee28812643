import { addDays, dayInPath } from "../base/dates.ts";
import type { Finding } from "../base/findings.ts";
import { plural, shellWord } from "../base/text/words.ts";
import type { Catalog } from "../records/catalog/catalog.ts";
import { type PackStatus, reminder } from "./overview.ts";

/** After this many days, a record or a chore counts as old. */
export const OLD_DAYS = 30;
const UNDER_WAY = /^(open|planned|active|paused)$/;

/** An error in an old note is a chore. One in the settings, or in a record that is new, sealable or live, is urgent. */
export function errorStatus(catalog: Catalog, errors: readonly Finding[]): PackStatus {
  const oldBefore = addDays(catalog.today, -OLD_DAYS);
  const isOld = ({ path, code }: Finding): boolean => {
    const entry = catalog.get(path);
    if (!entry || entry.unreadable || catalog.kind(entry)?.seal || UNDER_WAY.test(entry.status ?? "")) return false;
    const day = dayInPath(path);
    return day ? day < oldBefore : code === "missing-frontmatter";
  };
  const old = errors.filter(isOld);
  const urgent = errors.length - old.length;
  const chores = reminder({
    topic: "old_errors",
    urgency: 18,
    isChore: true,
    // A note with no date and no frontmatter is taken to be older than any day.
    items: [...new Set(old.map(({ path }) => path))].map((path) => ({
      path,
      title: path,
      since: dayInPath(path) ?? "",
    })),
    action: ({ path }) => ({ title: `Mend the fields of ${path}`, command: `onrecord check ${shellWord(path)}` }),
  });
  if (urgent === 0) return { notes: [], actions: [], reminders: [chores] };
  const plain = `Fix ${plural(urgent, "error")} in your records or settings`;
  return {
    notes: [{ text: `${plural(urgent, "error")} in records or settings`, urgency: 85 }],
    actions: [{ title: `Mend ${plural(urgent, "error")}`, plain, command: "onrecord check", urgency: 85 }],
    reminders: [chores],
  };
}
