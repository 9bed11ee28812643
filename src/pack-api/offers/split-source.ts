import { findFrontmatter } from "../../base/markdown/frontmatter-block.ts";
import { type Heading, outline } from "../../base/markdown/outline.ts";
import { withoutComments } from "../../copy/passage.ts";

/** A paragraph, a list item or a table row. Lines count from 0. */
export interface Block {
  lines: number[];
  /** The headings, label and table header above it, without which it could be misread. */
  context: number[];
  text: string;
}

/** What is shown or left out as one: a section, or a run of blocks from a long one. */
export interface Piece {
  blocks: Block[];
  /** Its own heading. */
  title: string;
  /** The headings that lead to it, apart from the file's title. */
  trail: string;
  text: string;
}

/** Up to this size a section is one piece, so that a testimonial keeps its name, date and caveats. */
const WHOLE_SECTION = 2000;
const RUN = 800;
const STARTS_ITEM = /^(?:[-*+] |\d+[.)] |\|)/;
const FENCE = /^\s*(?:```|~~~)/;
const RULE = /^(?:-{3,}|\*{3,}|_{3,})$/;
const LABEL = /^(?:[^|>]{1,80}[:：][*_]*|\*\*[^*]+\*\*)$/;
/** An indented line, an attribution or a remark in brackets belongs to what is above it. */
const CONTINUES = /^(?:\s|[*_]*(?:[—–(]|--? ?[*_]+\p{Lu}|-- |(?:source|date|note|permission|disclosure)\b))/iu;

/** A file's lines without its comments, and the pieces that they make. Frontmatter is a piece, since it may hold a price. */
export function splitSource(source: string): { lines: string[]; pieces: Piece[] } {
  const text = withoutComments(source);
  const lines = text.split("\n").map((line) => line.trimEnd());
  const bodyStart = findFrontmatter(text)?.bodyStart ?? 0;
  const headings = outline(text, bodyStart);
  const title = headings[0]?.level === 1 && headings[0].end === text.length ? headings[0] : undefined;
  const blockOf = (own: number[], context: number[]): Block => {
    return { lines: own, context, text: own.map((at) => lines[at]).join("\n") };
  };
  const pieceOf = (blocks: Block[], open: readonly Heading[]): Piece => ({
    blocks,
    title: open.at(-1)?.title ?? "",
    trail: open.flatMap((heading) => (heading === title ? [] : heading.title)).join("\n"),
    text: blocks.map((block) => block.text).join("\n"),
  });

  const firstLine = bodyStart === 0 ? 0 : text.slice(0, bodyStart).trimEnd().split("\n").length;
  const pieces = firstLine > 0 ? [pieceOf([blockOf([...Array(firstLine).keys()], [])], [])] : [];
  let open: Heading[] = [];
  for (const [at, heading] of [undefined, ...headings].entries()) {
    if (heading) open = [...open.filter(({ level }) => level < heading.level), heading];
    const above = open.map(({ line }) => line - 1);
    const end = (headings[at]?.line ?? lines.length + 1) - 1;
    const blocks = withLabels(groupLines(lines, heading?.line ?? firstLine, end), lines).map(({ own, labels }) =>
      blockOf(own, [...above, ...labels]),
    );
    // A heading with nothing under it may still say something, such as a price.
    if (blocks.length === 0 && heading && (headings[at]?.level ?? 0) <= heading.level)
      blocks.push(blockOf(above.slice(-1), above.slice(0, -1)));
    for (const run of runsOf(blocks)) pieces.push(pieceOf(run, open));
  }
  return { lines, pieces };
}

function groupLines(lines: readonly string[], from: number, to: number): number[][] {
  const groups: number[][] = [];
  let isFenced = false;
  let size = 0;
  for (let at = from; at < to; at++) {
    const line = lines[at] ?? "";
    const last = groups.at(-1);
    // A file with no blank lines must still come in parts.
    const follows = last?.at(-1) === at - 1 && size < WHOLE_SECTION;
    const signsQuote =
      /^(?:[-*] |\*\*[^*]+:\*\* )/.test(line) && line.length < 80 && /^>/.test(lines[last?.at(-1) ?? -1] ?? "");
    if (!isFenced && (line === "" || RULE.test(line))) continue;
    if (last && (isFenced || signsQuote || CONTINUES.test(line) || (follows && !STARTS_ITEM.test(line)))) last.push(at);
    else groups.push([at]);
    size = (groups.at(-1) === last ? size : 0) + line.length;
    if (FENCE.test(line)) isFenced = !isFenced;
  }
  return groups;
}

/** A label such as `**Never say:**` heads the list, table or paragraph after it, and a table's first rows head the others. */
function withLabels(groups: readonly number[][], lines: readonly string[]): { own: number[]; labels: number[] }[] {
  const first = (group?: number[]): string => lines[group?.[0] ?? -1] ?? "";
  let label: number[] = [];
  let header: number[] = [];
  return groups.map((own, at) => {
    const previous = groups[at - 1] ?? [];
    const isItem = STARTS_ITEM.test(first(own));
    if (LABEL.test(lines[previous.at(-1) ?? -1] ?? "") && !STARTS_ITEM.test(first(previous))) label = previous;
    else if (!isItem) label = [];
    if (!first(own).startsWith("|")) header = [];
    else if (header.length === 0)
      header = [...own, ...(groups[at + 1] ?? []).filter((line) => /^[|:\s-]+$/.test(lines[line] ?? ""))];
    return { own, labels: [...label, ...header] };
  });
}

function runsOf(blocks: readonly Block[]): Block[][] {
  const isWhole = blocks.reduce((size, { text }) => size + text.length, 0) <= WHOLE_SECTION;
  const runs: Block[][] = [];
  let size = 0;
  for (const block of blocks) {
    const last = runs.at(-1);
    const fits = last && (isWhole || size + block.text.length <= RUN);
    if (fits) last.push(block);
    else runs.push([block]);
    size = (fits ? size : 0) + block.text.length;
  }
  return runs;
}
