import { resolve } from "node:path";
import { realPath } from "../../base/files/paths.ts";
import { shellWord } from "../../base/text/words.ts";
import { planRegistration, planRemoval } from "../../hosts/claude-code/registration.ts";
import { takeSteps } from "../../hosts/steps.ts";
import type { VerbContext } from "../../pack-api/verbs/context.ts";
import type { VerbResult } from "../../pack-api/verbs/verb.ts";
import { initVerb } from "../cli/verbs/init.ts";
import { runDemo } from "../demo/run-demo.ts";
import { diagnose } from "../doctor/diagnose.ts";
import { planLink, planUnlink } from "./command-link.ts";

interface Choices {
  dir?: string;
  approvals?: "on" | "off";
}

export async function install({ dir, approvals }: Choices, context: VerbContext): Promise<VerbResult> {
  const { isPreview } = context;
  const root = dir === undefined ? undefined : realPath(resolve(context.cwd, dir));
  const steps = [...planRegistration(context, approvals), ...(await planLink(context))];
  // The folder comes first, so that a mistyped one leaves the settings as they were.
  const workspace = root === undefined ? undefined : await initVerb.run({ dir: root, pack: [] }, context);
  const { lines, changes } = takeSteps(steps, isPreview);
  const summary = [
    ...outcomeOf(isPreview ? workspace?.preview : workspace?.text),
    ...(lines.length > 0 ? lines : ["The plugin is already installed."]),
  ].join("\n");
  if (isPreview) return { data: { changes, workspace: workspace?.data }, preview: summary };

  const doctor = await diagnose({ ...context, cwd: root ?? context.cwd });
  const demo =
    root === undefined && !approvals && doctor.exitCode === 0 ? await runDemo(undefined, context) : undefined;
  const closing =
    doctor.exitCode !== 0
      ? "onrecord is installed, but is not guarding anything yet. Mend the above, then run `onrecord doctor`."
      : root && `Next: cd ${shellWord(root)} && claude\nA session that is already open needs a restart.`;
  return {
    data: { changes, workspace: workspace?.data, doctor: doctor.data, demo: demo?.data },
    text: [summary, doctor.text, demo?.text, closing].filter(Boolean).join("\n\n"),
    exitCode: doctor.exitCode || demo?.exitCode,
  };
}

export function uninstall(context: VerbContext): VerbResult {
  const { lines, changes } = takeSteps([...planRemoval(context), ...planUnlink(context)], context.isPreview);
  const done = `Your workspaces and their seals are untouched. The program itself is still in ${context.pluginRoot}.`;
  const steps = lines.join("\n") || "The plugin is not installed.";
  return { data: { changes }, text: lines.length > 0 ? `${steps}\n${done}` : steps, preview: steps };
}

/** What `init` said, without its last line: the next step here is another. `doctor` speaks of approvals. */
function outcomeOf(init: string | undefined): string[] {
  return (
    init
      ?.split("\n")
      .slice(0, -1)
      .filter((line) => !line.includes("--approvals")) ?? []
  );
}
