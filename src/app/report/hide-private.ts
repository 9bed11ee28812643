import { readText } from "../../base/files/read-text.ts";
import { escapePattern } from "../../base/text/escape-pattern.ts";
import { findEmails } from "../../base/text/find-emails.ts";
import { findSecrets } from "../../base/text/find-secrets.ts";
import { copySettings } from "../../copy/rule.ts";
import { PRIVATE_NOTES } from "../../packs/posts/kinds.ts";
import type { Workspace } from "../../records/workspace.ts";

export type Hide = (text: string) => string;

const HIDDEN = "[hidden]";
/** `findSecrets` gives only the opening of a private key. */
const KEY_BLOCK = /-----BEGIN [A-Z ]*PRIVATE KEY[\s\S]*?(?:-----END [A-Z ]*-----|$)/g;

/** Every key or address has one of these, and most texts have none. */
const MAY_BE_SECRET = /[\w.+=-]{20}|[@:]\S|key|secret|token|passw|bearer|service_account|hooks\.slack/i;

/** Any page may be passed on, so none holds keys, email addresses or what the private notes keep out of posts. */
export async function privateTextHider(workspace: Workspace): Promise<Hide> {
  const { text: notes } = readText(workspace.root, PRIVATE_NOTES);
  const hideTerms = notes ? await termHider(notes, copySettings(workspace.config, "posts").allow) : undefined;
  return (given) => {
    if (!MAY_BE_SECRET.test(given)) return hideTerms?.(given) ?? given;
    const text = given.replace(KEY_BLOCK, HIDDEN);
    const values = [...findSecrets(text).map(({ value }) => value), ...findEmails(text).keys()];
    const longestFirst = values.sort((a, b) => b.length - a.length).map(escapePattern);
    const safe = values.length > 0 ? text.replace(new RegExp(longestFirst.join("|"), "gi"), HIDDEN) : text;
    return hideTerms?.(safe) ?? safe;
  };
}

/** A file's name has lost the capitals and spaces of the words that it was made from. */
export function namesPrivate(name: string, hide: Hide): boolean {
  const words = name.toUpperCase().replace(/[-_/.]/g, " ");
  return hide(name) !== name || hide(words) !== words;
}

async function termHider(notes: string, allow: readonly string[]): Promise<Hide> {
  const { findPrivate, privateTerms } = await import("../../packs/posts/memory/private-terms.ts");
  const terms = privateTerms({ path: PRIVATE_NOTES, text: notes }).map((term) => {
    // Matching is slow, so a paragraph is searched only if it has the term's first digits, or else its first word.
    // A figure may be written in another way: 41,500 as 41.5k, and 4,000 as 4k.
    const [, first, second] = /([1-9])[.,]?([1-9])?/.exec(term.text) ?? [];
    const word = /\p{L}+/u.exec(term.text)?.[0] ?? "";
    const sign = first ? `(?<![1-9])${first}${second ? `[., ]?${second}` : ""}` : word;
    return { ...term, sign: new RegExp(sign, "iu") };
  });
  const hideIn = (paragraph: string): string => {
    const likely = terms.filter(({ sign }) => sign.test(paragraph));
    // Emphasis must not disguise a name. Spaces take its place, so that the offsets stay.
    return findPrivate(paragraph.replace(/[_*~`]/g, " "), likely, allow).reduceRight(
      (text, { start, end }) => text.slice(0, start) + HIDDEN + text.slice(end),
      paragraph,
    );
  };
  return (text) => text.split("\n\n").map(hideIn).join("\n\n");
}
