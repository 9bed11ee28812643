import type { AnswerPrompt } from "../../../core/pack.ts";
import { shortHash } from "../../../core/text/hash.ts";
import { clip } from "../../../core/text/words.ts";
import { pathOf } from "../folder.ts";
import { excerpt, shareOut } from "./excerpt.ts";
import { type Passage, sectionName } from "./passages.ts";
import { type Concept, conceptsOf } from "./question.ts";
import { rank } from "./rank.ts";
import { joinPassages, readPassages } from "./read-passages.ts";
import { relevantPassages } from "./relevance.ts";
import type { StoredIndex } from "./stored-index.ts";
import { withIndex } from "./with-index.ts";

const MAX_CHARACTERS = 2000;
/** With less room than this each, the last items are left out rather than all of them cut to nothing. */
const LEAST_SHARE = 300;
const OPENING = "This workspace's guidelines that bear on the request. Follow them; […] marks a cut, so read the file.";

interface Item {
  name: string;
  title: string;
  passage: Passage;
  /** For a whole guideline, the passages that it is made of. */
  parts?: Passage[];
}

/** What the prompt hook adds: the relevant sections and the always-on guidelines, each once in a conversation. */
export const deliver: AnswerPrompt = async ({ root, prompt, delivered }) => {
  const question = prompt.replace(/^\s*\/[\w:-]+(?=\s|$)/, "");
  const concepts = conceptsOf(question);
  if (concepts.length === 0) return undefined;
  const items = await withIndex(root, (index) => itemsFor(root, index, question, concepts));
  const fresh = items.filter(({ name, passage }) => !delivered.has(keyOf(name, passage)));
  return fresh.length > 0 ? compose(withoutRepeats(fresh), concepts) : undefined;
};

function itemsFor(root: string, index: StoredIndex, question: string, concepts: readonly Concept[]): Item[] {
  const relevant = relevantPassages(rank(index, question, concepts, {})).map(({ entry, passage: { position } }, at) => {
    const { name } = entry.guideline;
    const parts = readPassages(root, name);
    const passage = parts[position];
    // The text before the first section mostly announces the rules, so the best match takes them with it.
    const isWhole = !passage || (passage.trail.length === 0 && at === 0);
    return isWhole ? whole(name, name, parts) : { name, title: sectionName(passage.trail) || name, passage };
  });
  const standing = index.header.guidelines
    .filter(({ alwaysOn }) => alwaysOn)
    .map(({ name }) => whole(name, "Always on", readPassages(root, name)));
  return [...relevant.slice(0, 1), ...standing, ...relevant.slice(1)].filter(({ passage }) => passage.text !== "");
}

function whole(name: string, title: string, parts: Passage[]): Item {
  return { name, title, passage: joinPassages(parts), parts };
}

/** A section is not sent beside the whole guideline that holds it. */
function withoutRepeats(items: readonly Item[]): Item[] {
  return items.filter((item) => item === (items.find(({ name, parts }) => parts && name === item.name) ?? item));
}

/** The text is part of the key, so a section that is edited is delivered again. */
function keyOf(name: string, { text }: Passage): string {
  return `${name}#${shortHash(text)}`;
}

function compose(items: readonly Item[], concepts: readonly Concept[]): { text: string; keys: string[] } {
  const sources = items.map(
    ({ name, title, passage }) => `\n\n## ${clip(title, 120)} (${pathOf(name)}:${passage.line})\n`,
  );
  const lengths = items.map(({ passage }) => passage.text.length);
  const shares = shareOut(lengths, MAX_CHARACTERS - OPENING.length - sources.join("").length);
  const isCramped = shares.some((share, at) => share < Math.min(LEAST_SHARE, lengths[at] ?? 0));
  if (isCramped && items.length > 1) return compose(items.slice(0, -1), concepts);
  const keys: string[] = [];
  const blocks = items.map(({ name, passage, parts = [] }, at) => {
    const text = excerpt(passage.text, concepts, shares[at] ?? 0);
    keys.push(...[passage, ...parts.filter((part) => text.includes(part.text))].map((sent) => keyOf(name, sent)));
    return sources[at] + text;
  });
  return { text: OPENING + blocks.join(""), keys };
}
