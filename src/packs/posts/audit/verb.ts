import { resolve } from "node:path";
import { UsageError } from "../../../base/errors.ts";
import { pathWithin, realPath } from "../../../base/files/paths.ts";
import { normalise } from "../../../base/text/line-ends.ts";
import { type Passage, withoutTitle } from "../../../copy/passage.ts";
import { copySettings } from "../../../copy/rule.ts";
import type { VerbContext } from "../../../pack-api/verbs/context.ts";
import { lookUp } from "../../../pack-api/verbs/resolve-input.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import type { ParsedRecord } from "../../../records/parse-record.ts";
import { receiptFault } from "../drafts/draft.ts";
import { DRAFT, IDEA, PLATFORMS } from "../kinds.ts";
import { postIn } from "../library/input.ts";
import { type Library, libraryRecord, openLibraryIfAny } from "../library/library.ts";
import { platformOf } from "../library/naming.ts";
import { type Audit, auditPost } from "./audit.ts";
import { type Criteria, criteriaFor, referenceTexts } from "./criteria.ts";

export const auditVerb = defineVerb({
  name: "post audit",
  summary: "Check a post's preview, wording, numbers and originality. It writes nothing",
  reach: "reads",
  args: { file: { about: "A draft's id, or any Markdown or text file; - for standard input" } },
  options: {
    idea: { ...libraryRecord(IDEA, "The idea that a loose file comes from; by default, any"), value: "ID" },
    source: { about: "Notes that a loose file's numbers may come from", value: "FILE", many: true },
    example: { about: "Somebody else's post, which a loose file must not copy", value: "FILE", many: true },
    platform: { about: "Where a loose file is meant for; linkedin by default", value: "NAME", choices: PLATFORMS },
    leadMagnet: { about: "Allow a giveaway in a loose file" },
  },
  examples: [
    "onrecord post audit draft_20260310_dropping-the-discount_v1",
    "onrecord post audit post.md --source notes.txt",
  ],
  async run({ file, idea, source, example, platform, leadMagnet }, context) {
    const library = await openLibraryIfAny(context);
    const draft = library && (await draftNamed(file, library, context));
    const passage = draft ? library.passageOf(draft) : postIn(file, await context.readInput(file));
    if (passage.text.trim() === "")
      throw new UsageError("empty-input", `${file} has no text to audit.`, "Write the post in it.");
    const isSaved = library && draft?.fields.type === "post-draft";
    if (isSaved && (idea || platform || leadMagnet || source.length + example.length > 0)) {
      const message = "A saved draft is audited against its own idea and fields, as its receipt will be.";
      throw new UsageError("usage", message, "Leave the options out.");
    }
    const read = (paths: string[]) =>
      Promise.all(paths.map(async (path) => ({ path, text: normalise(await context.readInput(path)) })));
    const loose = async (): Promise<Criteria> => {
      const texts = library && referenceTexts(library, idea && library.read(idea.path));
      const named = (await read(example)).map((each) => ({ ...each, isOwn: false, mayBeQuoted: false }));
      return {
        ...texts,
        evidence: [...(await read(source)), ...(texts?.evidence ?? [])],
        examples: [...named, ...(texts?.examples ?? [])],
        settings: texts?.settings ?? copySettings(undefined, "posts"),
        platform: platform ?? platformOf(draft?.path ?? ""),
        wantsLeadMagnet: leadMagnet,
        approvedQuotes: [],
        hasNoSources: !library && source.length === 0,
        isOriginUnknown: idea === undefined && source.length === 0,
      };
    };
    const audit = isSaved
      ? auditPost(passage, criteriaFor(library, draft))
      : auditPost(passage, await loose(), belowTitle(passage));
    const fault = draft && receiptFault(draft);
    return {
      data: { path: passage.path, preview: audit.preview, numbers: audit.numbers },
      text: describeAudit(audit),
      findings: fault ? [{ ...fault, path: passage.path }, ...audit.findings] : audit.findings,
    };
  },
});

/** A feed shows no headings, so the title of a loose file is left out, unless the file has nothing else. */
function belowTitle(passage: Passage): Passage {
  const rest = withoutTitle(passage);
  return rest.text.trim() === "" ? passage : rest;
}

/** The draft that a file argument means, by its id or its path. Undefined for a loose file. */
async function draftNamed(file: string, library: Library, context: VerbContext): Promise<ParsedRecord | undefined> {
  if (/^draft_[^./\\]+$/.test(file))
    return library.read((await lookUp(libraryRecord(DRAFT).record, file, context)).path);
  const fromHere = pathWithin(library.workspace.root, realPath(resolve(context.cwd, file)));
  const entry = [fromHere, library.isElsewhere ? undefined : file]
    .map((path) => library.catalog.get(path ?? ""))
    .find((each) => each?.kind === DRAFT.name);
  return entry && library.readUsable(entry);
}

export function describeAudit({ preview, numbers, findings }: Audit): string {
  const { char_count, first_line_chars, first_two_lines_chars, mobile_preview_fit, desktop_preview_fit } = preview;
  const traced = numbers.flatMap(({ number, source }) => (source ? `${number} is from ${source}.` : []));
  return [
    `${char_count} characters: ${first_line_chars} in the first line, ${first_two_lines_chars} in the first two.`,
    `Preview on mobile: ${mobile_preview_fit}. On desktop: ${desktop_preview_fit}.`,
    ...new Set(traced),
    ...(findings.length === 0 ? ["The audit found nothing to change."] : []),
  ].join("\n");
}
