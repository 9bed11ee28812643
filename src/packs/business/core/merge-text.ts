import { UsageError } from "../../../base/errors.ts";
import { findFrontmatter } from "../../../base/markdown/frontmatter-block.ts";
import { type Heading, outline } from "../../../base/markdown/outline.ts";
import { insertBlock } from "../../../base/markdown/sections.ts";
import { plainTitle } from "../../../pack-api/given-text.ts";
import { writtenIn } from "../../../pack-api/template.ts";

const bodyStartOf = (text: string): number => findFrontmatter(text)?.bodyStart ?? 0;

/** The headings below a file's title. */
function sectionsIn(text: string): Heading[] {
  const all = outline(text, bodyStartOf(text));
  return all[0]?.level === 1 ? all.slice(1) : all;
}

export function titleIn(text: string): Heading | undefined {
  const [first] = outline(text, bodyStartOf(text));
  return first?.level === 1 ? first : undefined;
}

/** The frontmatter stays, and so does the title unless the new text has one. */
export function withWholeText(text: string, given: string): string {
  const kept = text.slice(0, (!titleIn(given) && titleIn(text)?.contentStart) || bodyStartOf(text)).trimEnd();
  return `${kept && `${kept}\n\n`}${given}\n`;
}

/**
 * Puts the text under each given heading in place of what stands under the same heading, or after it with `adds`.
 * A heading that the file lacks is added. Whatever is not named stays, subsections included.
 */
export function withSections(path: string, text: string, given: string, adds: boolean): string {
  const sections = sectionsIn(given);
  const title = titleIn(given);
  const opening = `${given.slice(0, title?.start ?? 0)}${given.slice(title?.contentStart ?? 0, sections[0]?.start)}`;
  let merged = withOpening(withTitle(text, title), opening.trim(), adds);
  // A subsection is written below its parent's heading, so that heading's offset still finds it.
  const placedAt = new Map<Heading | undefined, number | undefined>();
  for (const [at, section] of sections.entries()) {
    const content = given.slice(section.contentStart, sections[at + 1]?.start).trim();
    const written = given
      .slice(section.start, section.contentStart)
      .replace(/^\s*#+/, "")
      .trim();
    const parent = sections.findLast((other) => other.start < section.start && other.end > section.start);
    const present = sectionsIn(merged);
    const within = present.find(({ start }) => start === placedAt.get(parent));
    const found = sameHeading(path, merged, section, within);
    if (found) {
      const end = present.find(({ start }) => start > found.start)?.start ?? merged.length;
      merged = withContent(merged, found.contentStart, end, content, adds);
      // A translated heading names the section that it stands for, and takes the place of the English one.
      if (written.endsWith("-->"))
        merged = merged.slice(0, found.start) + merged.slice(found.start).replace(/(?<=#\s).*/, () => written);
      placedAt.set(section, found.start);
    } else {
      const heading = `${"#".repeat(within ? Math.min(within.level + 1, 6) : section.level)} ${written}`;
      const end = within?.end ?? merged.length;
      merged = insertBlock(merged, end, `${heading}${content && `\n\n${content}`}`);
      placedAt.set(section, sectionsIn(merged)[present.filter(({ start }) => start < end).length]?.start);
    }
  }
  return merged;
}

function withTitle(text: string, title: Heading | undefined): string {
  if (!title) return text;
  const { start = bodyStartOf(text), contentStart = start } = titleIn(text) ?? {};
  return `${text.slice(0, start)}# ${title.title}\n${start === contentStart ? "\n" : ""}${text.slice(contentStart)}`;
}

/** Text with no heading is the file's opening. When it is added, it goes last, as a new testimonial does. */
function withOpening(text: string, content: string, adds: boolean): string {
  const sections = sectionsIn(text);
  const [above, end] = adds ? [sections.at(-1), text.length] : [undefined, sections[0]?.start ?? text.length];
  return withContent(text, (above ?? titleIn(text))?.contentStart ?? bodyStartOf(text), end, content, adds);
}

function withContent(text: string, start: number, end: number, content: string, adds: boolean): string {
  if (content === "") return text;
  const present = text.slice(start, end);
  if (adds && writtenIn(`\n${present}`) !== "")
    return `\n${present}\n`.includes(`\n${content}\n`) ? text : insertBlock(text, end, content);
  const [before, rest] = [text.slice(0, start).trimEnd(), text.slice(end)];
  return `${before && `${before}\n\n`}${content}\n${rest && "\n"}${rest}`;
}

/** A translated heading goes by its English name and by the words that it shows. */
function namesOf(text: string, { title, start, contentStart }: Heading): string[] {
  return [title, text.slice(start, contentStart).replace(/<!--.*-->/, "")].map(plainTitle);
}

function sameHeading(path: string, text: string, wanted: Heading, within?: Heading): Heading | undefined {
  const titled = sectionsIn(text)
    .filter(({ start }) => !within || (start > within.start && start < within.end))
    .filter((heading) => namesOf(text, heading).includes(plainTitle(wanted.title)));
  const sameLevel = titled.filter(({ level }) => level === wanted.level);
  const [found, second] = sameLevel.length > 0 ? sameLevel : titled;
  if (!second) return found;
  const fix = "Put the heading that it stands under above it, or change the words with --replace and --with.";
  throw new UsageError("ambiguous-section", `${path} has several sections "${wanted.title}".`, fix);
}
