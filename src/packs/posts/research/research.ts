import { isMapping } from "../../../core/markdown/parse-yaml.ts";
import type { Inspection } from "../../../core/records/kind.ts";
import type { ParsedRecord } from "../../../core/records/parse-record.ts";
import { listField, textField } from "../library/fields.ts";
import { previewOf } from "../library/naming.ts";
import { fencedIn } from "../library/verbatim.ts";

export interface ResearchFacts {
  created?: string;
  preview: string;
  idea?: string;
}

export function inspectResearch({ fields }: ParsedRecord): Inspection<ResearchFacts> {
  const preview = previewOf(listField(fields.keywords).join(", "));
  return { facts: { created: textField(fields.created_at), preview, idea: textField(fields.source_idea_id) } };
}

export function researchedPosts({ fields, text }: ParsedRecord): { key: string; own: boolean; text: string }[] {
  return [fields.sources]
    .flat()
    .filter(isMapping)
    .map(({ key, own }) => ({ key: String(key), own: own === true, text: fencedIn(text, `## ${key}`) ?? "" }));
}
