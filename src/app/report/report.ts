import type { Happening } from "../../pack-api/overview.ts";
import type { WhatWorks } from "../../packs/forecasts/lessons/what-works.ts";
import { STATE_FOLDER } from "../../records/state-folder.ts";
import type { Calibration } from "../../stats/calibrate.ts";
import type { Review } from "../review/gather-review.ts";

/** A workspace that has this file is a sample. */
export const INVENTED_MARK = `${STATE_FOLDER}/invented`;

/** Everything the page shows. Days are `YYYY-MM-DD`, and paths are from the workspace root. */
export interface Report {
  name: string;
  today: string;
  /** The workspace is the demo's, so the page says that none of it happened. */
  invented: boolean;
  /** The page is for other people. */
  isShared: boolean;
  /** How many dates have come, as `status` lists them. */
  datesDue: number;
  /** Most urgent first. */
  todos: Todo[];
  tracks: Calibration[];
  channels: Channel[];
  /** Those that need attention first, and then the newest. */
  bets: BetRow[];
  week?: Week;
  seals: SealHealth;
  records: Records;
  /** Blanks whatever must not leave the workspace. */
  hide(text: string): string;
}

export interface Todo {
  /** `later` has a date that is still to come. Work that is `in-hand` has none, and a `suggestion` can wait. */
  when: "now" | "later" | "in-hand" | "suggestion" | "snoozed";
  /** The words before and after the title of its record. */
  words: [before: string, after: string];
  path?: string;
  on?: string;
  command?: string;
  /** The day on which a snoozed one comes back. */
  until?: string;
  /** Status keeps it behind another of its kind. */
  waits?: boolean;
}

export interface Channel extends WhatWorks {
  name: string;
  metric: string;
}

export type BetState =
  | "open"
  | "paused"
  | "won"
  | "won-late"
  | "lost"
  | "inconclusive"
  | "canceled"
  /** Its verdict is not the one in its Evidence Log. */
  | "disputed"
  /** It ended with no verdict. */
  | "closed"
  /** It is gone with its seal, so how it stood is not known. */
  | "unknown";

export interface BetRow {
  path: string;
  state: BetState;
  running: boolean;
  overdue: boolean;
  isPublic: boolean;
  isBroken: boolean;
  /** It counts in the score of the bets. */
  isScored: boolean;
  opened?: string;
  /** As amended. */
  deadline?: string;
  /** As sealed, where an amendment has moved it. */
  firstDeadline?: string;
  closed?: string;
  /** Oldest first. */
  moves: { to: string; reason?: string }[];
  /** The stated chance of winning, from 0 to 1. */
  chance?: number;
  target?: string;
  metric?: string;
  result?: string;
}

/** A late win and a verdict that was edited by hand are no plain wins, so each has a group of its own. */
export type WeekGroup = Happening["what"] | "won-late" | "disputed";

export interface Week extends Pick<Review, "since" | "until" | "last" | "odds"> {
  /** Only the groups that have something, each oldest first. */
  groups: [WeekGroup, Happening[]][];
}

export interface SealHealth {
  sealed: number;
  broken: BrokenSeal[];
  /** Newest first. */
  voids: SealNote[];
  amendments: SealNote[];
}

export interface BrokenSeal {
  path: string;
  /** What happened to it, in a sentence. */
  cause: string;
  command?: string;
}

export interface SealNote {
  path: string;
  on?: string;
  reason: string;
}

export interface Records {
  /** Nothing for a path that is no record. */
  titleOf(path: string): string | undefined;
  /** Its file's name may give away what its text no longer does. */
  hasPrivateName(path: string): boolean;
  /** Whether the page may hold a view of it. */
  canOpen(path: string): boolean;
  open(path: string): RecordView;
}

export interface RecordView {
  kind: string;
  facts: [label: string, value: string][];
  /** Markdown. */
  body: string;
  /** Why there is no text, or why it is not the file's. */
  notice?: string;
  /** Its file is there, under a name that gives nothing away. */
  hasFile: boolean;
}

/** The address of a record's file, as seen from the page. */
export type LinkTo = (path: string) => string;
