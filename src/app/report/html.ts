/** Markup that is safe to send. Anything else that is put into a page is escaped, so users' text stays text. */
export class Html {
  constructor(readonly markup: string) {}
}

export type Content = Html | string | number | false | undefined | readonly Content[];

const unindented = new WeakMap<TemplateStringsArray, string[]>();

export function html(literals: TemplateStringsArray, ...contents: Content[]): Html {
  const parts = unindented.get(literals) ?? literals.map((literal) => literal.replace(/\n\s+/g, " "));
  unindented.set(literals, parts);
  return new Html(parts.reduce((markup, part, at) => markup + part + markupOf(contents[at]), ""));
}

function markupOf(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (content === false || content === undefined) return "";
  if (typeof content === "object") return content.map(markupOf).join("");
  return escaped(String(content));
}

export function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
