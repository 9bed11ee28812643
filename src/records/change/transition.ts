import { localDate } from "../../base/dates.ts";
import { Refusal, UsageError } from "../../base/errors.ts";
import { setFields } from "../../base/markdown/edit-fields.ts";
import type { Fields } from "../../base/markdown/parse-yaml.ts";
import { appendToSection } from "../../base/markdown/sections.ts";
import { shellWord, withArticle } from "../../base/text/words.ts";
import { DEFAULT_LOG, type Kind } from "../kinds/kind.ts";
import { hasEnded, type Lifecycle, moveBetween, nextStatuses, statusNamed } from "../kinds/lifecycle.ts";
import { RELATED_LINKS } from "../links/link.ts";
import { parseRecord } from "../parse-record.ts";
import type { Transaction } from "./transaction.ts";

export interface Transition {
  /** Why, as the user gave it with `--note`. It goes into the record's log. */
  reason?: string;
  /** The whole line for the log, for a verb that has more to say than the status and the reason. */
  entry?: string;
  /** Set along with the status. Those that are undefined are removed. */
  fields?: Fields;
  /** Someone typed a status that ends the record, which still lacks its result. The move is judged from the start. */
  wasEndedByHand?: boolean;
}

/** Gives a record another status, if its kind's lifecycle permits that. The only code that changes a status. */
export function transition(tx: Transaction, path: string, to: string, change: Transition = {}): void {
  const kind = tx.workspace.kindOf(path);
  if (!kind?.lifecycle) throw noLifecycle(path);
  const { lifecycle } = kind;
  const { reason, entry = reason && `Status: ${to}. ${reason}`, fields, wasEndedByHand } = change;
  const written = parseRecord(path, tx.read(path) ?? "").fields.status;
  const from = (wasEndedByHand ? undefined : statusNamed(lifecycle, written)) ?? lifecycle.start;
  const move = moveBetween(lifecycle, from, to);
  // A record with no status is only taken to be at the start, so it may be given that word.
  if (!move && (from !== to || written === to)) throw refusal(path, kind, lifecycle, from, to);
  if (move?.needsReason && !reason) {
    const what = hasEnded(lifecycle, from) ? `Reopening ${withArticle(kind.name)}` : `A move from ${from} to ${to}`;
    throw new UsageError("usage", `${what} stays on the record with its reason.`, "Say why with --note.");
  }
  tx.edit(path, (text) => setFields(text, { status: to, ...fields }));
  if (entry) addToLog(tx, path, entry);
}

/** Adds a dated line to the section that the record's kind keeps its log in. */
export function addToLog(tx: Transaction, path: string, entry: string, day = localDate(tx.workspace.now())): void {
  const { log = DEFAULT_LOG } = tx.workspace.kindOf(path) ?? {};
  const line = `- ${day}: ${entry}`;
  tx.edit(path, (text) => appendToSection(text, log, line, RELATED_LINKS));
}

function noLifecycle(path: string): UsageError {
  const fix = "Give its kind a `lifecycle` in .onrecord/config.yaml.";
  return new UsageError("no-lifecycle", `${path} is of a kind that has no statuses.`, fix);
}

function refusal(path: string, kind: Kind, lifecycle: Lifecycle, from: string, to: string): Refusal {
  const code = hasEnded(lifecycle, from) && hasEnded(lifecycle, to) ? "already-ended" : "wrong-status";
  const message = from === to ? `${path} is already ${to}.` : `${path} is ${from}, and cannot become ${to} from there.`;
  if (from === to && !hasEnded(lifecycle, from)) return new Refusal(code, message, "There is nothing to change.");
  const next = nextStatuses(lifecycle, from);
  const step = next.find((status) => moveBetween(lifecycle, status, to)) ?? next[0];
  if (!step) return new Refusal(code, message, `Write a new ${kind.name} instead.`);
  const note = moveBetween(lifecycle, from, step)?.needsReason ? " --note WHY" : "";
  const verb = lifecycle.verbs?.[step];
  const call = verb
    ? `${verb} ${shellWord(path)}`
    : `${kind.command} update ${shellWord(path)} --status ${step}${note}`;
  return new Refusal(code, message, `It can become: ${next.join(", ")}. For ${step}, run \`onrecord ${call}\`.`);
}
