/** `1 bet`, `2 bets`. */
export function plural(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

export function oneLine(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, " ").trim();
}

/** The parts that are there, each on a line. */
export function lines(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join("\n");
}

/** The name, or the name with `-2`, `-3` and so on, that is not taken. */
export function freeName(name: string, isTaken: (name: string) => boolean, separator = "-"): string {
  let free = name;
  for (let count = 2; isTaken(free); count++) free = `${name}${separator}${count}`;
  return free;
}

/** One line of at most `max` code points. */
export function clip(text: string, max: number): string {
  const line = oneLine(text);
  if (line.length <= max) return line;
  if (!/[\ud800-\udfff]/.test(line)) return `${line.slice(0, max - 1)}…`;
  const points = [...line.slice(0, max * 2 + 2)];
  return points.length > max ? `${points.slice(0, max - 1).join("")}…` : line;
}

/** `a, b, c and 4 more`. */
export function listSome(items: readonly string[], max = 3): string {
  const shown = items.slice(0, max).join(", ");
  return items.length > max ? `${shown} and ${items.length - max} more` : shown;
}

/** A file-name-safe form of a title, in any script. Empty when the title has no letter or digit. */
export function slugify(title: string, maxWords = 8, maxLength = 60): string {
  const unaccented = title
    .normalize("NFD")
    .replace(/(\p{Script=Latin})\p{M}+/gu, "$1")
    .normalize("NFC");
  const words =
    unaccented
      .toLowerCase()
      .replace(/['’]/g, "")
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return [...words.slice(0, maxWords).join("-")].slice(0, maxLength).join("").replace(/-$/, "");
}

/** A path or value as one word of a suggested command. */
export function shellWord(value: string): string {
  return /^[\w@%+=:,./\u00a1-\u1fff\u3001-\ud7ff-]+$/.test(value) ? value : `'${value.replaceAll("'", "'\\''")}'`;
}

/** Orders by code unit. Unlike `localeCompare`, it is the same on every machine and loads no locale data. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** Rows as aligned columns. */
export function formatTable(rows: readonly (readonly string[])[]): string {
  const width = (cell: string): number => cell.length + (cell.match(/[\u2e80-\ud7a3\uff01-\uff60]/g)?.length ?? 0);
  const widths: number[] = [];
  for (const row of rows) for (const [at, cell] of row.entries()) widths[at] = Math.max(widths[at] ?? 0, width(cell));
  const padded = (cell: string, at: number): string => cell + " ".repeat((widths[at] ?? 0) - width(cell));
  return rows.map((row) => row.map(padded).join("  ").trimEnd()).join("\n");
}

export function withArticle(noun: string): string {
  return `${/^[aeiou]/i.test(noun) ? "an" : "a"} ${noun}`;
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
