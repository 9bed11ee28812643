import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { realPath } from "../../base/files/paths.ts";
import { shellWord } from "../../base/text/words.ts";
import type { VerbContext } from "../../pack-api/verbs/context.ts";
import type { VerbResult } from "../../pack-api/verbs/verb.ts";
import { hostInUse } from "../cli/host-in-use.ts";
import { type PlayedScene, rehearse } from "../doctor/rehearse.ts";
import { HOSTS } from "../host.ts";
import { SETUPS } from "../install/setups.ts";
import { gatherReport } from "../report/gather-report.ts";
import { pageFile, savePage } from "../report/save-page.ts";
import { buildSampleWorkspace } from "./sample-workspace.ts";

const LINE = /\S.{0,99}(?=\s|$)|\S+/g;

/** The workspace is kept, so that its report can be opened and an agent tried in it. */
export async function runDemo(
  dir: string | undefined,
  context: VerbContext,
  host = hostInUse(context),
): Promise<VerbResult> {
  const root = realPath(dir === undefined ? mkdtempSync(join(tmpdir(), "onrecord-demo-")) : resolve(context.cwd, dir));
  await buildSampleWorkspace(root, context);
  const scenes = await rehearse(host, { ...context, cwd: root }, context.now());
  const report = pageFile(root, root, undefined);
  savePage(await gatherReport(await context.catalog(context.workspaceAt(root)), context.packs), root, report, context);

  const hasPassed = scenes.every(({ passed }) => passed);
  const nextSteps = [
    `See its report:  ${pathToFileURL(report).href}`,
    `Try it yourself: cd ${shellWord(root)} && ${SETUPS[host].program}`,
    `Start your own:  onrecord install my-business${host === "codex" ? " --host codex" : ""}`,
  ];
  const blocks = [
    `A throwaway workspace of invented records is in ${root}.\nA script plays ${HOSTS[host].agent} there. The hooks and their answers are real.`,
    ...scenes.map(describeScene),
    hasPassed ? nextSteps.join("\n") : "The hooks are not working. `onrecord doctor` says why.",
  ];
  return { data: { root, report, scenes }, text: blocks.join("\n\n"), exitCode: hasPassed ? 0 : 1 };
}

function describeScene({ action, expected, passed, said }: PlayedScene, at: number): string {
  const quoted = (said.match(LINE) ?? []).map((line) => `   | ${line}`);
  return [`${at + 1}. ${action}. ${passed ? expected : `FAILED. Expected: ${expected}`}.`, ...quoted].join("\n");
}
