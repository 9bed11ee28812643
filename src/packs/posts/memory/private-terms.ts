import { findWords } from "../../../copy/matching.ts";
import { findValue, isInside } from "../../../copy/old-values.ts";
import { type CopyFinding, findingAt, type Passage, type Span, withoutComments } from "../../../copy/passage.ts";
import { amountsIn, isClaim } from "../../../copy/stated-numbers.ts";
import { tokenise } from "../../../copy/tokens.ts";

/** Something that a private note keeps out of posts. */
export interface PrivateTerm {
  text: string;
  /** The file of notes. */
  path: string;
  /** It is one word of a name, such as Baker, so it counts only with its capital. */
  needsCapital?: boolean;
}

const wordSet = (words: string): Set<string> => new Set(words.split(/\s+/));

/** Words that have a capital without naming anyone. */
const NOT_NAMES =
  wordSet(`i a an the my our we us you your he she her his they their it its this that these those no not
  never do does please keep leave avoid nothing nobody none any anything all always also only and but or if when what who
  how why in on at for of to with from about mention name names say use call refer talk share post posts write private
  client clients customer customers is are was stay under until mr mrs ms dr linkedin x twitter nda ceo cto cfo mrr arr
  monday tuesday wednesday thursday friday saturday sunday january february march april may june july august september
  october november december`);
/** Alone, one of these does not say which company is meant. */
const TRADES = wordSet(`inc ltd llc gmbh co corp company group labs studio studios partners bank dental health clinic
  bakery cafe foods media software systems capital consulting agency project street road school university new`);
const NAME =
  /\p{Lu}[\p{L}\p{M}\d]*(?:['’-]\p{Lu}[\p{L}\p{M}]*)*(?: (?:& )?\p{Lu}[\p{L}\p{M}\d]*(?:['’-]\p{Lu}[\p{L}\p{M}]*)*)*|\b\p{Ll}+\p{Lu}\p{L}*/gu;
const LEAD_IN =
  /^(?:please )?(?:(?:never|do not|don['’]t) (?:ever )?(?:mention|name|say|use|share|(?:talk|write|post) about)|avoid|no mention of|nothing about|no|(?:client|customer|name)s?:) |^(?:不要|别)(?:提到?|写)/i;
const PERMITS =
  /(?<!\b(?:not|never|nothing)\b.*)\b(?:is|are) (?:fine|ok|okay|public|allowed)\b|^\W*(?:it is|it's) (?:fine|ok)\b/i;
const OFFERS_WORDING = /\binstead\b|\b(?:call (?:her|him|them|it)|refer to)\b|^\W*(?:just |only )?(?:say|write|use)\b/i;
const SHORT_ENTRY_WORDS = 4;

/** The names, quoted words, addresses and figures in the notes. An entry of a few words counts as a whole. */
export function privateTerms({ path, text }: { path: string; text: string }): PrivateTerm[] {
  const entries = withoutComments(text)
    .replace(/^#{1,6} .*| \(Source: .*\)$/gm, "")
    .split("\n")
    .map((line) => line.replace(/^\s*(?:[-*+]|\d+\.)? *(?:\d{4}-\d\d-\d\d: )?/, "").replaceAll("*", ""));
  const clauses = entries.flatMap((entry) =>
    entry.split(/(?<!\b(?:Mrs?|Ms|Dr))[.;!] |,? but |, (?=[^,]*\b(?:fine|ok|okay)\b|(?:just )?(?:say|call) )/),
  );
  const terms = clauses
    .filter((clause) => !PERMITS.test(clause))
    .flatMap((clause) => termsIn(clause, entries.includes(clause)));
  return terms.map((term) => ({ ...term, path }));
}

function termsIn(clause: string, isWholeEntry: boolean): Omit<PrivateTerm, "path">[] {
  const quotes = /["“「]([^"“”「」]+)["”」]|(?<!\p{L})['‘]([^'‘’]+)['’](?!\p{L})/gu;
  // In `Call her "a client"`, the quoted words are the ones to use.
  const said = OFFERS_WORDING.test(clause)
    ? clause.replace(quotes, (quoted, _a, _b, at) =>
        /(?:of|not|never \w+) $/i.test(clause.slice(0, at)) ? quoted : "",
      )
    : clause;
  const subject = said
    .replace(LEAD_IN, "")
    .replace(/[.!。]\s*$/, "")
    .trim();
  const listed = isWholeEntry || LEAD_IN.test(said) ? subject.split(/, (?:and |or )?|、/) : [];
  const isShort = (words: string): boolean => words.split(" ").length <= SHORT_ENTRY_WORDS;
  const exact = [
    ...(listed.every(isShort) ? listed.map((item) => item.replace(/^(?:my|our|the) /i, "")) : []),
    ...[...said.matchAll(quotes)].map((match) => match[1] ?? match[2] ?? ""),
    ...(said.match(/[\w.+-]+@[\w-]+(?:\.[\w-]+)+|(?<!\w)@\w+|\+?\d[\d -]{7,}\d/g) ?? []),
    ...amountsIn(said)
      .filter(isClaim)
      .filter(({ unit, values }) => unit !== "count" || (values[0] ?? 0) > 10)
      .map(({ start, end }) => said.slice(start, end)),
  ];
  const named = (said.replace(/\p{L}+n['’]t\b/gu, "").match(NAME) ?? []).flatMap((run) => {
    const words = run.split(" ").filter((word) => !NOT_NAMES.has(word.toLowerCase()));
    const parts = words.filter((word) => word.length > 1 && !TRADES.has(word.toLowerCase()));
    return [
      ...(words.length > 1 ? [{ text: words.join(" ") }] : []),
      ...parts.map((text) => ({ text, needsCapital: true })),
    ];
  });
  const saysSomething = (text: string): boolean =>
    tokenise(text).some(({ word }) => /[\p{L}\p{N}]/u.test(word) && !NOT_NAMES.has(word));
  // A note that is nothing but a name means that name, even a name such as May.
  const isLoneName = (text: string): boolean => text === subject && /^\p{Lu}\p{Ll}+$/u.test(text);
  return [
    ...exact.flatMap((text) => (saysSomething(text) ? { text } : isLoneName(text) ? { text, needsCapital: true } : [])),
    ...named,
  ];
}

type Hit = Span & Pick<PrivateTerm, "path">;

/** The places where a text has a private term, in order. `allow` has the user's `copy.allow` phrases. */
export function findPrivate(written: string, terms: readonly PrivateTerm[], allow: readonly string[]): Hit[] {
  if (terms.length === 0) return [];
  // "Dana's" names Dana.
  const plain = (words: string): string => words.replace(/['’]s\b/g, "  ");
  const text = plain(written);
  const taken: Span[] = allow.flatMap((phrase) => findWords(text, plain(phrase)));
  const hits = terms.flatMap((term) =>
    [...findValue(text, { old: plain(term.text) }), ...findWords(text, plain(term.text))]
      .filter(({ start, end }) => !term.needsCapital || /\p{Lu}/u.test(text.slice(start, end)))
      .map(({ start, end }) => ({ start, end, path: term.path })),
  );
  return hits
    .sort((a, b) => a.start - b.start || b.end - a.end)
    .filter((hit) => !isInside(hit, taken) && taken.push(hit));
}

/** An error for each place where a post has a private term. */
export function checkPrivate(passage: Passage, terms: readonly PrivateTerm[], allow: readonly string[]): CopyFinding[] {
  const fix = "Leave it out. If it means something else here, add its phrase to `copy.allow` in the config.";
  return findPrivate(passage.text, terms, allow).map((hit) => {
    const reason = `${hit.path} keeps this out of posts.`;
    return findingAt(passage, hit, { severity: "error", code: "private-term", reason, fix });
  });
}
