import { Refusal, UsageError } from "../../../base/errors.ts";
import type { Heading } from "../../../base/markdown/outline.ts";
import { shortHash } from "../../../base/text/hash.ts";
import { listSome } from "../../../base/text/words.ts";
import { plainTitle } from "../../../pack-api/given-text.ts";
import { sectionHeadings, sectionName, withTrails } from "../../../search/passages.ts";

export interface Section extends Heading {
  /** Unique in its guideline: `Refunds`, `Refunds > Annual plans`, or `Notes (2)` for a repeat. */
  name: string;
  /** With its subsections, trimmed. */
  content: string;
}

/** A hash of a text as it was read, so that a later write can tell whether it has changed since. */
export const versionOf = (text: string): string => shortHash(text.trim());

export function expectVersion(base: string | undefined, current: string, what: string): void {
  if (base === undefined) {
    const fix = "Run the call without --apply to see the change, then add the --base that it prints.";
    throw new UsageError("base-needed", `This overwrites ${what}, so it needs the version that you read.`, fix);
  }
  if (base === current) return;
  const fix = "Read it again, and make your change on top of what is there now.";
  throw new Refusal("changed-since-read", `Nothing was written: ${what} changed since it was read.`, fix);
}

export function sectionsOf(text: string): Section[] {
  const seen = new Map<string, number>();
  return withTrails(sectionHeadings(text).headings).map(({ trail, ...heading }) => {
    const name = sectionName(trail);
    const count = (seen.get(name.toLowerCase()) ?? 0) + 1;
    seen.set(name.toLowerCase(), count);
    const content = text
      .slice(heading.contentStart, heading.end)
      .replace(/^\s*\n/, "")
      .trimEnd();
    return { ...heading, name: count > 1 ? `${name} (${count})` : name, content };
  });
}

/** By its name in the outline or its heading alone, with or without the `#` marks, in any letter case. */
export function selectSection(text: string, selector: string, guideline: string): Section {
  const sections = sectionsOf(text);
  const wanted = plainTitle(selector);
  const level = /^\s*(#+)\s/.exec(selector)?.[1]?.length;
  const titled = sections.filter(({ title }) => plainTitle(title) === wanted);
  const matches = [
    sections.filter((section) => plainTitle(section.name) === wanted && section.level === (level ?? section.level)),
    titled.filter((section) => section.level === level),
    titled,
  ].find((found) => found.length > 0);
  if (matches?.length === 1 && matches[0]) return matches[0];
  const names = (matches ?? sections).map(({ name }) => `"${name}"`);
  const fix = names.length > 0 ? `Give one of: ${listSome(names, 12)}.` : "It has no sections.";
  if (matches) throw new UsageError("ambiguous-section", `${guideline} has several sections "${selector}".`, fix);
  throw new UsageError("no-such-section", `${guideline} has no section "${selector}".`, fix);
}
