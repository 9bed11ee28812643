import { sectionText } from "../../../core/markdown/sections.ts";

/** Outside text in a fence longer than any run of backticks in it, so that nothing in it reads as structure. */
export function fenced(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}text\n${text}\n${fence}`;
}

/** The text in the first fence of a section, exactly. */
export function fencedIn(record: string, selector: string): string | undefined {
  return /(?:^|\n)(`{3,})\w*\n([\s\S]*?)\n\1(?:\n|$)/.exec(sectionText(record, selector) ?? "")?.[2];
}

export const RAW_SOURCE = "## Raw source";

export function rawSourceSection(text: string): string {
  return `${RAW_SOURCE}\n\n<!-- raw-source:start -->\n${fenced(text)}\n<!-- raw-source:end -->`;
}

/** Text for a section that is not fenced. A line that would open a heading, a fence or a comment is escaped. */
export function asProse(text: string): string {
  return text.trim().replace(/^( {0,3})(#{1,6}(?=\s|$)|```|~~~|<!--)/gm, "$1\\$2");
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}
