import { readText } from "../../../base/files/read-text.ts";
import type { Finding } from "../../../base/findings.ts";
import { normalise } from "../../../base/text/line-ends.ts";
import { plural } from "../../../base/text/words.ts";
import { defineVerb, type VerbResult } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { readWorkspaceText } from "../../../records/read-record.ts";
import { describeChange } from "../describe-change.ts";
import { readGuidelines } from "../read-guidelines.ts";
import { blockFor, hasBlock, withBlock } from "./block.ts";

/** Each agent's file, and what a new one opens with. */
const AGENT_FILES = {
  claude: { path: "CLAUDE.md", opening: "" },
  agents: { path: "AGENTS.md", opening: "" },
  cursor: {
    path: ".cursor/rules/onrecord-guidelines.mdc",
    opening: "---\ndescription: Team guidelines\nalwaysApply: true\n---\n",
  },
  copilot: { path: ".github/copilot-instructions.md", opening: "" },
};

type Agent = keyof typeof AGENT_FILES;
const AGENTS = Object.keys(AGENT_FILES) as Agent[];

/** The files that have the block; failing that, those that exist; failing that, the one that most agents read. */
function defaultAgents(root: string): Agent[] {
  const textOf = (agent: Agent): string | undefined => readText(root, AGENT_FILES[agent].path).text;
  const marked = AGENTS.filter((agent) => hasBlock(normalise(textOf(agent) ?? "")));
  const present = AGENTS.filter((agent) => textOf(agent) !== undefined);
  return [marked, present].find((agents) => agents.length > 0) ?? ["agents"];
}

/** An agent's file as it is and as it should be. Undefined stands for no file. */
function editFor(root: string, agent: Agent, block: string | undefined) {
  const { path, opening } = AGENT_FILES[agent];
  const before = readWorkspaceText(root, path);
  const text = withBlock(path, before ?? opening, block);
  return { path, before, after: block === undefined && text === opening ? undefined : text };
}

function checkBlocks(stale: readonly { path: string }[]): VerbResult {
  const [message, fix] = [
    "Its guidelines block is missing or out of date.",
    "Run `onrecord guidelines agents --apply`.",
  ];
  const findings = stale.map(({ path }): Finding => ({ severity: "error", code: "stale-block", path, message, fix }));
  const text = stale.length === 0 ? "Every block is up to date." : `${plural(stale.length, "block")} to renew.`;
  return { data: { applied: false }, text, preview: text, findings };
}

export const agentsVerb = defineVerb({
  name: "guidelines agents",
  summary: "Write the block that points other agents to the guidelines: CLAUDE.md, AGENTS.md, Cursor and Copilot",
  reach: ["writes", "outside"],
  confirms: true,
  options: {
    for: {
      about: "By default, the files that have the block, or else exist",
      value: "AGENT",
      many: true,
      choices: AGENTS,
    },
    remove: { about: "Take the block out" },
    check: { about: "Exit 1 if a block is out of date, and write nothing" },
  },
  examples: [
    "onrecord guidelines agents --for agents --for cursor --for copilot --apply",
    "onrecord guidelines agents --check",
  ],
  async run({ for: named, remove, check }, context) {
    const workspace = await context.workspace();
    const agents = named.length > 0 ? named : defaultAgents(workspace.root);
    const block = remove ? undefined : blockFor(readGuidelines(workspace.root).guidelines);
    const editsNow = () =>
      [...new Set(agents)]
        .map((agent) => editFor(workspace.root, agent, block))
        .filter(({ before, after }) => before !== after);
    if (check) return checkBlocks(editsNow());
    const { files } = await change(workspace, (tx) => {
      for (const { path, after } of editsNow()) {
        if (after === undefined) tx.remove(path);
        else tx.write(path, after);
      }
    });
    return describeChange(files, context, { done: `Changed ${files.map(({ path }) => path).join(", ")}.` });
  },
});
