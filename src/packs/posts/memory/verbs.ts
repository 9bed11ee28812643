import { localDateTime } from "../../../base/dates.ts";
import { UsageError } from "../../../base/errors.ts";
import { fenced } from "../../../base/markdown/quote.ts";
import { appendToSection, insertBlock } from "../../../base/markdown/sections.ts";
import { oneLine, plural } from "../../../base/text/words.ts";
import { resolveContext } from "../../../pack-api/offers/resolve-context.ts";
import { LEFT_OUT } from "../../../pack-api/offers/select-sources.ts";
import { describeRetired } from "../../../pack-api/retired/retired-values.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { forbiddenIn } from "../audit/forbidden.ts";
import { INTERVIEW } from "../kinds.ts";
import { givenText, TEXT_FILE, TEXT_OPTION } from "../library/input.ts";
import { openLibrary } from "../library/library.ts";
import { rawSourceSection } from "../library/verbatim.ts";
import { createWithFreeId, datedId, mergeByUnion } from "../library/write.ts";
import { MEMORY_PARTS, PART_NAMES, partNamed, readMemory } from "./memory.ts";
import { privateTerms } from "./private-terms.ts";
import { type Shown, shorten } from "./shorten.ts";

export const memoryVerb = defineVerb({
  name: "post memory",
  summary: "Load what is known of your voice, stories and proof, and say what is missing. It writes nothing",
  reach: "reads",
  args: { parts: { about: "Only these", optional: true, many: true, choices: PART_NAMES } },
  options: {
    about: { about: "From long files, only the parts that a post on this topic needs", value: "TEXT" },
  },
  examples: ["onrecord post memory", "onrecord post memory voice", 'onrecord post memory --about "pricing, discounts"'],
  async run({ parts, about }, context) {
    const wanted: readonly string[] = parts.length > 0 ? parts : PART_NAMES;
    const library = await openLibrary(context);
    const all = readMemory(library).filter(({ part }) => wanted.includes(part));
    const shown = about === undefined ? new Map<string, Shown>() : shorten(all, about);
    const files = all.map(({ part, path, text, isEvidence }) => {
      return { part, path, is_evidence: isEvidence, text, left_out: 0, ...shown.get(path) };
    });
    const { retired = [] } = forbiddenIn(library);
    const missing = MEMORY_PARTS.filter(
      ({ name }) => wanted.includes(name) && !files.some(({ part }) => part === name),
    );
    const gaps = missing.map(({ name, question }) => ({ part: name, question }));
    const blocks = files.map(({ part, path, text, left_out, lines_left_out }) => {
      const others = `\n(${plural(left_out, "other entry", "other entries")} left out: \`onrecord post memory ${part}\` has all)`;
      return `=== ${part}: ${path} ===\n${text}${left_out > 0 && !lines_left_out ? others : ""}`;
    });
    const notes = [files.some((file) => file.lines_left_out) && LEFT_OUT, describeRetired(retired)];
    const asks = gaps.map(({ part, question }) => `Nothing under ${part} yet. To fill it, ask: ${question}`);
    return {
      data: { files, gaps, retired },
      text: [...blocks, ...notes, asks.join("\n")].filter(Boolean).join("\n\n"),
    };
  },
});

export const rememberVerb = defineVerb({
  name: "post remember",
  summary: "Add one thing that you said to the memory",
  reach: "writes",
  args: { part: { about: "Where it belongs", choices: PART_NAMES }, file: TEXT_FILE },
  options: { text: TEXT_OPTION, source: { about: "Where it can be checked. Proof needs one", value: "TEXT" } },
  examples: [
    'onrecord post remember voice --text "Short sentences. No exclamation marks."',
    'onrecord post remember proof --text "Repeat orders rose to 41% in spring" --source "till report"',
  ],
  async run({ part: name, source, ...input }, context) {
    const said = (await givenText(input, context)).trim();
    if (name === "proof" && !source?.trim()) {
      throw new UsageError("no-source", "Proof needs a source.", 'Add --source, as in --source "till report".');
    }
    const library = await openLibrary(context);
    const part = partNamed(name);
    const path = (name === "voice" && resolveContext(library.workspace.root).files.voice) || part.path;
    // A writing sample is there for its rhythm, so it alone keeps its line breaks.
    const isSample = name === "voice" && said.includes("\n");
    const words = isSample ? fenced(said) : oneLine(said);
    const origin = source?.trim() ? ` (Source: ${oneLine(source)})` : "";
    const label = `- ${library.catalog.today}:`;
    const entry = isSample ? `${label} a sample${origin}\n\n${words}` : `${label} ${words}${origin}`;
    const { result: added } = await change(library.workspace, (tx) => {
      const before = tx.read(path) || `# ${part.heading}\n`;
      if ([`: ${words}${origin}\n`, `\n${words}\n`].some((known) => before.includes(known))) return false;
      tx.write(
        path,
        name === "voice" ? appendToSection(before, "## Posts", entry) : insertBlock(before, before.length, entry),
      );
      if (name !== "voice") mergeByUnion(tx, path);
      return true;
    });
    const data = { part: name, path: library.displayPath(path), added: added && !context.isPreview };
    const done = added ? `Added to ${data.path}.` : `${data.path} already has it.`;
    if (name !== "private") return { path, data, text: done };
    const terms = [...new Set(privateTerms({ path, text: entry }).map(({ text }) => text))];
    const stops =
      terms.length > 0
        ? `The audit now stops a post that has: ${terms.join(", ")}.`
        : "It has no name or figure for the audit to look for. To have words stopped, put them in quotes.";
    return { path, data: { ...data, terms }, text: `${done}\n${stops}` };
  },
});

export const interviewVerb = defineVerb({
  name: "post interview",
  summary: "Seal the transcript of an interview, so that the memory can be held against it",
  reach: "writes",
  args: { file: TEXT_FILE },
  options: { text: TEXT_OPTION, title: { about: "What it was about", value: "TEXT" } },
  examples: ['onrecord post interview transcript.txt --title "Voice and first stories"'],
  async run({ title = "Interview", ...input }, context) {
    const transcript = await givenText(input, context);
    const library = await openLibrary(context);
    const id = datedId("interview", context.now(), title);
    const fields = { id, type: "interview", title, created_at: localDateTime(context.now()) };
    const record = { fields, body: rawSourceSection(transcript) };
    const { result } = await change(library.workspace, (tx) => createWithFreeId(tx, INTERVIEW, {}, record));
    const data = { id: result.id, path: library.displayPath(result.path) };
    return { path: result.path, data, text: `Sealed ${data.id}, in ${data.path}.` };
  },
});
