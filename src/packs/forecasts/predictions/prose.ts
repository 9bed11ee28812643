/** Someone's words as one line that can open no heading, link, comment or table cell in a sealed record. */
export function inline(text: string): string {
  return text
    .replace(/\s+/g, " ")
    .trim()
    .replace(/[\\|[\]]|<(?=[!/a-z])/gi, "\\$&");
}

export function bullets(items: readonly string[]): string {
  return items.map((item) => `- ${inline(item).replace(/^(#|`{3}|~{3})/, "\\$&")}`).join("\n");
}

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string => `| ${cells.map(inline).join(" | ")} |`;
  return [line(header), line(header.map(() => "---")), ...rows.map(line)].join("\n");
}

/** A heading with what is under it, or nothing when there is nothing. */
export function section(heading: string, content: string | undefined): string {
  return content ? `${heading}\n\n${content}` : "";
}

export function blocks(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join("\n\n");
}

/** A number as it is stored: every digit, and no separator or exponent. */
export function digits(value: number): string {
  return value.toLocaleString("en-US", { useGrouping: false, maximumFractionDigits: 10 });
}
