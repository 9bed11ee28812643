export interface MarkdownTable {
  header: string[];
  rows: string[][];
  /** The index of the header among the lines of the text. */
  line: number;
}

const RULE = /^\s*\|?[ :]*-[-:| ]*$/;

function cellsOf(line: string): string[] {
  const inner = line.trim().replace(/^\||(?<!\\)\|$/g, "");
  return inner.split(/(?<!\\)\|/).map((cell) => unescaped(cell.trim()));
}

export function unescaped(text: string): string {
  return text.replace(/\\([|[\]<\\#`~])/g, "$1");
}

export function tablesIn(text: string): MarkdownTable[] {
  const lines = text.includes("|") ? text.split("\n") : [];
  const tables: MarkdownTable[] = [];
  let open: MarkdownTable | undefined;
  for (const [at, line] of lines.entries()) {
    if (!line.includes("|")) open = undefined;
    else if (open) open.rows.push(cellsOf(line));
    else if (RULE.test(line) && lines[at - 1]?.includes("|")) {
      open = { header: cellsOf(lines[at - 1] ?? ""), rows: [], line: at - 1 };
      tables.push(open);
    }
  }
  return tables;
}

/** Without the bold and code marks that a writer may put around any value. */
export function unmarked(text: string): string {
  return text.replace(/[*`]/g, "").trim();
}
