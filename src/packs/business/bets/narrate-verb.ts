import { Refusal, UsageError } from "../../../base/errors.ts";
import { hasErrors } from "../../../base/findings.ts";
import { normalise } from "../../../base/text/line-ends.ts";
import { lines, slugify } from "../../../base/text/words.ts";
import { languageOf } from "../../../pack-api/language.ts";
import { bullets, formatBody } from "../../../pack-api/template.ts";
import { prose } from "../../../pack-api/verbs/inputs.ts";
import { defineVerb, recordArgument } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { recordPath } from "../../../records/kinds/kind.ts";
import { markdownLink } from "../../../records/links/format-link.ts";
import { DOCUMENT } from "../kinds.ts";
import { createNumbered } from "../records/create.ts";
import { betOf } from "./bet.ts";
import { checkNarration } from "./check-narration.ts";
import type { BetFacts } from "./inspect-bet.ts";
import { gatherStory, type Story } from "./story.ts";

export const betNarrateVerb = defineVerb({
  name: "bet narrate",
  summary: "Give the facts that a story about a bet may use, and hold a draft against them. It publishes nothing",
  reach: "reads",
  args: { bet: recordArgument<BetFacts>("bet", { accepts: "final" }) },
  options: {
    surface: {
      about: "Where it will be read",
      value: "SURFACE",
      required: true,
      choices: ["site", "community", "social", "internal"],
    },
    consent: { about: "The owner has agreed to tell this private bet in public" },
    draft: { about: "A file with the copy to check, or - for standard input", value: "FILE" },
    save: { about: "Keep the draft in documents/ if it passes", reach: "writes" },
  },
  examples: [
    "onrecord bet narrate annual-plan --surface internal",
    "onrecord bet narrate annual-plan --surface social --consent --draft post.md --save",
  ],
  async run({ bet: given, surface, consent, draft: file, save }, context) {
    if (save && !file) throw new UsageError("usage", "There is no draft to save.", "Name one with --draft.");
    const catalog = await context.catalog();
    const bet = betOf(catalog, given);
    if (!bet.public && !consent && surface !== "internal") {
      const fix =
        "Ask its owner, and add --consent if they agree. For a private retrospective, use --surface internal.";
      throw new Refusal("private-bet", `${bet.path} is private.`, fix);
    }
    const story = gatherStory(catalog, bet);
    const data = { surface, ...story.facts };
    if (file === undefined) return { data, text: describe(story) };

    const draft = normalise(await context.readInput(file)).trim();
    if (draft === "") throw new UsageError("empty-draft", "The draft is empty.", "Write the copy first.");
    const findings = checkNarration(draft, story, file === "-" ? "draft" : file);
    if (hasErrors(findings)) {
      const text = "The draft says what the record does not.";
      return { data: save ? { ...data, applied: false } : data, findings, text, preview: text };
    }
    if (!save) return { data, findings, text: "Every figure and quotation in the draft is on the record." };

    const title = `Narration of ${bet.title} (${surface})`;
    const { today: date, workspace } = catalog;
    // Links are relative to the folder, so they hold whichever number the file's name gets.
    const from = recordPath(DOCUMENT, { date });
    const sources = [bet.path, ...story.facts.sources].map((source) => `- ${markdownLink(from, source, source)}`);
    const body = formatBody(
      title,
      [
        ["Draft", prose(draft) ?? ""],
        ["Claims To Verify", bullets(findings.map(({ message }) => message)) ?? "The check found none."],
        ["Source Links", sources.join("\n")],
      ],
      languageOf(draft),
    );
    const fields = { title, type: "narration", date, surface, consent: consent || undefined };
    const { result: path } = await change(workspace, (tx) =>
      createNumbered(tx, DOCUMENT, date, slugify(title, 12), { status: "draft", fields, body }),
    );
    return { path, text: `Saved ${path}. Nothing was published.`, data: { surface, bet: bet.path }, findings };
  },
});

function describe({ facts }: Story): string {
  const { title, hypothesis, metric, target, opened, deadline, first_deadline: first, verdict, status, result } = facts;
  return lines(
    `${title} (${verdict ?? status})`,
    `Hypothesis: ${hypothesis}`,
    `Target: ${target} (${metric}), from ${opened} to ${deadline}${first ? `, moved from ${first}` : ""}`,
    result ? `Result: ${result}` : "Result: none yet. Tell it as a bet that is still running.",
    facts.learning && `Learning: ${facts.learning}`,
    facts.evidence && `Evidence:\n${facts.evidence}`,
    facts.narration_notes && `Narration notes: ${facts.narration_notes}`,
    facts.channels.length > 0 && `Channels: ${facts.channels.join(", ")}`,
    facts.sources.length > 0 && `Sources: ${facts.sources.join(", ")}`,
  );
}
