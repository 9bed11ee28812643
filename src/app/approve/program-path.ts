import { delimiter, join } from "node:path";
import { statOf } from "../../base/files/paths.ts";
import { plainCallsIn } from "../../guard/shell/plain-calls.ts";
import type { Approval } from "../../hosts/host.ts";
import type { Setting } from "../../pack-api/verbs/context.ts";

/**
 * For a host that leaves the plugin's `bin` off the PATH: a plain command, with the program's full path.
 * One that the shell finds by itself is left alone, so that the user's own rules still match it.
 */
export function withProgramPath(command: string, { env, pluginRoot }: Setting): Approval | undefined {
  if ((env.PATH ?? "").split(delimiter).some((folder) => statOf(join(folder, "onrecord")))) return undefined;
  const script = plainCallsIn(command, join(pluginRoot, "bin", "onrecord"))?.script;
  return script === undefined || script === command ? undefined : { command: script };
}
