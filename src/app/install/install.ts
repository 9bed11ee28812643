import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { realPath } from "../../base/files/paths.ts";
import { shellWord } from "../../base/text/words.ts";
import { codexFiles, idOfThisCopy } from "../../hosts/codex/host-files.ts";
import { findCommands } from "../../hosts/find-command.ts";
import { takeSteps } from "../../hosts/steps.ts";
import type { VerbContext } from "../../pack-api/verbs/context.ts";
import type { VerbResult } from "../../pack-api/verbs/verb.ts";
import { initVerb } from "../cli/verbs/init.ts";
import { runDemo } from "../demo/run-demo.ts";
import { checkHost, describeChecks } from "../doctor/diagnose.ts";
import { HOST_NAMES, type HostName } from "../host.ts";
import { planLink, planUnlink } from "./command-link.ts";
import { registeredHosts, SETUPS } from "./setups.ts";

interface Choices {
  dir?: string;
  host?: HostName;
  approvals?: "on" | "off";
}

export async function install({ dir, host: named, approvals }: Choices, context: VerbContext): Promise<VerbResult> {
  const { isPreview } = context;
  const host = named ?? (idOfThisCopy(context) ? "codex" : "claude-code");
  const root = dir === undefined ? undefined : realPath(resolve(context.cwd, dir));
  const steps = [...SETUPS[host].planRegistration(context, approvals), ...(await planLink(context))];
  // The folder comes first, so that a mistyped one leaves the settings as they were.
  const workspace = root === undefined ? undefined : await initVerb.run({ dir: root, pack: [] }, context);
  const { lines, changes } = takeSteps(steps, isPreview);
  const summary = [
    ...outcomeOf(isPreview ? workspace?.preview : workspace?.text),
    ...(lines.length > 0 ? lines : ["The plugin is already installed."]),
  ].join("\n");
  const aside = named || approvals || host === "codex" ? undefined : await mentionCodex(root, context);
  if (isPreview) return { data: { changes, workspace: workspace?.data }, preview: paragraphs(summary, aside) };

  const checks = await checkHost(host, { ...context, cwd: root ?? context.cwd });
  // Only the user can trust the hooks, so that is their next step, and no failure of the install.
  const trust = checks.find(({ name, status }) => name === "trust" && status === "error");
  const others = checks.filter((check) => check !== trust);
  const hasFailed = others.some(({ status }) => status === "error");
  const demo = root === undefined && !approvals && !hasFailed ? await runDemo(undefined, context, host) : undefined;
  const start = root && `cd ${shellWord(root)} && ${SETUPS[host].program}`;
  const closing = hasFailed
    ? "onrecord is installed, but is not guarding anything yet. Mend the above, then run `onrecord doctor`."
    : trust
      ? `One step is left. ${trust.message}\nNext: ${start ?? "start codex"}\nType /hooks there, trust each of onrecord's hooks, and start a new session. \`onrecord doctor\` confirms it.`
      : start && `Next: ${start}\nA session that is already open needs a restart.`;
  return {
    data: { changes, workspace: workspace?.data, doctor: { checks }, demo: demo?.data },
    text: paragraphs(summary, describeChecks(hasFailed ? checks : others), demo?.text, aside, closing),
    exitCode: hasFailed ? 1 : demo?.exitCode,
  };
}

async function mentionCodex(root: string | undefined, context: VerbContext): Promise<string | undefined> {
  const command = `\`onrecord install ${root ? `${shellWord(root)} ` : ""}--host codex\``;
  if (SETUPS.codex.isRegistered(context)) return `Codex has a copy of its own. ${command} brings it up to date.`;
  const isThere = existsSync(codexFiles(context).home) || (await findCommands("codex", context)).length > 0;
  return isThere ? `Codex is on this machine too, and is not guarded until you run ${command}.` : undefined;
}

/** With no host named, from both. The command stays for as long as a host has the plugin. */
export function uninstall(named: HostName | undefined, context: VerbContext): VerbResult {
  const registered = registeredHosts(context);
  const removals = (named ? [named] : HOST_NAMES).flatMap((host) => {
    try {
      return SETUPS[host].planRemoval(context);
    } catch (error) {
      // Broken settings of a host that never had the plugin must not keep it in the other.
      if (named || registered.length === 0 || registered.includes(host)) throw error;
      return [];
    }
  });
  const staysIn = named && registered.find((host) => host !== named);
  const { lines, changes } = takeSteps([...removals, ...(staysIn ? [] : planUnlink(context))], context.isPreview);
  const left = existsSync(context.pluginRoot) ? ` The program itself is still in ${context.pluginRoot}.` : "";
  const done = `Your workspaces and their seals are untouched.${staysIn ? ` ${SETUPS[staysIn].title} still has the plugin.` : left}`;
  const steps = lines.join("\n") || `The plugin is not installed${named ? ` in ${SETUPS[named].title}` : ""}.`;
  return { data: { changes }, text: lines.length > 0 ? `${steps}\n${done}` : steps, preview: steps };
}

const paragraphs = (...texts: (string | undefined)[]): string => texts.filter(Boolean).join("\n\n");

/** What `init` said, without its last line: the next step here is another. `doctor` speaks of approvals. */
function outcomeOf(init: string | undefined): string[] {
  return (
    init
      ?.split("\n")
      .slice(0, -1)
      .filter((line) => !line.includes("--approvals")) ?? []
  );
}
