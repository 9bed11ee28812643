import type { Rule } from "./rules.ts";

const PENDING =
  /^(pending|tbd|todo|n\/?a|none( yet)?|null|unknown|not (yet )?published( yet)?|待\D{0,12}|未发布|暂?无|)$/i;

/** Absent, empty, or a word such as `pending` that stands in for a value. */
export function isUnwritten(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0;
  if (typeof value !== "string") return value === undefined || value === null;
  return value.length < 60 && PENDING.test(value.replace(/[`*_()（）<>[\].?—–-]/g, "").trim());
}

/** Without the blank lines around it and the `---` rules below it, which belong to no part. */
function core(text: string): string {
  const lines = text.split("\n");
  while (lines.length > 0 && /^\s*$|^-{3,}\s*$/.test(lines.at(-1) ?? "")) lines.pop();
  const first = lines.findIndex((line) => line.trim() !== "");
  return lines.slice(first).join("\n").trimEnd();
}

/** `merged` allows other people's additions among the lines, as a git merge leaves them. */
export function textKeeps(rule: Rule, before: string, after: string, merged: boolean): boolean {
  if (rule === "free" || before === after) return true;
  const [old, now] = [core(before), core(after)];
  if (old === now || (rule !== "frozen" && isUnwritten(old))) return true;
  if (rule !== "appendOnly") return false;
  if (merged) return firstLineLost(old, now) === undefined;
  if (!now.startsWith(old)) return false;
  const added = now.slice(old.length);
  // `>>` onto a file with no final line end joins two lines. Anything else on the last line would change it.
  return /^[ \t]*\n/.test(added) || (!before.endsWith("\n") && /^(#+|[-*>]) /.test(added));
}

export function valueKeeps(rule: Rule, before: unknown, after: unknown): boolean {
  if (rule === "free" || JSON.stringify(before) === JSON.stringify(after)) return true;
  if (rule === "frozen") return false;
  if (isUnwritten(before)) return true;
  if (rule === "writeOnce") return false;
  if (typeof before === "string" && typeof after === "string") return textKeeps(rule, `${before}\n`, after, false);
  const items = [before].flat();
  return Array.isArray(after) && valueKeeps("frozen", items, after.slice(0, items.length));
}

/** The first line of `before` that `after` no longer has in its place in the order. */
export function firstLineLost(before: string, after: string): string | undefined {
  const lines = after.split("\n");
  let next = 0;
  return before.split("\n").find((line) => {
    if (line.trim() === "") return false;
    next = lines.indexOf(line, next) + 1;
    return next === 0;
  });
}
