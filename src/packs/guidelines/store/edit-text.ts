import { UsageError } from "../../../base/errors.ts";
import { findFrontmatter } from "../../../base/markdown/frontmatter-block.ts";
import { insertBlock } from "../../../base/markdown/sections.ts";
import { plainTitle, tidied } from "../../../pack-api/given-text.ts";
import { headingsOf } from "../../../search/headings.ts";
import { type Section, sectionsOf } from "./sections.ts";

export function withSectionReplaced(text: string, section: Section, content: string): string {
  const rest = text.slice(section.end);
  return `${text.slice(0, section.contentStart).trimEnd()}\n\n${fitted(content, section)}\n${rest && "\n"}${rest}`;
}

/** Plain text goes above the subsections, where it still belongs to this section. A new subsection goes last. */
export function withSectionExtended(text: string, section: Section, content: string): string {
  const block = fitted(content, section);
  const next = sectionsOf(text).find(({ start }) => start > section.start)?.start ?? section.end;
  return insertBlock(text, headingsOf(block).length > 0 ? section.end : next, block);
}

export function withTextAppended(text: string, content: string): string {
  const block = tidied(content);
  const edited = insertBlock(text, text.length, block);
  const known = new Set(sectionsOf(text).map(({ name }) => name.toLowerCase()));
  const added = sectionsOf(edited).slice(known.size);
  const repeated = added.find(({ name }) => known.has(name.toLowerCase().replace(/ \(\d+\)$/, "")));
  if (!repeated) return edited;
  const fix = "Use the mode `section` or `append-to-section` for it.";
  throw new UsageError("duplicate-section", `There is already a section "${repeated.title}".`, fix);
}

/** The frontmatter stays, unless the new text brings its own. */
export function withBodyReplaced(text: string, content: string): string {
  const body = `${tidied(content)}\n`;
  const head = findFrontmatter(body)?.closed ? "" : text.slice(0, findFrontmatter(text)?.bodyStart ?? 0);
  return head ? `${head.trimEnd()}\n\n${body}` : body;
}

/** Content that stays inside its section. People often repeat the section's own heading, which is dropped. */
function fitted(content: string, section: Section): string {
  const text = tidied(content);
  const [first] = headingsOf(text);
  const isRepeat = first?.start === 0 && plainTitle(first.title) === plainTitle(section.title);
  const inner = isRepeat ? tidied(text.slice(first.contentStart)) : text;
  const escaping = headingsOf(inner).find(({ level }) => level <= section.level);
  if (!escaping) return inner;
  const message = `The heading "${escaping.title}" would end the section "${section.name}".`;
  const fix = `Give it ${section.level + 1} or more # marks, or add it with the mode \`append\`.`;
  throw new UsageError("heading-outside-section", message, fix);
}
