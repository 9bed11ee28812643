import { normalise } from "../../base/text/line-ends.ts";
import type { Rewrite } from "../../guard/action.ts";
import { patchBetween } from "../../records/seals/events.ts";
import type { Replacement, ToolInput } from "../payload.ts";

/** The text that Write, Edit or MultiEdit would leave. */
export function rewriteOf(input: ToolInput): Rewrite {
  if (typeof input.content === "string") return () => input.content;
  const edits = Array.isArray(input.edits) ? input.edits : [input];
  return (present) =>
    edits.reduce<string | undefined>((text, edit) => (text === undefined ? text : replace(text, edit)), present);
}

const straightened = (text: string): string => text.replace(/[‘’]/g, "'").replace(/[“”]/g, '"');

/** As the host does it: straight quotes match curly ones, and LF matches CRLF. */
function replace(text: string, { old_string = "", new_string = "", replace_all }: Replacement): string | undefined {
  const [old, put] = [normalise(old_string), normalise(new_string)];
  if (old === "") return put;
  const [haystack, needle] = text.includes(old) ? [text, old] : [straightened(text), straightened(old)];
  // What both strings share is only context, and keeps the file's own quotes.
  const [kept, removed, added] = patchBetween(old, put);
  let result = "";
  let from = 0;
  let at = haystack.indexOf(needle);
  if (at === -1) return undefined;
  while (at !== -1) {
    result += text.slice(from, at + kept) + added;
    from = at + kept + removed;
    at = replace_all ? haystack.indexOf(needle, at + needle.length) : -1;
  }
  return result + text.slice(from);
}
