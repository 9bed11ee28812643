import { messageOf } from "../../base/errors.ts";
import { type Finding, hasErrors } from "../../base/findings.ts";
import { findFrontmatter } from "../../base/markdown/frontmatter-block.ts";
import type { Fields } from "../../base/markdown/parse-yaml.ts";
import { clip } from "../../base/text/words.ts";
import type { Inspection, Inspector, Kind } from "../kinds/kind.ts";
import { type Lifecycle, statusesOf, statusNamed } from "../kinds/lifecycle.ts";
import { extractLinks } from "../links/extract-links.ts";
import { type ParsedRecord, parseRecord } from "../parse-record.ts";
import { schemaFindings, type Validator } from "../schemas/schema-findings.ts";
import { validatorNamed } from "../schemas/validators.ts";
import { misplacedSections } from "../seals/misplaced-sections.ts";
import type { Workspace } from "../workspace.ts";
import type { Entry } from "./entry.ts";

export type Inspect = (path: string, text: string, kind?: Kind) => Entry;

/** Loads the parsers and the packs' inspectors, and gives the function that turns one file into its entry. */
export async function loadInspect(workspace: Workspace): Promise<Inspect> {
  const inspectors: Record<string, Inspector> = {};
  for (const pack of workspace.packs) Object.assign(inspectors, await pack.inspectors?.());
  const validators = await loadValidators(workspace.kinds);
  return (path, text, kind = workspace.kindOf(path)) => {
    const record = parseRecord(path, text, { frontmatter: kind?.frontmatter !== "none" });
    const { links, findings } = extractLinks(record, kind);
    const isReadable = record.problems.length === 0;
    // In a file of no kind, an opening `---` may be a horizontal rule, so broken frontmatter is only a warning there.
    findings.push(...record.problems.map((found): Finding => (kind ? found : { ...found, severity: "warning" })));
    if (kind && isReadable) findings.push(...checkFields(record, kind, validators.get(kind)));
    if (kind?.declared && kind.seal) findings.push(...misplacedSections(record, kind.seal));
    if (kind?.declared && kind.lifecycle) findings.push(...checkStatus(record, kind.lifecycle));
    const inspection = kind && isReadable ? runInspector(inspectors[kind.name], record) : {};
    const unreadable = !isReadable || inspection.findings?.[0]?.code === "unreadable-record" || undefined;
    findings.push(...(inspection.findings ?? []));
    const status = typeof record.fields.status === "string" ? record.fields.status : undefined;
    const isOpen = status?.toLowerCase() === "draft" || hasErrors(findings) || record.text.trim() === "";
    const draft = kind?.seal && isOpen ? true : undefined;
    const title = clip(record.title, 160);
    const { facts, subject } = inspection;
    return { path, kind: kind?.name, title, status, draft, unreadable, facts, subject, links, findings };
  };
}

async function loadValidators(kinds: readonly Kind[]): Promise<Map<Kind, Validator | string>> {
  const validators = new Map<Kind, Validator | string>();
  for (const kind of kinds) {
    if (typeof kind.schema === "string") validators.set(kind, validatorNamed(kind.schema));
    if (typeof kind.schema !== "object") continue;
    const { compileSchema } = await import("../schemas/compile-schema.ts");
    try {
      validators.set(kind, compileSchema(kind.schema as Fields));
    } catch (error) {
      validators.set(kind, messageOf(error));
    }
  }
  return validators;
}

function checkFields(record: ParsedRecord, kind: Kind, validator: Validator | string | undefined): Finding[] {
  const { path, fields, hasFrontmatter } = record;
  const { frontmatter = "required" } = kind;
  if (!validator || (frontmatter === "optional" && !hasFrontmatter)) return [];
  if (frontmatter === "typed" && fields.type !== kind.name) return [];
  if (typeof validator === "string") {
    const message = `The schema of the kind \`${kind.name}\` cannot be used: ${validator}.`;
    return [{ severity: "error", code: "invalid-schema", path, message, fix: "Correct it in .onrecord/config.yaml." }];
  }
  const findings = schemaFindings(validator, fields, record);
  if (hasFrontmatter || findings.length === 0) return findings;
  const severity = hasErrors(findings) ? "error" : "warning";
  const names = findings.filter((found) => found.severity === severity).map((found) => found.message.split(" ")[0]);
  const fix = findFrontmatter(record.text.trimStart())
    ? "Remove the blank space before the opening `---`: it must be the first line."
    : `Start the file with ${names.join(", ")} between two \`---\` lines.`;
  return [
    { severity, code: "missing-frontmatter", path, line: 1, message: `This ${kind.name} has no frontmatter.`, fix },
  ];
}

/** A pack's kinds have their statuses in their schemas. */
function checkStatus({ path, fields: { status }, lineOf }: ParsedRecord, lifecycle: Lifecycle): Finding[] {
  if (!status || status === "draft" || statusNamed(lifecycle, status)) return [];
  const message = `\`status\` is "${clip(String(status), 60)}", which its kind's lifecycle does not have.`;
  const fix = `Use one of: ${statusesOf(lifecycle).join(", ")}.`;
  return [{ severity: "warning", code: "unknown-status", path, line: lineOf("status"), message, fix }];
}

/** One odd file must not take the whole check down with it. */
function runInspector(inspector: Inspector | undefined, record: ParsedRecord): Inspection {
  try {
    return inspector?.(record) ?? {};
  } catch (error) {
    const message = `The record could not be understood: ${messageOf(error)}`;
    const fix = "Compare it with another record of its kind.";
    return { findings: [{ severity: "warning", code: "unreadable-record", path: record.path, message, fix }] };
  }
}
