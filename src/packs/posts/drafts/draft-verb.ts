import { localDateTime } from "../../../base/dates.ts";
import { Refusal, UsageError } from "../../../base/errors.ts";
import { stemOf } from "../../../base/files/paths.ts";
import { hasErrors } from "../../../base/findings.ts";
import { textsOf } from "../../../base/markdown/field-values.ts";
import { isMapping } from "../../../base/markdown/parse-yaml.ts";
import { lines } from "../../../base/text/words.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import type { Entry } from "../../../records/catalog/entry.ts";
import { change } from "../../../records/change/change.ts";
import { createRecord } from "../../../records/change/create-record.ts";
import { type ParsedRecord, parseRecord } from "../../../records/parse-record.ts";
import { auditPost } from "../audit/audit.ts";
import { criteriaFor } from "../audit/criteria.ts";
import { describeAudit } from "../audit/verb.ts";
import { DRAFT, IDEA, RESEARCH } from "../kinds.ts";
import { givenText, postIn, TEXT_FILE, TEXT_OPTION } from "../library/input.ts";
import { type Library, libraryRecord, openLibrary } from "../library/library.ts";
import { newestFirst, platformOf } from "../library/naming.ts";
import { isIdTaken } from "../library/write.ts";
import type { ResearchFacts } from "../research/research.ts";
import type { DraftFacts } from "./draft.ts";

export const draftVerb = defineVerb({
  name: "post draft",
  summary: "Save a text as the next version of an idea's draft",
  reach: "writes",
  args: { idea: libraryRecord(IDEA), file: TEXT_FILE },
  options: {
    text: TEXT_OPTION,
    research: { ...libraryRecord(RESEARCH, "The hook research behind it; by default, the idea's latest"), value: "ID" },
    skipResearch: { about: "You asked to go without hook research. The receipt says so, and later versions keep it" },
    leadMagnet: { about: "You asked for a giveaway, so the audit allows one" },
    quote: { about: "Another's words that you agreed to quote. Later versions keep them", value: "TEXT", many: true },
    audit: { about: "Audit it too. It is saved whatever the audit finds" },
  },
  examples: [
    "onrecord post draft dropping-the-discount post.txt",
    "onrecord post draft dropping-the-discount - --lead-magnet",
  ],
  async run({ idea, leadMagnet, quote, skipResearch, ...input }, context) {
    const body = bodyOf(await givenText(input, context));
    const library = await openLibrary(context);
    const ideaId = stemOf(idea.path);
    if (skipResearch && input.research)
      throw new UsageError("usage", "--research and --skip-research contradict each other.", "Give one of them.");
    const {
      result: { text, ...result },
    } = await change(library.workspace, async (tx) => {
      const [last] = (await library.reloaded())
        .all<DraftFacts>(DRAFT)
        .filter(({ facts }) => facts.idea === ideaId)
        .sort((a, b) => b.facts.version - a.facts.version);
      const idOf = (version: number): string => `${ideaId.replace(/^idea_/, "draft_")}_v${version}`;
      let version = (last?.facts.version ?? 0) + 1;
      while (isIdTaken(tx, DRAFT, { id: idOf(version) })) version++;
      const earlier = last && library.read(last.path).fields;
      const quotes = [...new Set([...textsOf(earlier?.approved_quotes), ...textsOf(quote)])];
      const research = skipResearch
        ? undefined
        : researchFor(library, ideaId, input.research, earlier?.research_skipped === true);
      const filters = research?.fields.filters;
      const fields = {
        id: idOf(version),
        type: "post-draft",
        title: library.read(idea.path).title,
        version,
        source_idea_id: ideaId,
        hook_research_id: research && stemOf(research.path),
        research_skipped: research ? undefined : true,
        lead_magnet: leadMagnet || (isMapping(filters) && filters.lead_magnet === true) || undefined,
        approved_quotes: quotes.length > 0 ? quotes : undefined,
        created_at: localDateTime(context.now()),
      };
      const path = createRecord(tx, DRAFT, { platform: platformOf(idea.path), id: fields.id }, { fields, body });
      return {
        id: fields.id,
        path,
        version,
        hook_research_id: fields.hook_research_id ?? null,
        text: tx.read(path) ?? "",
      };
    });
    const data = { ...result, path: library.displayPath(result.path) };
    const saved = `Saved ${data.id}, in ${data.path}.`;
    if (!input.audit) return { path: result.path, data, text: `${saved}\nNext: onrecord post audit ${data.id}` };
    const draft = parseRecord(result.path, text);
    const audit = auditPost(library.passageOf(draft), criteriaFor(library, draft));
    const next = hasErrors(audit.findings)
      ? `Mend the errors, and save it again: onrecord post draft ${ideaId} - --audit`
      : `Next, with your claims and verdicts: onrecord post receipt ${data.id} -`;
    return {
      path: result.path,
      data: { ...data, preview: audit.preview, numbers: audit.numbers },
      text: lines(saved, describeAudit(audit), next),
      findings: audit.findings,
    };
  },
});

/** Drops the frontmatter that an edited copy of an earlier version still has. */
function bodyOf(text: string): string {
  const body = postIn("", text).text;
  if (body.trim() !== "") return body;
  throw new UsageError("empty-input", "There is no text under the frontmatter.", "Give the words of the post.");
}

/** Research that was skipped stays skipped, until some has been completed. */
function researchFor(
  library: Library,
  ideaId: string,
  given: Entry | undefined,
  wasSkipped: boolean,
): ParsedRecord | undefined {
  const [latest] = library
    .all<ResearchFacts>(RESEARCH)
    .filter(({ facts }) => facts.idea === ideaId)
    .sort(newestFirst);
  if (wasSkipped && !given && latest?.status !== "complete") return undefined;
  const entry = given ?? latest;
  const research = entry && library.readUsable(entry);
  if (research?.fields.source_idea_id === ideaId) return research;
  const message = research ? `${stemOf(research.path)} was done for another idea.` : `${ideaId} has no hook research.`;
  const fix = `Run \`onrecord post research ${ideaId} FILE\`, or add --skip-research to go without. To try a text without saving it, use \`onrecord post audit FILE\`.`;
  throw new Refusal("no-research", message, fix);
}
