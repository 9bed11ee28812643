import type { Finding } from "../../../../core/findings.ts";
import type { Catalog } from "../../../../core/records/catalog.ts";
import { clip, listSome, plural } from "../../../../core/text/words.ts";
import { findSecrets } from "./find-secrets.ts";
import type { Change } from "./read-repository.ts";

const VERBS = ["added", "updated", "decided", "opened", "closed", "drafted", "shipped", "connected", "ran", "fixed"];
const OLDER_PREFIXES: Readonly<Record<string, string>> = { init: "added", add: "added", fix: "fixed" };
const MAX_SUBJECT = 90;
const FILES_LISTED = 40;
const VAGUE = /^((some|more|misc|various|the|my|a few) )*(work|stuff|wip|things?|changes?|updates?|files?|misc|it)$/i;
// "Will" may be a name, and "Next.js" is one.
const FUTURE = /\b(will|[Gg]oing to|[Pp]lan to|todo|TODO|[Nn]ext(?!\.js))\b/;
const HOME_PATH = /(?<![\w.])(\/(Users|home)\/\w|~\/|[A-Z]:\\Users\\)/;

export interface MessageParts {
  message: string;
  why?: string;
  next?: string;
}

/** What keeps a message out of history. Its first line is the subject: `[verb] object`, then perhaps ` -- result`. */
export function checkMessage({ message, why, next }: MessageParts): Finding[] {
  const findings: Finding[] = [];
  const refuse = (code: string, problem: string, fix: string): void => {
    findings.push({ severity: "error", code, path: "message", message: problem, fix });
  };
  const [subject = ""] = message.trim().split(/\r?\n/);
  const [, verb, rest = ""] = /^\[([^\]]*)\](?: (.*))?$/.exec(subject) ?? [];
  const object = rest.replace(/(^| )--( .*)?$/, "").replace(/^[\s.]+|[\s.!]+$/g, "");
  const choices = `Use one of: ${VERBS.join(", ")}.`;
  if (verb === undefined) {
    refuse("message-form", "The subject must read `[verb] object`, as in `[added] pricing research`.", choices);
  } else if (!VERBS.includes(verb)) {
    const meant = OLDER_PREFIXES[verb] ?? VERBS.find((known) => verb && known.startsWith(verb.toLowerCase()));
    refuse("message-verb", "The word in brackets is not a checkpoint verb.", meant ? `Write [${meant}].` : choices);
  } else if (!/[\p{L}\p{N}]/u.test(object) || VAGUE.test(object)) {
    refuse("message-vague", "The subject does not say what changed.", "Name the offer, bet, decision or file.");
  }
  if ([...subject].length > MAX_SUBJECT) {
    refuse("message-length", `The subject is over ${MAX_SUBJECT} characters.`, "Move the detail to --why.");
  }
  const future = FUTURE.exec(subject)?.[0];
  if (future) refuse("message-future", `"${future}" speaks of the future.`, "Say what was done. Put plans in --next.");
  const whole = [message, why, next].join("\n");
  if (HOME_PATH.test(whole)) refuse("message-home-path", "It holds a path on this machine.", "Give it from the root.");
  const [secret] = findSecrets(whole);
  if (secret) refuse("message-secret", `It holds what looks like ${secret.what}.`, "Leave it out.");
  return findings;
}

/** What the user changed, without the seals and settings that came with it, unless those are all. */
export function ownChanges(changes: readonly Change[]): readonly Change[] {
  const own = changes.filter(({ path }) => !path.startsWith(".onrecord/"));
  return own.length > 0 ? own : changes;
}

export function formatMessage({ message, why, next }: MessageParts, changes: readonly Change[]): string {
  const [subject, ...body] = message.trim().split(/\r?\n/);
  const lines = ownChanges(changes).map(({ path, action }) => `- ${action} ${path}`);
  const more = lines.length > FILES_LISTED ? [`- and ${lines.length - FILES_LISTED} more`] : [];
  const changed = ["Changed:", ...lines.slice(0, FILES_LISTED), ...more].join("\n");
  const parts = [subject, body.join("\n").trim(), changed, why && `Why: ${why}`, next && `Next: ${next}`];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

/** A subject that passes: about the most telling record among the changes, or else about their folders. */
export function proposeSubject(catalog: Catalog, changes: readonly Change[]): string {
  const own = ownChanges(changes);
  const plainVerb = (some: readonly Change[]): string =>
    some.every((c) => c.action === "added") ? "added" : "updated";
  const records = own.flatMap((change) => {
    const { kind, status, title } = catalog.get(change.path) ?? {};
    if (!kind) return [];
    const verb = tellingVerb(kind, status, change.action === "added");
    return { isTelling: verb !== undefined, subject: `[${verb ?? plainVerb([change])}] ${kind}: ${title}` };
  });
  const best = records.find(({ isTelling }) => isTelling) ?? (records.length === 1 ? records[0] : undefined);
  const others = own.length > 1 ? `, and ${plural(own.length - 1, "other file")}` : "";
  const places = [...new Set(own.map(({ path }) => path.replace(/\/.*/s, "/")))];
  const candidates = [
    best && clip(best.subject, MAX_SUBJECT - others.length) + others,
    `[${plainVerb(own)}] ${listSome(places)}`,
  ];
  const passing = candidates.find((message) => message && checkMessage({ message }).length === 0);
  return passing ?? `[${plainVerb(own)}] ${plural(own.length, "record")}`;
}

function tellingVerb(kind: string, status: string | undefined, isNew: boolean): string | undefined {
  if (kind === "bet" && (status === "closed" || status === "canceled")) return "closed";
  if (!isNew) return undefined;
  if (status === "draft") return "drafted";
  if (kind === "bet") return "opened";
  return kind === "decision" && status === "accepted" ? "decided" : undefined;
}
