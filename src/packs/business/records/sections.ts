import type { Heading } from "../../../base/markdown/outline.ts";
import { appendToSection, replaceSection, sectionText } from "../../../base/markdown/sections.ts";
import { writtenIn } from "../../../pack-api/template.ts";
import { RELATED_LINKS } from "../../../records/links/link.ts";
import { type ParsedRecord, parseRecord } from "../../../records/parse-record.ts";

/** What our templates and Main Branch's put in a section that has no content yet. */
const PLACEHOLDER = /^(<!-- (`onrecord [^\n]*|[^\n]*, as a checklist\. )-->|Open\.|)$/;

/** Writes into a section and keeps whatever a person put there. A new one goes above the related links. */
export function fillSection(text: string, selector: string, content: string | undefined): string {
  if (!content) return text;
  const present = sectionText(text, selector);
  return present !== undefined && PLACEHOLDER.test(present)
    ? replaceSection(text, selector, content)
    : appendToSection(text, selector, content, RELATED_LINKS);
}

/** Puts what the user gave in place of a section, which may go by another heading that `pattern` matches. */
export function setSection(text: string, heading: string, pattern: RegExp, content: string | undefined): string {
  if (!content) return text;
  const found = headingLike(parseRecord("", text), pattern);
  return found
    ? replaceSection(text, `${"#".repeat(found.level)} ${found.title}`, content)
    : fillSection(text, `## ${heading}`, content);
}

/** The first heading that matches, at any level below the title. */
export function headingLike({ headings }: ParsedRecord, pattern: RegExp): Heading | undefined {
  return headings.find(({ level, title }) => level > 1 && pattern.test(title));
}

export function writtenUnder(record: ParsedRecord, pattern: RegExp): string {
  const heading = headingLike(record, pattern);
  return heading ? writtenIn(`\n${record.text.slice(heading.contentStart, heading.end)}`).trim() : "";
}
