import { findFrontmatter } from "../base/markdown/frontmatter-block.ts";
import { headingIn, type Language } from "../base/markdown/heading-names.ts";

/** A section's title, and its content or else a prompt for whoever fills it in. */
export type Section = readonly [title: string, content: string];

/** A question in a comment: it shows in an editor, not on the page, and counts as nothing written. */
export const prompt = (question: string): string => `<!-- ${question} -->`;

export function formatBody(title: string, sections: readonly Section[], language: Language = "en"): string {
  return [
    `# ${title}`,
    ...sections.map(([heading, content]) => `## ${headingIn(language, heading)}\n\n${content}`),
  ].join("\n\n");
}

export function bullets(items: readonly string[], marker = "-"): string | undefined {
  return items.map((item) => `${marker} ${item}`).join("\n") || undefined;
}

export const checklist = (steps: readonly string[]): string | undefined => bullets(steps, "- [ ]");

const PLACEHOLDER = /^\s*([-*+]|\d+\.)?\s*(\[[^\]\n]*\]|todo|tbd|\.{3}|…|[-*_]{3,})?[ \t.:]*$/i;
const HEADING = /^ {0,3}#{1,6}(\s|$)/;

/** What a person wrote in a stretch of Markdown: no frontmatter, comments, headings or `[placeholders]`. */
export function writtenIn(markdown = ""): string {
  return markdown
    .slice(findFrontmatter(markdown)?.bodyStart)
    .replace(/<!--[\s\S]*?(-->|$)/g, "")
    .split("\n")
    .filter((line) => !HEADING.test(line) && !PLACEHOLDER.test(line.trim().replace(/\s+/g, " ")))
    .join("\n");
}
