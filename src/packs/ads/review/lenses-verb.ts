import { readFileSync } from "node:fs";
import { localDate } from "../../../base/dates.ts";
import { lines, shellWord } from "../../../base/text/words.ts";
import { passageOf } from "../../../copy/passage.ts";
import { rolesOf } from "../../../pack-api/offers/read-context.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import type { Catalog } from "../../../records/catalog/catalog.ts";
import { BATCH_ARGUMENT, batchFields } from "../batch/batch.ts";
import { contextOf } from "../lint/lint-record.ts";
import { assess } from "./assess.ts";
import { lensSources, saveLensSources } from "./lens-sources.ts";
import { openReview } from "./open-review.ts";
import { LENSES } from "./review.ts";

export const lensesVerb = defineVerb({
  name: "ads lenses",
  summary: "List the review agents that have yet to read a batch, with the brief to give each",
  reach: "reads",
  args: { batch: BATCH_ARGUMENT },
  options: {
    lens: {
      about: "For a host without the agents: print this lens's instructions and sources",
      value: "LENS",
      choices: LENSES,
    },
  },
  examples: ["onrecord ads lenses static-ads-batch-001", "onrecord ads lenses static-ads-batch-001 --lens proof"],
  async run({ batch: { path }, lens }, context) {
    const catalog = await context.catalog();
    if (!lens) {
      const { text, ...data } = briefLenses(catalog, path);
      return { data: { path, ...data }, text };
    }
    const { record, business, facts } = openBrief(catalog, path);
    const file = `agents/ads-${lens}.md`;
    const instructions = passageOf(file, readFileSync(`${context.pluginRoot}/${file}`, "utf8")).text.trim();
    const own = `${facts}\nYour sources follow.\n\n${lensSources(catalog, business, record, lens)}`;
    return { data: { path, lens, instructions, brief: own }, text: `${instructions}\n\n${own}` };
  },
});

function openBrief(catalog: Catalog, path: string) {
  const { workspace } = catalog;
  const { record, review } = openReview(workspace.root, path);
  const business = contextOf(workspace.root, record);
  const facts = lines(
    `Review this batch of ads: ${workspace.root}/${path}`,
    `copy_hash: ${review.copy_hash}`,
    `Special ad category: ${batchFields(record).category ?? "not stated"}`,
    `Today: ${localDate(workspace.now())}`,
    `Whole files, under ${workspace.root}: ${[...rolesOf(business).keys()].join(", ") || "none"}`,
  );
  return { record, review, business, facts };
}

/** The agents that have yet to read this version, their brief, and the words that tell the model what to do with both. */
export function briefLenses(catalog: Catalog, path: string): { agents: string[]; brief: string; text: string } {
  const { record, review, business, facts } = openBrief(catalog, path);
  const waiting = assess(catalog, record, review).waiting_for;
  const folder = saveLensSources(catalog, business, record, waiting);
  const sources = folder
    ? `${catalog.workspace.root}/${folder}/LENS.txt, with your lens's name for LENS`
    : "those of the whole files that your lens needs";
  const brief = `${facts}\nYour sources: ${sources}`;
  const agents = waiting.map((lens) => `onrecord:ads-${lens}`);
  const next = `onrecord ads review ${shellWord(path)}`;
  if (agents.length === 0) return { agents, brief, text: `Every lens has read this version. Next: ${next}` };
  const text = `Launch together: ${agents.join(", ")}\n\nGive each this brief:\n\n${brief}\n\nThen pass their JSON to: ${next} --findings -`;
  return { agents, brief, text };
}
