import { UsageError } from "../../base/errors.ts";
import { statOf } from "../../base/files/paths.ts";
import type { VerbContext } from "../../pack-api/verbs/context.ts";
import { defineVerb, type VerbResult } from "../../pack-api/verbs/verb.ts";
import { buildGraph, subgraphAround } from "./graph/build-graph.ts";
import { drawMermaid } from "./graph/draw-mermaid.ts";
import type { PlanMove } from "./move/run-move.ts";

/** The heavy verbs import their code when they run, so that help and other commands do not load their libraries. */
async function move(context: VerbContext, plan: PlanMove): Promise<VerbResult> {
  return (await import("./move/run-move.ts")).runMove(context, plan);
}

const repairVerb = defineVerb({
  name: "repair",
  summary: "Add the backlinks, mirrors and fields that follow with certainty, and list what needs a person",
  reach: "writes",
  confirms: true,
  options: {
    all: { about: "List every finding that is left, not only the first of each cause" },
    code: { about: "List the findings of one cause that are left", value: "CODE" },
  },
  examples: ["onrecord repair", "onrecord repair --apply"],
  run: async (input, context) => (await import("./repair/repair.ts")).runRepair(input, context),
});

/** A name that could make a note into a script or a host's instructions, or that has backslashes to hide its folder. */
const BEYOND_RECORDS = /\.(?!md$)[a-z][a-z\d]{1,4}$|(?:^|\/)(?:claude|agents|gemini)(?:\.\w+)*$|\\/i;

const renameVerb = defineVerb({
  name: "rename",
  summary: "Move an unsealed file or a folder, and every link to it",
  reach: "writes",
  confirms: true,
  args: {
    from: { about: "The file or folder" },
    to: {
      about:
        "A new name in the same folder, a path from the workspace root, or a folder that ends in /. It may also be a name such as CLAUDE.md, or one that is not Markdown",
      reach: "outside",
      reachIf: BEYOND_RECORDS,
    },
  },
  examples: [
    "onrecord rename research/2026-03-01-prices.md rival-prices",
    "onrecord rename core/offers/club core/offers/supper-club --apply",
    "onrecord rename notes/menu.md documents/ --apply",
  ],
  async run({ from, to }, context) {
    const source = await context.workspacePath(from);
    const { planRename } = await import("./rename/plan-rename.ts");
    return move(context, (tx, catalog) => planRename(tx, catalog, source, to));
  },
});

const campaignsVerb = defineVerb({
  name: "migrate campaigns",
  summary: "Turn each campaign into a dated push, links included",
  reach: "writes",
  confirms: true,
  examples: ["onrecord migrate campaigns", "onrecord migrate campaigns --apply"],
  run: async (_, context) => move(context, (await import("./migrate/campaigns.ts")).planCampaigns),
});

const offersVerb = defineVerb({
  name: "migrate offers",
  summary:
    "Go from one offer to several: core/offer.md gets a folder of its own, and a brand-level file takes its place",
  reach: "writes",
  confirms: true,
  args: { name: { about: "What to call the offer that you have" } },
  options: {
    status: { about: "The status of that offer, such as running", value: "STATUS" },
    add: { about: "The name of another offer to start", value: "NAME", many: true },
  },
  examples: ["onrecord migrate offers club", "onrecord migrate offers club --status running --add course --apply"],
  async run(request, context) {
    const { planOffers } = await import("./migrate/offers.ts");
    return move(context, (tx, catalog) => planOffers(tx, catalog, request));
  },
});

const referenceVerb = defineVerb({
  name: "migrate reference",
  summary: "Move the old reference/ layout into core/, links included",
  reach: "writes",
  confirms: true,
  examples: ["onrecord migrate reference", "onrecord migrate reference --apply"],
  run: async (_, context) => move(context, (await import("./migrate/reference.ts")).planReference),
});

const checkpointVerb = defineVerb({
  name: "checkpoint",
  summary: "Save everything as a git commit, unless it holds a secret, a customer list, a conflict or a broken seal",
  reach: "writes",
  reachesOutside: async (root) => !(await import("./checkpoint/plain-repository.ts")).isPlainRepository(root),
  confirms: true,
  options: {
    message: { about: "The subject: [verb] object, and perhaps -- result", value: "TEXT" },
    why: { about: "The reason, for the body of the commit", value: "TEXT" },
    next: { about: "What comes next, for the body of the commit", value: "TEXT" },
    plan: { about: "Only show the plan, even with --yes" },
    validate: { about: "Only check this message", value: "TEXT" },
    allow: {
      about: "A file that may be saved, though it seems to hold a secret or a customer list",
      value: "PATH",
      many: true,
      reach: "irreversible",
    },
  },
  examples: [
    "onrecord checkpoint",
    'onrecord checkpoint --validate "[decided] annual pricing"',
    'onrecord checkpoint --message "[closed] annual plan bet -- 24 sign-ups" --why "The deadline passed" --yes',
  ],
  async run({ message, why, next, plan, validate, allow }, context) {
    if (validate !== undefined) {
      const findings = (await import("./checkpoint/message.ts")).checkMessage({ message: validate, why, next });
      const text = findings.length === 0 ? "The message is fine." : "The message has the problems below.";
      return { data: { applied: false }, text, preview: text, findings };
    }
    const commit = !context.isPreview && !plan;
    if (commit && message === undefined) {
      throw new UsageError("no-message", "A checkpoint needs --message.", "`onrecord checkpoint` proposes one.");
    }
    const allowed = await Promise.all(allow.map(context.workspacePath));
    return (await import("./checkpoint/checkpoint.ts")).checkpoint({ message, why, next, commit, allowed }, context);
  },
});

const graphVerb = defineVerb({
  name: "graph",
  summary: "Print the links between records as a Mermaid flowchart, or as JSON",
  reach: "reads",
  args: { path: { about: "Only what is near this file or folder", optional: true } },
  options: {
    depth: { about: "How many links away from PATH to go (default 1)", value: "N", type: "count" },
    fieldsOnly: { about: "Only relationships in frontmatter, without the links in the text" },
  },
  examples: ["onrecord graph", "onrecord graph bets --depth 2 --fields-only", "onrecord graph --json"],
  async run({ path, depth = 1, fieldsOnly }, context) {
    const catalog = await context.catalog();
    const centre = path === undefined ? "" : await context.workspacePath(path);
    if (!statOf(`${catalog.workspace.root}/${centre}`)) {
      throw new UsageError("not-found", `${centre} does not exist.`, "Check the path.");
    }
    const graph = subgraphAround(buildGraph(catalog, { mentions: !fieldsOnly }), centre, depth);
    return { data: graph, text: drawMermaid(graph) };
  },
});

export const VERBS = [repairVerb, renameVerb, campaignsVerb, offersVerb, referenceVerb, checkpointVerb, graphVerb];
