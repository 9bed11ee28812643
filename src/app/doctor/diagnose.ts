import { realPath } from "../../base/files/paths.ts";
import type { Check } from "../../hosts/check.ts";
import { checkVersion } from "../../hosts/check-version.ts";
import type { VerbContext } from "../../pack-api/verbs/context.ts";
import type { VerbResult } from "../../pack-api/verbs/verb.ts";
import { rootsAround } from "../../records/state-folder.ts";
import { hostInUse } from "../cli/host-in-use.ts";
import { HOST_NAMES, type HostName } from "../host.ts";
import { registeredHosts, SETUPS } from "../install/setups.ts";
import { checkCommand } from "./check-command.ts";
import { checkHooks } from "./check-hooks.ts";

/** With no host named: each that has the plugin, and the one in use. */
export async function diagnose(context: VerbContext, only?: HostName): Promise<VerbResult> {
  const wanted = only ? [only] : [hostInUse(context), ...registeredHosts(context)];
  const hosts = HOST_NAMES.filter((host) => wanted.includes(host));
  const checks: (Check & { host: HostName })[] = [];
  const blocks: string[] = [];
  for (const host of hosts) {
    const found = await checkHost(host, context, host === hosts[0]);
    checks.push(...found.map((check) => ({ ...check, host })));
    blocks.push(`${hosts.length > 1 ? `${SETUPS[host].title}\n` : ""}${describeChecks(found)}`);
  }
  return {
    data: { checks },
    text: blocks.join("\n\n"),
    exitCode: checks.some(({ status }) => status === "error") ? 1 : 0,
  };
}

export async function checkHost(host: HostName, context: VerbContext, withCommand = true): Promise<Check[]> {
  const cwd = rootsAround(realPath(context.cwd))[0] ?? context.cwd;
  const { checks, pluginRoot } = await SETUPS[host].checkRegistration({ ...context, cwd });
  return [
    await checkVersion(host, SETUPS[host], context),
    ...(withCommand ? [await checkCommand(context)] : []),
    ...checks.filter(({ name }) => name !== "trust"),
    ...(await checkHooks(host, { ...context, cwd, pluginRoot })),
    // The scenes launch the hooks whether or not the host would, so this has the last word.
    ...checks.filter(({ name }) => name === "trust"),
  ];
}

export function describeChecks(checks: readonly Check[]): string {
  return checks
    .map(({ status, message, fix }) => `${status.padEnd(8)}${message}${fix ? `\n        ${fix}` : ""}`)
    .join("\n");
}
