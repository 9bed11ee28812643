import { UsageError } from "../../../base/errors.ts";
import { findFrontmatter } from "../../../base/markdown/frontmatter-block.ts";
import { type Heading, outline } from "../../../base/markdown/outline.ts";
import { normalise } from "../../../base/text/line-ends.ts";
import { clip } from "../../../base/text/words.ts";
import { isClosed } from "../../../pack-api/given-text.ts";

const LAST_SECTIONS = ["notes", "status log"];

/** `## Ad 2: Safety` takes the place of `## Ad 2`. */
function keyOf({ title }: Heading): string {
  const [, noun, number] = /^(ad|script) ?#?(\d+)\b/i.exec(title) ?? [];
  return (noun ? `${noun} ${Number(number)}` : title).toLowerCase();
}

const headingsIn = (text: string, level: number): Heading[] =>
  outline(text, findFrontmatter(text)?.bodyStart).filter((heading) => heading.level === level);

/** A batch with each given `##` section in place of its own of that name. A new one is added, and an empty one removed. */
export function mergeCopy(batch: string, copy: string): string {
  const given = `${normalise(copy).trim()}\n`;
  const sections = headingsIn(given, 2);
  const title = /^# .*/.exec(given)?.[0] ?? "";
  const kept = title + sections.map(({ start, end }) => given.slice(start, end)).join("");
  if (sections.length === 0 || kept.replace(/\s/g, "") !== given.replace(/\s/g, "")) {
    const fix =
      "Put all of it under headings such as `## Ad 1`, `## Script 1`, `## Hooks` or `## Notes`, with no frontmatter.";
    throw new UsageError("loose-copy", "The copy has text outside a `##` section, or no section.", fix);
  }
  if (!isClosed(given))
    throw new UsageError("open-fence", "The copy leaves a fence or a comment open.", "Close it, and send it again.");
  const keys = sections.map(keyOf);
  const twice = sections.find((section, at) => keys.indexOf(keyOf(section)) < at);
  if (twice) throw new UsageError("usage", `The copy has "${twice.title}" twice.`, "Give each section once.");
  if (keys.includes("status log"))
    throw new UsageError(
      "usage",
      "The status log is not copy.",
      "Add to it with `onrecord ads update BATCH --note TEXT`.",
    );

  const merged = sections.reduce((text, section) => {
    const own = headingsIn(text, 2);
    const [old, other] = own.filter((heading) => keyOf(heading) === keyOf(section));
    if (other) {
      const fix = "Change its words with --old and --new.";
      throw new UsageError("ambiguous", `The batch has more than one "${section.title}".`, fix);
    }
    const start = old?.start ?? own.find((heading) => LAST_SECTIONS.includes(keyOf(heading)))?.start ?? text.length;
    const isEmpty = given.slice(section.contentStart, section.end).trim() === "";
    const content = isEmpty ? "" : given.slice(section.start, section.end).trim();
    const parts = [text.slice(0, start).trimEnd(), content, text.slice(old?.end ?? start).trim()];
    return `${parts.filter(Boolean).join("\n\n")}\n`;
  }, batch);
  const [heading] = headingsIn(merged, 1);
  return title && heading ? `${merged.slice(0, heading.start)}${title}\n${merged.slice(heading.contentStart)}` : merged;
}

/** Replaces words that stand once in the body, so that mending a line does not mean sending its whole ad again. */
export function replaceWords(batch: string, old: string, replacement: string): string {
  const bodyStart = findFrontmatter(batch)?.bodyStart ?? 0;
  const parts = old === "" ? [] : batch.slice(bodyStart).split(normalise(old));
  if (parts.length === 2) return batch.slice(0, bodyStart) + parts.join(normalise(replacement));
  const [problem, fix] =
    parts.length > 2
      ? [`stands ${parts.length - 1} times in`, "Give more of the words around it."]
      : ["is not in", "Copy the words exactly. `onrecord ads show BATCH` prints them."];
  throw new UsageError("no-match", `"${clip(old, 60)}" ${problem} the batch, so nothing was changed.`, fix);
}
