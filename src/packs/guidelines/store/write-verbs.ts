import type { Finding } from "../../../base/findings.ts";
import { givenText, TEXT_OPTIONS } from "../../../pack-api/given-text.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import type { Catalog } from "../../../records/catalog/catalog.ts";
import { change } from "../../../records/change/change.ts";
import { STATE_FOLDER } from "../../../records/state-folder.ts";
import { describeChange } from "../describe-change.ts";
import { pathOf } from "../folder.ts";
import { createGuideline } from "./create.ts";
import { LABEL_OPTIONS } from "./labels.ts";
import { newName, readGuideline } from "./names.ts";
import { addNote, expectNote } from "./notes.ts";
import { NAME_ARGUMENT } from "./read-verbs.ts";
import { expectVersion, versionOf } from "./sections.ts";
import { UPDATE_MODES, updateGuideline } from "./update.ts";

const NOTE_OPTION = { about: "What changed, why, and who asked", value: "TEXT", required: true } as const;
const BASE_OPTION = {
  about: "The version that you read. If it has changed since, nothing is written",
  value: "VERSION",
};

export const newVerb = defineVerb({
  name: "guidelines new",
  summary: "Add a guideline, unless one already covers its subject",
  reach: "writes",
  confirms: true,
  args: { name: { about: "What people would search for, such as refund-policy" } },
  options: {
    ...TEXT_OPTIONS,
    ...LABEL_OPTIONS,
    note: { about: "Why it is added, for its history", value: "TEXT" },
    allowOverlap: { about: "Add it although another guideline seems to cover the subject" },
  },
  examples: [
    'onrecord guidelines new refund-policy --file draft.md --description "When we refund" --tag support --apply',
  ],
  async run(input, context) {
    const name = newName(input.name);
    const creation = { ...input, name, content: (await givenText(input, context)) ?? "" };
    const { result, files } = await change(await context.workspace(), (tx) => createGuideline(tx, creation));
    const path = pathOf(name);
    return { ...describeChange(files, context, { path, done: `Created ${path}.`, data: { name } }), findings: result };
  },
});

export const updateVerb = defineVerb({
  name: "guidelines update",
  summary: "Change a section, add text, rewrite a guideline or set its labels, showing before and after",
  reach: "writes",
  confirms: true,
  args: { name: NAME_ARGUMENT },
  options: {
    section: { about: "A heading, as the outline names it", value: "HEADING" },
    mode: { about: "With --section the default is section", value: "MODE", choices: UPDATE_MODES },
    ...TEXT_OPTIONS,
    ...LABEL_OPTIONS,
    note: NOTE_OPTION,
    base: BASE_OPTION,
  },
  examples: [
    'onrecord guidelines update customer-support --section Refunds --file new.md --note "Window is now 45 days"',
    'onrecord guidelines update customer-support --section Refunds --file new.md --note "Window is now 45 days" --apply --base 3f9a1c07be52',
    'onrecord guidelines update brand-voice --section Tone --mode append-to-section --text "- No puns." --note "From the review" --apply',
  ],
  async run(input, context) {
    const update = { ...input, note: expectNote(input.note), content: await givenText(input, context) };
    const { result, files } = await change(await context.workspace(), (tx) => updateGuideline(tx, update));
    const { name, section, base, findings } = result;
    const outcome = { path: pathOf(name), done: `Updated ${pathOf(name)}.`, base, data: { name, section } };
    return { ...describeChange(files, context, outcome), findings };
  },
});

function linksTo(catalog: Catalog, target: string): Finding[] {
  return catalog.entries.flatMap(({ path }) =>
    catalog
      .linksFrom(path)
      .filter(({ resolution }) => path !== target && resolution.state === "found" && resolution.path === target)
      .map(({ link: { line } }): Finding => {
        const [message, fix] = [`This links to ${target}.`, "Remove or redirect the link."];
        return { severity: "warning", code: "link-to-deleted", path, line, message, fix };
      }),
  );
}

export const deleteVerb = defineVerb({
  name: "guidelines delete",
  summary: "Remove a guideline. A copy stays on this machine",
  reach: "irreversible",
  confirms: true,
  args: { name: NAME_ARGUMENT },
  options: { note: NOTE_OPTION, base: BASE_OPTION },
  examples: ['onrecord guidelines delete old-pricing --note "Merged into pricing-rules" --apply'],
  async run({ name: given, note, base }, context) {
    const workspace = await context.workspace();
    const catalog = await context.catalog();
    const { result, files } = await change(workspace, (tx) => {
      const { name, path, text } = readGuideline(workspace.root, given);
      if (base !== undefined) expectVersion(base, versionOf(text), name);
      const copy = `${STATE_FOLDER}/local/deleted-guidelines/${name}-${versionOf(text)}.md`;
      addNote(tx, name, expectNote(note));
      tx.write(copy, text);
      tx.remove(path);
      return { name, path, copy, findings: linksTo(catalog, path) };
    });
    const { findings, ...data } = result;
    const done = `Deleted ${data.path}. A copy is in ${data.copy}.`;
    return { ...describeChange(files, context, { done, data }), findings };
  },
});
