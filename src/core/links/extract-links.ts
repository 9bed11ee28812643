import MarkdownIt, { type Token } from "markdown-it";
import type { Finding } from "../findings.ts";
import { isNamed } from "../markdown/outline.ts";
import type { Kind } from "../records/kind.ts";
import type { ParsedRecord } from "../records/parse-record.ts";
import { LINK_FIELDS, type Link, RELATED_LINKS } from "./link.ts";

const EXTERNAL = /^([a-z][a-z\d+.-]+:|\/\/|#|$)/i;
/** An issue is more often `shop/site#4` or `OPS-12`. */
const NAMES_FILE = /\.md(#|$)/;
const WIKI_LINK = /(?<!!)\[\[([^[\]|\n]+?)\\?(?:\|[^[\]\n]*)?\]\]/g;
/** Finding a line reads the whole frontmatter, so the items of a long list share the line of their field. */
const ITEMS_LOCATED = 100;

const markdown = new MarkdownIt("commonmark", { html: true });
markdown.normalizeLink = (url) => url;

export function extractLinks(record: ParsedRecord, kind: Kind | undefined): { links: Link[]; findings: Finding[] } {
  const links: Link[] = [];
  const findings: Finding[] = [];
  for (const field of kind?.links ? new Set([...LINK_FIELDS, ...kind.links]) : LINK_FIELDS) {
    const value = record.fields[field];
    if (value === undefined || value === null) continue;
    const fieldLine = record.lineOf(field);
    for (const [at, item] of [value].flat().entries()) {
      if (typeof item === "string") {
        const target = item.trim();
        if (EXTERNAL.test(target) || (field === "linked_issues" && !NAMES_FILE.test(target))) continue;
        links.push({ target, line: at < ITEMS_LOCATED ? record.lineOf(field, target) : fieldLine, field });
      } else if (item !== null && !(field === "linked_issues" && typeof item === "number")) {
        findings.push(invalidField(record, field));
        break;
      }
    }
  }
  return { links: kind?.verbatim ? links : links.concat(bodyLinks(record)), findings };
}

function invalidField(record: ParsedRecord, field: string): Finding {
  const message = `\`${field}\` must be a path or a list of paths.`;
  const fix = "Write each path from the workspace root, without brackets: `- research/FILE.md`.";
  return {
    severity: "warning",
    code: "invalid-link-field",
    path: record.path,
    line: record.lineOf(field),
    message,
    fix,
  };
}

/** Only blocks with a bracket get the inline pass, which is most of the parser's cost. */
function bodyLinks({ body, bodyLine, headings }: ParsedRecord): Link[] {
  if (!/\]\(|\]:|\[\[/.test(body)) return [];
  const related = headings.find((heading) => isNamed(heading, RELATED_LINKS));
  const afterRelated = headings.find((heading) => heading.start === related?.end)?.line ?? Number.POSITIVE_INFINITY;
  const blocks: Token[] = [];
  const references = {};
  markdown.block.parse(body, markdown, references, blocks);
  const links: Link[] = [];
  for (const { type, content, map } of blocks) {
    if (type !== "inline" || !content.includes("[")) continue;
    const tokens: Token[] = [];
    markdown.inline.parse(content, markdown, references, tokens);
    for (const link of linksAmong(tokens, bodyLine + (map?.[0] ?? 0))) {
      const isMirror = related && link.line > related.line && link.line < afterRelated;
      if (!EXTERNAL.test(link.target)) links.push(isMirror ? Object.assign(link, { mirror: true as const }) : link);
    }
  }
  return links;
}

function* linksAmong(tokens: readonly Token[], firstLine: number): Generator<Link> {
  let line = firstLine;
  let text = "";
  for (const token of [...tokens, undefined]) {
    if (token?.type === "text" || token?.markup === "\\|") {
      text += token.content;
      continue;
    }
    for (const [, target = ""] of text.matchAll(WIKI_LINK)) yield { target: target.trim(), line, wiki: true };
    text = "";
    if (token?.type === "link_open") yield { target: String(token.attrGet("href") ?? ""), line };
    if (token?.type.endsWith("break")) line++;
  }
}
