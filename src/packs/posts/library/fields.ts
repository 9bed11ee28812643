/** Frontmatter can be edited by hand, so a field is read as what it should be, or as absent. */
export function textField(value: unknown): string | undefined {
  return typeof value === "string" && value.trim() !== "" ? value : undefined;
}

export function listField(value: unknown): string[] {
  return [value].flat().flatMap((item) => textField(item) ?? []);
}
