import { daysBetween } from "../../../core/dates.ts";
import { UsageError } from "../../../core/errors.ts";
import { plural } from "../../../core/text/words.ts";

/** What a user gave for a field or a list item, on one line. `name` is how they gave it, such as `--note`. */
export function oneLine(name: string, given: string): string {
  const line = given.replace(/\s+/g, " ").trim();
  if (line === "") throw new UsageError("usage", `${name} is empty.`, "Give it a few words.");
  return line;
}

/** Paragraphs for a section. Nothing in them can start another section, or hide the sections that follow. */
export function prose(given: string | undefined): string | undefined {
  return given?.trim().replace(/^( {0,3})(#{1,2}(?=\s|$)|```|~~~|<!--)/gm, "$1\\$2") || undefined;
}

/** A scalar field as text. Anything else gives undefined. */
export function textOf(value: unknown): string | undefined {
  return typeof value === "string" || typeof value === "number" ? String(value).trim() || undefined : undefined;
}

/** Main Branch writes YAML 1.1, in which `yes` and `on` are true as well. */
export function isYes(value: unknown): boolean {
  return value === true || /^(yes|on)$/i.test(textOf(value) ?? "");
}

export function textsOf(value: unknown): string[] {
  return [value].flat().flatMap((item) => textOf(item) ?? []);
}

/** `in 3 days`, `today`, `2 days ago`. */
export function relativeDay(today: string, day: string): string {
  const days = daysBetween(today, day);
  return days === 0 ? "today" : days > 0 ? `in ${plural(days, "day")}` : `${plural(-days, "day")} ago`;
}

export function lines(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join("\n");
}
