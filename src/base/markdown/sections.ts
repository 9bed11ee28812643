import { findFrontmatter } from "./frontmatter-block.ts";
import { headingFor } from "./heading-names.ts";
import { type Heading, isNamed, outline } from "./outline.ts";

/** The first heading that a selector such as `## Related links` names, in a whole record. */
export function findSection(text: string, selector: string): Heading | undefined {
  return outline(text, findFrontmatter(text)?.bodyStart).find((heading) => isNamed(heading, selector));
}

/** What a section holds, trimmed. */
export function sectionText(text: string, selector: string): string | undefined {
  const section = findSection(text, selector);
  return section && text.slice(section.contentStart, section.end).trim();
}

/** The text without a section, its heading included. */
export function withoutSection(text: string, selector: string): string {
  const section = findSection(text, selector);
  return section ? text.slice(0, section.start) + text.slice(section.end) : text;
}

/** Adds a block after the last text before an offset, and takes nothing away. A list item joins the list above it. */
export function insertBlock(text: string, offset: number, block: string): string {
  const before = text.slice(0, offset).trimEnd();
  if (before === "") return `${block}\n${text}`;
  const lineEnd = text.indexOf("\n", before.length);
  const at = lineEnd === -1 ? text.length : lineEnd;
  const lastLine = before.slice(before.lastIndexOf("\n") + 1);
  const gap = /^[-*] /.test(block) && /^\s*[-*] /.test(lastLine) ? "\n" : "\n\n";
  const rest = text.slice(at);
  return `${text.slice(0, at)}${gap}${block}${rest === "" || /^\n[^\n]/.test(rest) ? "\n" : ""}${rest}`;
}

/** Adds to the end of a section. One that is absent is made above the section `before`, or else at the end of the text. */
export function appendToSection(text: string, selector: string, block: string, before?: string): string {
  const section = findSection(text, selector);
  if (section) return insertBlock(text, section.end, block);
  const below = before === undefined ? undefined : findSection(text, before);
  return insertBlock(text, below?.start ?? text.length, `${headingFor(text, selector)}\n\n${block}`);
}

/** Replaces what a section holds, or makes it. */
export function replaceSection(text: string, selector: string, content: string): string {
  const section = findSection(text, selector);
  if (!section) return appendToSection(text, selector, content.trim());
  const rest = text.slice(section.end);
  return `${text.slice(0, section.contentStart).trimEnd()}\n\n${content.trim()}\n${rest && "\n"}${rest}`;
}
