import { localDate } from "../../../base/dates.ts";
import { Refusal } from "../../../base/errors.ts";
import { formatRecord } from "../../../base/markdown/edit-fields.ts";
import { insertBlock } from "../../../base/markdown/sections.ts";
import { isClosed, plainTitle } from "../../../pack-api/given-text.ts";
import type { Transaction } from "../../../records/change/transaction.ts";
import { escapeAsQuote, escapeLine } from "../escape-markdown.ts";
import { pathOf } from "../folder.ts";
import { existingName, newName } from "../store/names.ts";
import { addNote } from "../store/notes.ts";
import { sectionsOf } from "../store/sections.ts";
import { expectIds, type Proposal, readProposals, writeProposals } from "./proposals.ts";

const MAX_TITLE = 120;
const MAX_CONTENT = 4000;

export interface Limits {
  minConfidence?: number;
  maxUpdates?: number;
  /** Ids. With none, every pending proposal is considered. */
  only: readonly string[];
}

export interface Outcome extends Pick<Proposal, "id" | "title" | "guideline" | "section"> {
  outcome: "added" | "already-there" | "low-confidence" | "over-limit";
}

/** The most confident go first, so that a limit cuts the weakest. */
export function applyProposals(tx: Transaction, path: string, limits: Limits): Outcome[] {
  const { minConfidence = 0, maxUpdates = Number.POSITIVE_INFINITY, only } = limits;
  const proposals = readProposals(tx.workspace.root, path);
  expectIds(proposals, only);
  const pending = proposals.filter(
    ({ id, status }) => status === "pending" && (only.length === 0 || only.includes(id)),
  );
  let updates = 0;
  const decide = (proposal: Proposal): Outcome["outcome"] => {
    if (proposal.confidence < minConfidence) return "low-confidence";
    const name = existingName(tx.workspace.root, proposal.guideline) ?? newName(proposal.guideline);
    const text = withLesson(tx.read(pathOf(name)) ?? newGuideline(name), proposal, localDate(tx.workspace.now()));
    if (text !== undefined && updates >= maxUpdates) return "over-limit";
    proposal.status = "applied";
    if (text === undefined) return "already-there";
    updates++;
    tx.write(pathOf(name), text);
    addNote(tx, name, `Learned from ${proposal.source}: ${proposal.title}`);
    return "added";
  };
  const outcomes = pending
    .toSorted((a, b) => b.confidence - a.confidence)
    .map((proposal): Outcome => {
      const { id, title, guideline, section } = proposal;
      return { id, title, guideline, section, outcome: decide(proposal) };
    });
  if (pending.some(({ status }) => status === "applied")) writeProposals(tx, path, proposals);
  return outcomes;
}

function newGuideline(name: string): string {
  const subject = name.replaceAll("-", " ");
  const title = subject.replace(/^./, (first) => first.toUpperCase());
  return formatRecord({ description: `What we have learned: ${subject}`, tags: ["learned"] }, `# ${title}`);
}

/** Undefined when the guideline already has a heading with the lesson's title. */
function withLesson(text: string, { id, title, content, source, section, guideline }: Proposal, today: string) {
  const heading = escapeLine(title, MAX_TITLE) || `Lesson ${escapeLine(id, MAX_TITLE)}`;
  const sections = sectionsOf(text);
  if (sections.some((known) => known.level > 2 && plainTitle(known.title) === plainTitle(heading))) return undefined;
  if (!isClosed(text)) {
    const message = `${guideline} ends inside a code block or comment, where a lesson would be hidden.`;
    throw new Refusal("unclosed-block", message, "Close it, and apply again.");
  }
  const sectionTitle = escapeLine(section, MAX_TITLE) || "Lessons";
  const spellings = [plainTitle(section), plainTitle(sectionTitle)];
  const target = sections.find((known) =>
    [known.name, known.title].some((name) => spellings.includes(plainTitle(name))),
  );
  const marks = "#".repeat(Math.min(6, Math.max(3, (target?.level ?? 2) + 1)));
  const kept = content.length > MAX_CONTENT ? `${content.slice(0, MAX_CONTENT)}…` : content;
  const block = `${marks} ${heading}\n\nAdded ${today} (source: ${escapeLine(source, MAX_TITLE)})\n\n${escapeAsQuote(kept)}`;
  return target
    ? insertBlock(text, target.end, block)
    : insertBlock(text, text.length, `## ${sectionTitle}\n\n${block}`);
}
