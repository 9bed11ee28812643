import { UsageError } from "../../../base/errors.ts";
import { statOf } from "../../../base/files/paths.ts";
import { isInRepository } from "../../../base/git.ts";
import { formatTable, lines, plural } from "../../../base/text/words.ts";
import { resolveContext } from "../../../pack-api/offers/resolve-context.ts";
import type { VerbContext } from "../../../pack-api/verbs/context.ts";
import { defineVerb, type VerbResult } from "../../../pack-api/verbs/verb.ts";
import type { Catalog } from "../../../records/catalog/catalog.ts";
import { change } from "../../../records/change/change.ts";
import { enablePack, setConfig } from "../../../records/config/set-config.ts";
import { essentialGaps, type Gap, optionalGaps, supportingGaps, unwrittenPaths } from "./gaps.ts";
import { PROFILE_KEYS, type Profile, profileOf } from "./profile.ts";

export const setupStatusVerb = defineVerb({
  name: "setup status",
  summary: "Work out from the files how far setup has come, and what is left to write",
  reach: "reads",
  examples: ["onrecord setup status", "onrecord setup status --json"],
  async run(_, context) {
    const workspace = await context.workspaceIfAny();
    if (!workspace) {
      const next = `${context.cwd} is not a workspace. See what would be sealed with \`onrecord init\`.`;
      return report([{ id: "workspace", done: false, next }], { root: context.cwd });
    }
    const catalog = await context.catalog();
    const packs = listPacks(catalog, context);
    const steps: Step[] = [
      { id: "workspace", done: true, next: "" },
      { id: "packs", done: packs.some(({ on }) => on), next: "Turn on what you need: `onrecord setup packs NAME`." },
    ];
    const general = { root: workspace.root, packs };
    if (!workspace.isEnabled("business")) return report(steps, general, formatPacks(packs));

    const profile = profileOf(workspace);
    const [essential, supporting] = [essentialGaps(catalog), supportingGaps(catalog)];
    const gaps = [...essential, ...supporting, ...optionalGaps(catalog)];
    const { offers, proof } = resolveContext(workspace.root);
    const rows = gaps.map((gap) => [gap.path, gap.state, describeGap(gap)]);
    return report(
      [...steps, ...businessSteps(workspace.root, profile, essential, supporting)],
      { ...general, profile, offers, gaps, angles: proof.angles.length },
      `${formatPacks(packs)}\n\n${formatTable([...rows, ["core/proof/angles/", plural(proof.angles.length, "angle")]])}`,
    );
  },
});

function report(steps: Step[], data: object, detail?: string): VerbResult {
  const pending = steps.find(({ done }) => !done);
  const listed = steps.map(({ id, done, next }) => ({ id, done, next: done ? undefined : next }));
  const text = lines(
    detail && `${detail}\n`,
    formatTable(listed.map(({ id, done, next = "" }) => [done ? "done" : "to do", id, next])),
    !pending && "\nSetup is complete.",
  );
  return { data: { complete: !pending, next: pending?.id, steps: listed, ...data }, text };
}

function describeGap({ state, blank, unmentioned }: Gap): string {
  const parts = [
    state === "partial" && `blank: ${blank.join(", ")}`,
    state !== "empty" && unmentioned.length > 0 && `no mention of: ${unmentioned.join(", ")}`,
  ];
  return parts.filter(Boolean).join("; ");
}

export const setupPacksVerb = defineVerb({
  name: "setup packs",
  summary: "List the packs, or turn some on or off. Records stay checked and guarded either way",
  reach: "writes",
  args: { names: { about: "The packs to turn on", optional: true, many: true } },
  options: { off: { about: "Turn them off instead" } },
  examples: ["onrecord setup packs", "onrecord setup packs business ads", "onrecord setup packs ads --off"],
  async run({ names, off }, context) {
    const workspace = await context.workspace();
    const known = context.packs.map(({ name }) => name);
    const unknown = names.find((name) => !known.includes(name));
    if (unknown !== undefined || (off && names.length === 0)) {
      const message = unknown === undefined ? "No pack was named." : `There is no pack "${unknown}".`;
      throw new UsageError("unknown-pack", message, `Choose from: ${known.join(", ")}.`);
    }
    if (names.length > 0) {
      await change(workspace, (tx) => {
        if (off) setConfig(tx, ["packs"], workspace.config.packs?.filter((name) => !names.includes(name)) ?? []);
        else for (const name of names) enablePack(tx, name);
      });
    }
    const packs = listPacks(await context.catalog(), context);
    return { data: names.length > 0 ? { packs } : { packs, applied: false }, text: formatPacks(packs) };
  },
});

interface PackState {
  name: string;
  summary: string;
  on: boolean;
  /** How many files in the workspace are of its kinds. */
  records: number;
}

function listPacks(catalog: Catalog, { packs }: VerbContext): PackState[] {
  return packs.map(({ name, summary, kinds }) => ({
    name,
    summary,
    on: catalog.workspace.isEnabled(name),
    records: kinds.reduce((count, kind) => count + catalog.ofKind(kind.name).length, 0),
  }));
}

function formatPacks(packs: readonly PackState[]): string {
  return formatTable(
    packs.map(({ name, on, records, summary }) => [name, on ? "on" : "off", plural(records, "record"), summary]),
  );
}

interface Step {
  id: string;
  done: boolean;
  /** What to do when it is not. */
  next: string;
}

/** Progress is worked out from the files, so setup resumes wherever it stopped. */
function businessSteps(root: string, profile: Profile, essential: Gap[], supporting: Gap[]): Step[] {
  const unanswered = PROFILE_KEYS.filter((key) => !profile[key]).map((key) => `--${key}`);
  const hasStarterFiles = [["CLAUDE.md", ".claude/CLAUDE.md"], ["README.md"], [".gitignore"]].every((places) =>
    places.some((path) => statOf(`${root}/${path}`)),
  );
  // Before launch there are no customers to quote.
  const needed = supporting.filter(({ path }) => profile.stage !== "prelaunch" || !path.endsWith("/testimonials.md"));
  const [core, rest] = [unwrittenPaths(essential), unwrittenPaths(needed)];
  const hasFolders = hasStarterFiles && [...essential, ...supporting].every(({ state }) => state !== "missing");
  const verb = "`onrecord setup business`";
  return [
    { id: "profile", done: unanswered.length === 0, next: `Give ${unanswered.join(", ")} to ${verb}.` },
    { id: "folders", done: hasFolders, next: `Add the folders and templates with ${verb}.` },
    { id: "core", done: core.length === 0, next: `Write ${core.join(", ")}.` },
    { id: "history", done: isInRepository(root), next: "Save a first checkpoint: `onrecord checkpoint`." },
    { id: "supporting", done: rest.length === 0, next: `When you can, write ${rest.join(", ")}.` },
  ];
}
