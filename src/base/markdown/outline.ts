export interface Heading {
  level: number;
  /** For a translated heading, the English name in its `<!-- section: … -->` comment. */
  title: string;
  /** 1-based, in the text that was given. */
  line: number;
  /** Offsets: of the heading's line, of what follows that line, and of the next heading at this level or above. */
  start: number;
  contentStart: number;
  end: number;
}

const HEADING = /^ {0,3}(#{1,6})(?:[ \t]|$)(.*)/s;
const SECTION_NAME = /<!-- section: ([^<>]+) -->$/;
/** What a heading, a fence or a comment can start with. */
const MAY_MATTER = " #`~<";
const FENCE = /^ {0,3}(?:(`{3,})[^`]*$|(~{3,}))/;

/**
 * The `#` headings of normalised text from an offset on, outside fenced code and HTML comments.
 * The edit guard runs this on every call, which a full Markdown parser is too slow to load for.
 */
export function outline(text: string, from = 0): Heading[] {
  const headings: Heading[] = [];
  const open: Heading[] = [];
  let closes: ((line: string) => boolean) | undefined;
  let end = -1;
  for (let line = 1; end < text.length; line++) {
    const start = end + 1;
    end = text.indexOf("\n", start);
    if (end === -1) end = text.length;
    if (start < from || start === end || (!closes && !MAY_MATTER.includes(text.charAt(start)))) continue;
    const content = text.slice(start, end);
    if (closes) {
      if (closes(content)) closes = undefined;
      continue;
    }
    const match = HEADING.exec(content);
    if (!match?.[1]) {
      closes = closerOf(content);
      continue;
    }
    const level = match[1].length;
    for (let last = open.at(-1); last && last.level >= level; last = open.at(-1)) {
      last.end = start;
      open.pop();
    }
    const written = (match[2] ?? "").trim();
    const shown = written.endsWith("#") ? written.replace(/(^|\s)#+$/, "").trim() : written;
    const title = SECTION_NAME.exec(shown)?.[1] ?? shown;
    const heading = { level, title, line, start, contentStart: Math.min(end + 1, text.length), end: text.length };
    headings.push(heading);
    open.push(heading);
  }
  return headings;
}

function closerOf(opening: string): ((line: string) => boolean) | undefined {
  const match = FENCE.exec(opening);
  const fence = match?.[1] ?? match?.[2];
  if (fence) return (line) => /^ {0,3}(`+|~+)[ \t]*$/.test(line) && line.trimStart().startsWith(fence);
  return /^ {0,3}<!--/.test(opening) && !opening.includes("-->") ? (line) => line.includes("-->") : undefined;
}

/** Whether a heading is the one that `## Evidence Log` names, in any letter case. */
export function isNamed(heading: Heading, selector: string): boolean {
  if (selector.charAt(heading.level) !== " ") return false;
  return `${"#".repeat(heading.level)} ${heading.title}`.toLowerCase() === selector.toLowerCase();
}
