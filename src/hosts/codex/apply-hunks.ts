import { type Hunk, trim, trimEnd } from "./parse-patch.ts";

/** From the strictest way to compare two lines to the loosest. A stricter match wins even if it comes later. */
const LIKENESSES: readonly ((line: string) => string)[] = [
  (line) => line,
  trimEnd,
  trim,
  (line) =>
    trim(line)
      .replace(/[\u2010-\u2015\u2212]/g, "-")
      .replace(/[\u2018-\u201b]/g, "'")
      .replace(/[\u201c-\u201f]/g, '"')
      .replace(/[\xa0\u2002-\u200a\u202f\u205f\u3000]/g, " "),
];

/** The text that Codex would leave, with LF line ends. Undefined if a hunk does not fit. */
export function applyHunks(stored: string, hunks: readonly Hunk[]): string | undefined {
  const lines = stored.split(/\r\n?|\n/);
  if (lines.at(-1) === "") lines.pop();
  // By the index of the line that they go before.
  const added: string[][] = Array.from({ length: lines.length + 1 }, () => []);
  const removed = new Set<number>();
  let from = 0;
  for (const hunk of hunks) {
    const anchor = hunk.after === undefined ? from - 1 : find(lines, [hunk.after], from);
    if (anchor === undefined) return undefined;
    from = anchor + 1;
    // With nothing to match, new lines go to the end of the file, whatever `@@` names.
    if (hunk.lines.every(({ sign }) => sign === "+")) {
      for (const { text } of hunk.lines) added.at(-1)?.push(text);
      continue;
    }
    const placed = place(lines, hunk, from);
    if (!placed) return undefined;
    from = placed.at;
    let changeAt = from;
    for (const { sign, text } of placed.lines) {
      if (sign === "+") added[changeAt]?.push(text);
      else if (sign === "-") removed.add(from++);
      // Context stays as the file has it, however loosely it matched.
      else changeAt = ++from;
    }
  }
  const result = added.flatMap((put, at) => (removed.has(at) ? put : put.concat(lines[at] ?? [])));
  return result.map((line) => `${line}\n`).join("");
}

/** Where a hunk starts. A blank line at its end may only stand for the file's last line end, so it can be dropped. */
function place(file: readonly string[], hunk: Hunk, from: number): { at: number; lines: Hunk["lines"] } | undefined {
  const fit = (lines: Hunk["lines"]): ReturnType<typeof place> => {
    const wanted = lines.flatMap(({ sign, text }) => (sign === "+" ? [] : [text]));
    const start = hunk.endsFile && wanted.length > 0 ? Math.max(from, file.length - wanted.length) : from;
    const at = find(file, wanted, start);
    return at === undefined ? undefined : { at, lines };
  };
  return fit(hunk.lines) ?? fit(withoutLastBlank(hunk.lines));
}

function withoutLastBlank(lines: Hunk["lines"]): Hunk["lines"] {
  const [old, put] = ["+", "-"].map((other) => lines.findLast(({ sign }) => sign !== other));
  if (old?.text !== "") return lines;
  const dropped = put?.text === "" ? put : undefined;
  // A line of context counts on both sides, and stays on the side that does not lose it.
  return lines.flatMap((line): Hunk["lines"] => {
    const [isOld, isNew] = [line.sign !== "+" && line !== old, line.sign !== "-" && line !== dropped];
    return isOld || isNew ? [{ sign: isOld ? (isNew ? " " : "-") : "+", text: line.text }] : [];
  });
}

function find(lines: readonly string[], wanted: readonly string[], from: number): number | undefined {
  for (const likeness of LIKENESSES) {
    const [have, want] = [lines.slice(from).map(likeness), wanted.map(likeness)];
    for (let at = 0; at + want.length <= have.length; at++) {
      if (want.every((line, offset) => line === have[at + offset])) return from + at;
    }
  }
  return undefined;
}
