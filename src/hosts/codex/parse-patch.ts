/** What a patch says about one file. Paths are as written. */
export type FilePatch =
  | { type: "add"; path: string; text: string }
  | { type: "delete"; path: string }
  | { type: "update"; path: string; movesTo?: string; hunks: Hunk[] };

export interface Hunk {
  /** The text after `@@`: a line that comes somewhere before the change. */
  after?: string;
  lines: { sign: " " | "+" | "-"; text: string }[];
  endsFile?: boolean;
}

type Update = Extract<FilePatch, { type: "update" }>;

const HEADER = /^\*\*\* (Add|Delete|Update) File: (.+)$/s;
const MOVE = "*** Move to: ";

/** White space as Codex knows it, which takes in U+0085 and leaves out the byte-order mark. */
const isSpace = (character = ""): boolean => character === "\x85" || (character !== "\ufeff" && /\s/.test(character));

export function trimEnd(text: string): string {
  let end = text.length;
  while (isSpace(text[end - 1])) end--;
  return text.slice(0, end);
}

export function trim(text: string): string {
  let start = 0;
  while (isSpace(text[start])) start++;
  return trimEnd(text.slice(start));
}

/** The input of `apply_patch`. Undefined for one that Codex would not accept. */
export function parsePatch(source: string): FilePatch[] | undefined {
  const lines = withoutHeredoc(trim(source).split(/\r?\r?\n/));
  if (trim(lines.shift() ?? "") !== "*** Begin Patch" || trim(lines.pop() ?? "") !== "*** End Patch") return undefined;
  if (trim(lines[0] ?? "").startsWith("*** Environment ID:")) lines.shift();
  const files: FilePatch[] = [];
  for (const line of lines) {
    const file = files.at(-1);
    // In an update, a space in front makes even a header a line of context.
    const [, verb, path = ""] = HEADER.exec(file?.type === "update" ? trimEnd(line) : trim(line)) ?? [];
    if (verb === "Add") files.push({ type: "add", path, text: "" });
    else if (verb === "Delete") files.push({ type: "delete", path });
    else if (verb === "Update") files.push({ type: "update", path, hunks: [] });
    else if (file?.type === "add" && line[0] === "+") file.text += `${line.slice(1)}\n`;
    else if (file?.type !== "update" || !addLine(file, line)) return undefined;
  }
  const isEmpty = ({ hunks }: Update): boolean => hunks.length === 0 || hunks.some((hunk) => hunk.lines.length === 0);
  return files.some((file) => file.type === "update" && isEmpty(file)) ? undefined : files;
}

/** Models sometimes send the shell's wrapping along. */
function withoutHeredoc(lines: string[]): string[] {
  return /^<<(['"]?)EOF\1$/.test(lines[0] ?? "") && lines.at(-1)?.endsWith("EOF") ? lines.slice(1, -1) : lines;
}

/** False for a line that has no place there. */
function addLine(update: Update, line: string): boolean {
  const { hunks } = update;
  const [last, bare, sign = " "] = [hunks.at(-1), trimEnd(line), line[0]];
  if (bare === "@@" || bare.startsWith("@@ ")) hunks.push({ after: bare.slice(3) || undefined, lines: [] });
  else if (last?.endsFile) return bare === "";
  else if (!last && update.movesTo === undefined && bare.startsWith(MOVE)) update.movesTo = bare.slice(MOVE.length);
  else if (bare === "*** End of File") Object.assign(last ?? {}, { endsFile: true });
  else if (sign !== " " && sign !== "+" && sign !== "-") return false;
  else if (last) last.lines.push({ sign, text: line.slice(1) });
  else hunks.push({ lines: [{ sign, text: line.slice(1) }] });
  return true;
}

/** The files that a text seems to be about, when it is no valid patch. */
export function pathsNamedIn(source: string): string[] {
  const names = source.matchAll(/^[ \t]*(?:\*+ ?[a-z ]{1,20}:|--- (?:a\/)?|\+\+\+ (?:b\/)?)(.+)$/gim);
  return [...new Set([...names].map(([, path = ""]) => trim(path)))].filter(Boolean);
}
