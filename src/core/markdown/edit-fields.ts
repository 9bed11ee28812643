import { Document, isScalar, isSeq, parseDocument } from "yaml";
import { UsageError } from "../errors.ts";
import { fieldSpans, findFrontmatter } from "./frontmatter-block.ts";
import { type Fields, parseFrontmatter } from "./parse-yaml.ts";

const STYLE = { lineWidth: 0, flowCollectionPadding: false };

/** A new record. Fields that are undefined are left out. */
export function formatRecord(fields: object, body: string): string {
  return `---\n${new Document(fields, { aliasDuplicateObjects: false }).toString(STYLE)}---\n\n${body.trim()}\n`;
}

/** Sets top-level fields, and removes those that are undefined. No other line of the text changes. */
export function setFields(text: string, fields: Readonly<Fields>): string {
  return Object.entries(fields).reduce(
    (edited, [name, value]) =>
      editField(edited, name, (field) => {
        if (value === undefined) field.delete(name);
        else field.set(name, value);
      }),
    text,
  );
}

/** Adds to a list field unless the item is there. A lone value or an empty field becomes a list. */
export function addToList(text: string, name: string, item: string): string {
  return editField(text, name, (field, value) => {
    const items = [value ?? []].flat().filter((entry) => entry !== "");
    if (items.includes(item)) return;
    const node = field.get(name, true);
    if (isSeq(node)) {
      if (node.items.length === 0) node.flow = false;
      node.add(field.createNode(item));
      return;
    }
    const list = field.createNode([...items, item]);
    if (isScalar(node)) list.commentBefore = node.comment;
    field.set(name, list);
  });
}

/** Changes one field through the YAML library's document model, which keeps the comments in it. */
export function editField(text: string, name: string, edit: (field: Document, value: unknown) => void): string {
  const block = findFrontmatter(text);
  if (!block) return editField(`---\n---\n${text.startsWith("\n") ? "" : "\n"}${text}`, name, edit);
  const { fields, problem } = parseFrontmatter(block);
  if (problem) throw new UsageError(problem.code, problem.message, problem.fix);
  const yaml = editYamlField(block.yaml, name, fields[name], edit);
  const edited = text.slice(0, block.yamlStart) + yaml + text.slice(block.yamlStart + block.yaml.length);
  if (!parseFrontmatter({ ...block, yaml }).problem) return edited;
  throw new UsageError("unusual-yaml", `\`${name}\` cannot be changed in YAML of this form.`, "Edit it by hand.");
}

/** The same for bare YAML. `value` is the field as it stands. */
export function editYamlField(
  yaml: string,
  name: string,
  value: unknown,
  edit: (field: Document, value: unknown) => void,
): string {
  const span = fieldSpans(yaml).find((field) => field.name === name);
  const source = span ? yaml.slice(span.start, span.end) : "";
  // An alias points outside this field, so such a field is written out in full.
  const isSelfContained = span && !/[\s[,]\*\w/.test(source);
  const field: Document = isSelfContained ? parseDocument(source) : new Document({ [name]: value });
  const indent = /^( +)[^\s#]/m.exec(source || yaml)?.[1]?.length ?? 2;
  const style = { ...STYLE, indent, indentSeq: !/^- /m.test(yaml) };
  const before = field.toString(style);
  edit(field, value);
  if (field.toString(style) === before) return yaml;
  const written = field.has(name) ? field.toString(style) : "";
  if (span) return yaml.slice(0, span.start) + written + yaml.slice(span.end);
  return `${yaml}${yaml === "" || yaml.endsWith("\n") ? "" : "\n"}${written}`;
}
