import { readdirSync, readFileSync } from "node:fs";
import { deliver } from "../../../src/packs/guidelines/search/deliver.ts";
import { PLUGIN_ROOT, type Sandbox, workspaceWith } from "../../support/sandbox.ts";

const HANDBOOK = `${PLUGIN_ROOT}/test/fixtures/handbook`;

export const at = (name: string) => `governance/variables/${name}.md`;
export const SUPPORT = at("customer-support");

/** An invented coffee roaster's eleven guidelines, and any other files. */
export function handbook(more: Record<string, string | Uint8Array> = {}) {
  const files = readdirSync(HANDBOOK).map((file) => [at(file.slice(0, -3)), readFileSync(`${HANDBOOK}/${file}`)]);
  return workspaceWith({ ...Object.fromEntries(files), ...more });
}

/** An invented company's 81 policies, with no frontmatter. */
export function company() {
  const policies = readFileSync(`${PLUGIN_ROOT}/scripts/measure/retrieval/company.md`, "utf8").split(/^(?=# )/m);
  const nameOf = (text: string) => text.slice(2, text.indexOf("\n")).toLowerCase().replaceAll(" ", "-");
  return workspaceWith(Object.fromEntries(policies.map((text) => [at(nameOf(text)), text])));
}

export function prompt({ root }: Sandbox, text: string, delivered: string[] = []) {
  return deliver({ root, prompt: text, delivered: new Set(delivered) });
}

export const names = (items: { name: string }[]) => items.map(({ name }) => name);
