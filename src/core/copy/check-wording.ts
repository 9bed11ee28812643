import { type CopyFinding, findingAt, type Passage, proseOf, type Span } from "./passage.ts";
import { findPhrase } from "./phrases.ts";
import { applySettings, type CopySettings, extendRules, type Rule } from "./rule.ts";
import { PAUSE, type Token, tokenise } from "./tokens.ts";

const DENIALS = new Set("not no never nothing nobody neither nor without 不 无 非".split(" "));
/** What may stand between a denial and the claim: "not intended to diagnose, treat or cure". */
const BRIDGES = new Set(
  `${PAUSE} a an any the to or be is are can will ever one that it we you here such thing as of intended meant designed
  claim claims claiming say saying promise promises offer make give going diagnose treat cure heal prevent 能 是 法 会`.split(
    /\s+/,
  ),
);

/** What a passage says against the rules and the user's changes to them, in the order of the text. */
export function checkWording(passage: Passage, rules: readonly Rule[], settings: CopySettings): CopyFinding[] {
  const prose = proseOf(passage.text);
  const tokens = tokenise(prose);
  const found = extendRules(rules, settings).flatMap((rule) =>
    spansOf(rule, prose, tokens).map((span) => ({ span, rule })),
  );
  found.sort((a, b) => a.span.start - b.span.start);
  return applySettings(
    found.map(({ span, rule }) => findingAt(passage, span, rule)),
    settings,
  );
}

function spansOf(rule: Rule, prose: string, tokens: readonly Token[]): Span[] {
  const hits: Span[] = rule.phrases
    .flatMap((phrase) => findPhrase(tokens, phrase))
    .filter(({ from }) => !(rule.deniable && isDenied(tokens, from)));
  for (const mark of rule.marks ?? []) {
    for (let at = prose.indexOf(mark); at !== -1; at = prose.indexOf(mark, at + mark.length)) {
      const before = tokens.findLast(({ end }) => end <= at);
      const after = tokens.find(({ start }) => start >= at + mark.length);
      const isNear = (token?: Token): token is Token => token !== undefined && !/\n/.test(between(prose, token, at));
      hits.push({ start: isNear(before) ? before.start : at, end: isNear(after) ? after.end : at + mark.length });
    }
  }
  if (hits.length === 0) return [];
  const passing = (rule.unless ?? []).flatMap((phrase) => findPhrase(tokens, phrase));
  const spans: Span[] = [];
  for (const hit of hits.sort((a, b) => a.start - b.start || b.end - a.end)) {
    const overlaps = ({ start, end }: Span): boolean => start < hit.end && hit.start < end;
    if (hit.start >= (spans.at(-1)?.end ?? 0) && !passing.some(overlaps)) spans.push(hit);
  }
  return spans;
}

function between(text: string, { start, end }: Span, at: number): string {
  return text.slice(Math.min(start, at), Math.max(end, at));
}

function isDenied(tokens: readonly Token[], from: number): boolean {
  let at = from - 1;
  while (BRIDGES.has(tokens[at]?.word ?? "")) at--;
  // "No, it cures acne" and "like it or not, it cures acne" deny nothing.
  return DENIALS.has(tokens[at]?.word ?? "") && tokens[at + 1]?.word !== PAUSE;
}
