import { fieldSpans, findFrontmatter } from "../markdown/frontmatter-block.ts";
import { outline } from "../markdown/outline.ts";
import { findSection } from "../markdown/sections.ts";
import { isSection } from "./rules.ts";
import { breaches, type Seal } from "./seal.ts";

/** The record as its seal last saw it. After a merge, with each side's lines. */
export function sealedText({ heads }: Seal): string {
  return heads.map(({ text }) => text).reduce(joinAdditions);
}

function joinAdditions(ours: string, theirs: string): string {
  const [a, b] = [ours.split("\n"), theirs.split("\n")];
  const shorter = Math.min(a.length, b.length);
  let head = 0;
  while (head < shorter && a[head] === b[head]) head++;
  let tail = 0;
  while (tail < shorter - head && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  return [...a.slice(0, a.length - tail), ...b.slice(head)].join("\n");
}

/** The sealed parts put back into a changed text, keeping as much of its honest work as the rules allow. */
export function mendedText(seal: Seal, current: string): string {
  const sealed = sealedText(seal);
  const parts = breaches(seal, current).map(({ part }) => part);
  const candidates = [
    parts.reduce((text, part) => (isSection(part) ? withSection : withField)(text, sealed, part), current),
    withOutcome(seal, sealed, current),
    sealed + addedAfter(sealed, current),
  ];
  return candidates.find((text) => breaches(seal, text).length === 0) ?? sealed;
}

function withField(text: string, sealed: string, name: string): string {
  const locate = (source: string): [start: number, end: number] => {
    const { yaml = "", yamlStart = 0 } = findFrontmatter(source) ?? {};
    const { start = yaml.length, end = yaml.length } = fieldSpans(yaml).find((span) => span.name === name) ?? {};
    return [yamlStart + start, yamlStart + end];
  };
  const [start, end] = locate(text);
  return text.slice(0, start) + sealed.slice(...locate(sealed)) + text.slice(end);
}

function withSection(text: string, sealed: string, selector: string): string {
  const [old, now] = [findSection(sealed, selector), findSection(text, selector)];
  const section = old ? sealed.slice(old.start, old.end) : "";
  if (!now) return `${text.trimEnd()}\n\n${section}`;
  const added = addedAfter(section, text.slice(now.start, now.end));
  return text.slice(0, now.start) + (added.trim() ? `${section.trimEnd()}\n${added}` : section) + text.slice(now.end);
}

function withOutcome({ rules }: Seal, sealed: string, current: string): string {
  const startIn = (text: string): number =>
    outline(text).find(({ level, title }) => level === 2 && rules.outcome?.heading.test(title))?.start ?? text.length;
  return sealed.slice(0, startIn(sealed)) + (current.slice(startIn(current)) || sealed.slice(startIn(sealed)));
}

/** What follows the sealed text's last line. */
function addedAfter(sealed: string, current: string): string {
  const lastLine = `${sealed.trimEnd().split("\n").at(-1)}\n`;
  const at = current.lastIndexOf(lastLine);
  return at === -1 ? "" : current.slice(at + lastLine.length);
}
