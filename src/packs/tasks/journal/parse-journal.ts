export interface EntryContent {
  timestamp: string;
  skill: string;
  /** A key that is given twice has its values joined with `; `. */
  keys: Record<string, string>;
  body: string;
}

export interface JournalEntry extends EntryContent {
  line: number;
  /** As it stands in the file. */
  text: string;
}

export const MAX_BODY_LINES = 15;
export const KEY_LINE = /^([a-z][a-z\d_-]*):(?!\/\/)(.*)$/s;

/** Reads what it can of a malformed entry too, so that a `done` under a mistyped heading still ends the task. */
export function parseJournal(text: string): JournalEntry[] {
  const blocks: { line: number; lines: string[] }[] = [];
  text.split("\n").forEach((content, index) => {
    if (content.startsWith("## ")) blocks.push({ line: index + 1, lines: [] });
    blocks.at(-1)?.lines.push(content);
  });
  return blocks.map(({ line, lines }) => ({ ...parseEntry(lines), line, text: lines.join("\n").trimEnd() }));
}

function parseEntry([header = "", ...lines]: readonly string[]): EntryContent {
  const [timestamp = "", ...writer] = header.slice(3).split(/ (?:[–|]|--?) |—/);
  const start = lines.findIndex((line) => line.trim() !== "");
  const content = start === -1 ? [] : lines.slice(start);
  const end = content.findIndex((line) => !KEY_LINE.test(line));
  const body = end === -1 ? [] : content.splice(end);
  const pairs = content.map((line) => KEY_LINE.exec(line)?.slice(1) ?? []);
  return {
    timestamp: timestamp.trim(),
    skill: writer.join(" ").trim(),
    keys: joinKeys(pairs),
    body: body.join("\n").trim(),
  };
}

export function joinKeys(pairs: readonly (readonly string[])[]): Record<string, string> {
  const keys = new Map<string, string>();
  for (const [key = "", value = ""] of pairs) keys.set(key, [keys.get(key), value.trim()].filter(Boolean).join("; "));
  return Object.fromEntries(keys);
}
