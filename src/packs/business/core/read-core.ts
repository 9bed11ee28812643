import { findFrontmatter } from "../../../base/markdown/frontmatter-block.ts";
import { outline } from "../../../base/markdown/outline.ts";
import { lines, listSome } from "../../../base/text/words.ts";
import { readContextFiles } from "../../../pack-api/offers/read-context.ts";
import { writtenIn } from "../../../pack-api/template.ts";
import { divideBudget } from "../../../search/excerpt.ts";
import { termsOf } from "../../../search/words/terms.ts";

const BUDGET = 6000;
const HEADINGS_NAMED = 12;

export interface CoreParts {
  path: string;
  /** Whole sections only, so that one can be rewritten from what is shown. */
  text: string;
  /** The headings of the sections that did not fit. */
  left_out: string[];
}

interface Part {
  heading: string;
  text: string;
}

/** What these files say. Short ones come whole, and long ones give the sections that share most with the subject. */
export function partsAbout(root: string, paths: readonly string[], subject: string): CoreParts[] {
  const files = readContextFiles(root, paths).map(({ path, text }) => ({ path, parts: writtenParts(text) }));
  const lengths = files.map(({ parts }) => parts.reduce((sum, { text }) => sum + text.length, 0));
  const shares = divideBudget(lengths, BUDGET);
  const terms = [...new Set(termsOf(subject))];
  return files.map(({ path, parts }, at) => {
    let room = shares[at] ?? 0;
    const kept = new Set<Part>();
    const ranked = mostAlikeFirst(parts, terms);
    for (const part of ranked) {
      if (part.text.length > room) continue;
      kept.add(part);
      room -= part.text.length;
    }
    const shown = parts.filter((part) => kept.has(part)).map(({ text }) => text);
    const rest = ranked.filter((part) => !kept.has(part));
    return { path, text: shown.join("\n\n"), left_out: rest.map(({ heading }) => heading) };
  });
}

/** In the form that `core update` reads. */
export function formatParts(files: readonly CoreParts[]): string {
  const describe = ({ path, text, left_out: rest }: CoreParts): string =>
    lines(
      `==> ${path}`,
      text || (rest.length === 0 && "(Nothing is written in it yet.)"),
      rest.length > 0 && `(Not shown: ${listSome(rest, HEADINGS_NAMED)}. Read the file for those.)`,
    );
  return files.map(describe).join("\n\n");
}

function writtenParts(text: string): Part[] {
  const bodyStart = findFrontmatter(text)?.bodyStart ?? 0;
  const cuts = [{ title: "its opening", start: bodyStart }, ...outline(text, bodyStart)];
  return cuts
    .map(({ title, start }, at) => ({ heading: title, text: text.slice(start, cuts[at + 1]?.start).trim() }))
    .filter((part) => writtenIn(`\n${part.text}`).trim() !== "");
}

/** A word counts for more in a heading, and the fewer sections hold it. Equals keep the order of the file. */
function mostAlikeFirst(parts: readonly Part[], terms: readonly string[]): Part[] {
  const held = parts.map((part) => ({
    part,
    all: new Set(termsOf(part.text)),
    named: termsOf(part.heading),
    score: 0,
  }));
  for (const term of terms) {
    const holders = held.filter(({ all }) => all.has(term));
    for (const holder of holders) holder.score += (holder.named.includes(term) ? 3 : 1) / holders.length;
  }
  return held.sort((a, b) => b.score - a.score).map(({ part }) => part);
}
