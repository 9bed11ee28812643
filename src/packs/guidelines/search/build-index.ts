import MiniSearch from "minisearch";
import { readGuidelines } from "../read-guidelines.ts";
import { passagesOf, sectionHeadings } from "./passages.ts";
import { type Header, type IndexedGuideline, type Level, lineStart, optionsFor } from "./stored-index.ts";
import { pairsOf, termsOf } from "./terms.ts";

/** A document says what it is about in its first lines. */
const OPENING_TERMS = 50;

const labelTerms = (labels: readonly string[]): string =>
  labels.flatMap((label) => [...termsOf(label), ...pairsOf(label)]).join(" ");

/** Where a link leads says little about the text around it. */
const proseTerms = (text: string): string => termsOf(text.replace(/\]\([^()\s]*\)|https?:\/\/\S+/g, " ")).join(" ");

/** Reads every guideline, and gives the bytes of a StoredIndex. */
export function buildIndex(root: string, stamp: Pick<Header, "key" | "listing">): Buffer {
  const { guidelines, unreadable } = readGuidelines(root);
  const engines = {
    guideline: new MiniSearch(optionsFor("guideline")),
    passage: new MiniSearch(optionsFor("passage")),
  };
  const owners: number[] = [];
  const indexed = guidelines.map(
    ({ name, title, description, tags, triggers, alwaysOn, text }, id): IndexedGuideline => {
      const firstPassage = owners.length;
      const bodies = passagesOf(text).map(({ trail, text: content }) => {
        const body = proseTerms(content);
        const heading = labelTerms([...trail.slice(-1), ...titlesIn(content)]);
        engines.passage.add({ id: owners.length, heading, parents: labelTerms(trail.slice(0, -1)), body });
        owners.push(id);
        return body;
      });
      const headings = labelTerms(sectionHeadings(text).headings.map((heading) => heading.title));
      engines.guideline.add({
        id,
        name: [...new Set(labelTerms([name, title]).split(" "))].join(" "),
        description: labelTerms([description]),
        tags: labelTerms([...tags, ...triggers]),
        headings,
        opening: bodies.join(" ").split(" ", OPENING_TERMS).join(" "),
        body: [labelTerms([name, title, description, ...tags, ...triggers]), headings, ...bodies].join(" "),
      });
      return { name, tags, triggers, alwaysOn, firstPassage };
    },
  );

  const lines: string[] = [];
  const store = (level: Level): Header["levels"][Level] => {
    const { index, documentIds: _, ...rest } = engines[level].toJSON();
    for (const [term, postings] of index) lines.push(lineStart(level, term) + JSON.stringify(postings));
    return rest;
  };
  const levels = { guideline: store("guideline"), passage: store("passage") };
  const header: Header = { ...stamp, guidelines: indexed, owners, unreadable, levels };
  return Buffer.from(`${[JSON.stringify(header), ...lines.sort()].join("\n")}\n`);
}

function titlesIn(content: string): string[] {
  return sectionHeadings(`\n${content}`).headings.map(({ title }) => title);
}
