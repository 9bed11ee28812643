import type { Finding } from "../base/findings.ts";
import type { Catalog } from "../records/catalog/catalog.ts";
import type { KindSet } from "../records/kinds/kind.ts";
import type { Track } from "../stats/track.ts";
import type { Recallable } from "./recall/gist.ts";

/** A pack without its verbs: what one verb may know of every pack. */
export interface PackInfo extends KindSet {
  /** Its records that `recall` finds. */
  recall?: Recallable;
  /** One line, shown in help and when choosing packs. */
  summary: string;
  overview?(): Promise<Overview>;
}

/** Questions about the whole workspace. They run at every session start, so they answer from the catalog. */
export interface Overview {
  /** Findings that need more than one file. */
  check?(catalog: Catalog): Finding[] | Promise<Finding[]>;
  status?(catalog: Catalog): PackStatus | Promise<PackStatus>;
  /** What `calibration` and the report score. Not asked for at session start. */
  tracks?(catalog: Catalog): Track[] | Promise<Track[]>;
  /** What `review` tells, from this day on. Not asked for at session start. */
  happenings?(catalog: Catalog, since: string): Happening[] | Promise<Happening[]>;
  /** What `init` tells someone who moves in. Not asked for at session start. */
  survey?(catalog: Catalog): Survey | Promise<Survey>;
}

export interface Survey {
  /** Phrases such as "12 predictions, 9 with a result". By default, the files of each kind are counted. */
  found?: string[];
  /** What is there and is passed over, beyond what `check` reports. */
  unread: Finding[];
}

export interface PackStatus {
  notes: Note[];
  actions: NextAction[];
  reminders?: Reminder[];
  /** The actions that wait behind another of their kind. Session start never asks for them. */
  more?(): NextAction[];
  /** The lines that status opens with: what is under way, and what was last decided. */
  lead?: string[];
  due?: Due[];
  /** Appears in `status --json` under the pack's name. */
  data?: object;
}

/**
 * One scale for all packs. 100 a broken seal; 90 something overdue; 85 errors; 70 work in hand;
 * 55 due within a week; 40 drift; 20 a suggestion; under 10 is left out of the session report.
 */
export type Urgency = number;

/** One short line of fact: "2 retros due: Spring menu, Knife care". */
export interface Note {
  text: string;
  urgency: Urgency;
}

export interface NextAction {
  title: string;
  /** For the report, where the title has a term of art or counts days from today. */
  plain?: string;
  /** The day by which it is due, `YYYY-MM-DD`. */
  on?: string;
  /** A CLI call (`onrecord ...`) or a skill, from `skill()`. */
  command: string;
  urgency: Urgency;
}

/** A record that needs something. */
export interface Subject {
  path: string;
  title: string;
  /** The day from which it has waited. A snooze ends when this changes. */
  since?: string;
}

/** Records that need the same thing. Status words it after leaving out those that are snoozed. */
export interface Reminder<Item extends Subject = Subject> {
  /** Stable, because snoozes are stored under it. */
  topic: string;
  urgency: Urgency;
  /** The most pressing first. */
  items: readonly Item[];
  /** How many of them get an action. By default, one. */
  most?: number;
  /** It is tidying, which `snooze --old` may set aside for good. */
  isChore?: boolean;
  note?(items: readonly Item[]): string | undefined;
  action(item: Item): Omit<NextAction, "urgency">;
}

/** Lets a reminder's callbacks see the whole type of its items. */
export const reminder = <Item extends Subject>(given: Reminder<Item>): Reminder => given;

/** Something that was done or found out on one day. */
export interface Happening {
  what: "decided" | "won" | "lost" | "measured" | "published" | "learned" | "started" | "ended" | "noted";
  title: string;
  path: string;
  /** `YYYY-MM-DD` */
  on: string;
  detail?: string;
}

/** Something with a date, past or coming. */
export interface Due {
  title: string;
  path: string;
  /** `YYYY-MM-DD` */
  on: string;
}
