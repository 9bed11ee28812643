import { nameIn } from "../../../base/markdown/heading-names.ts";
import { languageOf } from "../../../pack-api/language.ts";
/** Each field as a list of one-line values. An empty field is left out wherever a brief is written. */
export type Brief = Readonly<Record<keyof typeof FIELDS, readonly string[]>>;

/** In the order of the file. Other tools look for the English names, so they never change. */
const FIELDS = {
  goal: { name: "User Goal", isList: false },
  due: { name: "Due", isList: false },
  deliverables: { name: "Deliverables", isList: true },
  question: { name: "Clarifying Question", isList: false },
  criteria: { name: "Success Criteria", isList: true },
  constraints: { name: "Constraints", isList: true },
  assumptions: { name: "Assumptions", isList: true },
  next: { name: "Recommended next", isList: false },
  type: { name: "Task Type", isList: false },
};

type Field = keyof Brief;

const contentOf = (brief: Brief, field: Field): string =>
  brief[field].map((value) => (FIELDS[field].isList ? `- ${value}` : value.replace(/^[#`~<]/, "\\$&"))).join("\n");

/** The text of brief.md. */
export function formatBrief(brief: Brief): string {
  const fields = (Object.keys(FIELDS) as Field[]).filter((field) => brief[field].length > 0);
  return fields.map((field) => `## ${FIELDS[field].name}\n\n${contentOf(brief, field)}\n`).join("\n");
}

/** The brief as the user approves it: a summary above the rule, and the detail below it. */
export function presentBrief(brief: Brief): string {
  const language = languageOf(brief.goal, brief.deliverables, brief.criteria, brief.next);
  const block = (field: Field): string[] => {
    const { name, isList } = FIELDS[field];
    const label = `${field === "question" ? "❓ " : ""}${language === "en" ? name : `${nameIn(language, name)} (${name})`}`;
    return brief[field].length > 0 ? [`**${label}:**${isList ? "\n" : " "}${contentOf(brief, field)}`] : [];
  };
  const summary = [`> **${brief.goal.join(" ")}**`, ...block("due"), ...block("deliverables"), ...block("question")];
  const detail = (["criteria", "constraints", "assumptions", "next", "type"] as const).flatMap(block);
  return [...summary, ...(detail.length > 0 ? ["---", ...detail] : [])].join("\n\n");
}
