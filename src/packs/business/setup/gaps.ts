import { readText } from "../../../base/files/read-text.ts";
import { findFrontmatter } from "../../../base/markdown/frontmatter-block.ts";
import { outline } from "../../../base/markdown/outline.ts";
import { normalise } from "../../../base/text/line-ends.ts";
import { countWords } from "../../../copy/characters.ts";
import { OFFER_LIFECYCLE } from "../../../pack-api/offers/lifecycle.ts";
import { OFFER } from "../../../pack-api/offers/outlines.ts";
import { writtenIn } from "../../../pack-api/template.ts";
import type { Catalog } from "../../../records/catalog/catalog.ts";
import { hasEnded } from "../../../records/kinds/lifecycle.ts";
import { type Expected, essentialFiles, optionalFiles, supportingFiles } from "./expected.ts";
import { profileOf } from "./profile.ts";

export interface Gap {
  path: string;
  state: "missing" | "unreadable" | "empty" | "partial" | "thin" | "complete";
  /** The template's sections that are there and blank. */
  blank: string[];
  /** What the template asks and the text seems not to mention. It is a hint, and does not affect the state. */
  unmentioned: string[];
}

/** For a file that has not answered the template section by section. */
const THIN_WORDS = 25;

function gapOf({ workspace }: Catalog, { path, file }: Expected): Gap {
  const { text: stored, problem } = readText(workspace.root, path);
  if (problem)
    return { path, state: problem.code === "missing" ? "missing" : "unreadable", blank: [], unmentioned: [] };
  const text = normalise(stored);
  const headings = outline(text, findFrontmatter(text)?.bodyStart);
  const sections = file.sections.map(([title, , mention]) => {
    const heading = headings.find((each) => each.level > 1 && each.title.toLowerCase() === title.toLowerCase());
    return { title, mention, written: heading && writtenIn(`\n${text.slice(heading.contentStart, heading.end)}`) };
  });
  const blank = sections.flatMap(({ title, written }) => (written === "" ? title : []));
  const unmentioned = sections.flatMap(({ title, written, mention }) =>
    written === undefined && mention?.test(text) === false ? title : [],
  );
  const words = countWords(writtenIn(text));
  const isThin = words < THIN_WORDS && sections.some(({ written }) => written === undefined);
  const state = words === 0 ? "empty" : blank.length > 0 ? "partial" : isThin ? "thin" : "complete";
  return { path, state, blank, unmentioned };
}

export function essentialGaps(catalog: Catalog): Gap[] {
  const offers = catalog.ofKind("offer");
  const sold = offers
    .filter(({ status }) => !hasEnded(OFFER_LIFECYCLE, status))
    .map(({ path }) => ({ path, file: OFFER }));
  return [...sold, ...essentialFiles(catalog, offers.length)].map((expected) => gapOf(catalog, expected));
}

export function supportingGaps(catalog: Catalog): Gap[] {
  const files = supportingFiles(catalog, profileOf(catalog.workspace), catalog.ofKind("offer").length);
  return files.map((expected) => gapOf(catalog, expected));
}

export function optionalGaps(catalog: Catalog): Gap[] {
  return optionalFiles(catalog, profileOf(catalog.workspace)).map((expected) => gapOf(catalog, expected));
}

export function unwrittenPaths(gaps: readonly Gap[]): string[] {
  return gaps.filter(({ state }) => state !== "complete").map(({ path }) => path);
}
