import { UsageError } from "../../../base/errors.ts";
import { readText } from "../../../base/files/read-text.ts";
import { withoutSection } from "../../../base/markdown/sections.ts";
import { normalise } from "../../../base/text/line-ends.ts";
import { lines, plural } from "../../../base/text/words.ts";
import { findRecords, stateOf } from "../../../pack-api/recall/find-records.ts";
import type { Recalled } from "../../../pack-api/recall/gist.ts";
import { plainWords } from "../../../pack-api/recall/prose.ts";
import { matchData, placeOf } from "../../../pack-api/recall/related.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { RELATED_LINKS } from "../../../records/links/link.ts";
import { bestSentence } from "../../../search/excerpt.ts";
import type { Concept } from "../../../search/question.ts";

const LIMIT = 5;
const EXCERPT_LENGTH = 240;
const KINDS = ["decision", "bet", "research", "retro", "guideline"] as const;

export const recallVerb = defineVerb({
  name: "recall",
  summary: "Find what was decided and learned about something: decisions, bets, research, retros and guidelines",
  reach: "reads",
  args: { text: { about: "A subject, a question or a plan, in your own words", many: true } },
  options: {
    kind: { about: "Only records of this kind", value: "KIND", choices: KINDS },
    limit: { about: `How many records (default ${LIMIT})`, value: "N", type: "count" },
  },
  examples: ['onrecord recall "raising the price"', "onrecord recall referrals --kind bet --json"],
  async run({ text, kind, limit = LIMIT }, context) {
    const asked = text.join(" ").trim();
    if (asked === "")
      throw new UsageError("usage", "There is nothing to look for.", "Name a subject: onrecord recall pricing");
    const place = await placeOf(context);
    const found = await findRecords(place, asked, {
      limit,
      guesses: true,
      accepts: (record) => !kind || record.kind === kind,
    });
    const shown = found.matches.slice(0, limit).map((match) => {
      const excerpt = excerptOf(place.root, match, found.concepts) || match.reason || match.title;
      return { ...match, excerpt, weak: match.evidence <= 0 };
    });
    const blocks = shown.map((match, at) =>
      lines(
        `${at + 1}. ${match.title} (${stateOf(match)}${match.weak ? "; weak match" : ""})`,
        `   ${match.path}`,
        match.successor && `   Replaced by ${match.successor}`,
        match.reason && `   ${match.reason}`,
        !`${match.title} ${match.reason}`.includes(match.excerpt.slice(0, 60)) && `   > ${match.excerpt}`,
      ),
    );
    const matches = shown.map((match) => ({ ...matchData(match), excerpt: match.excerpt, weak: match.weak }));
    const nothing =
      found.searched > 0
        ? `Nothing matches in ${plural(found.searched, "record")}. Try other words for it.`
        : "There is nothing to recall yet. Write down a choice with `onrecord decision new`.";
    return {
      data: { matches, searched: found.searched },
      text: blocks.join("\n\n") || nothing,
      findings: found.unreadable,
    };
  },
});

function excerptOf(root: string, { path, start }: Recalled, concepts: readonly Concept[]): string {
  const text = normalise(readText(root, path).text ?? "");
  const body = withoutSection(text.slice(start), RELATED_LINKS).replace(/<!--(?:(?!<!--)[\s\S])*?-->/g, "");
  return bestSentence(body.split(/\n(?=\n|[-*|] )/).map(plainWords), concepts, EXCERPT_LENGTH);
}
