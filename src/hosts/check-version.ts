import { runProgram } from "../base/run-program.ts";
import { type Check, failed, passed, warned } from "./check.ts";
import { findCommands } from "./find-command.ts";
import type { Machine } from "./machine.ts";
import type { HostSetup } from "./setup.ts";

export async function checkVersion(
  name: string,
  { title, program, oldest, advised }: HostSetup,
  machine: Machine,
): Promise<Check> {
  const [file] = await findCommands(program, machine);
  const version = file && versionOf(file, machine);
  if (!version) {
    const cause = file ? `${file} did not give its version.` : `There is no ${program} on the PATH.`;
    return warned(name, cause, `See that the ${title} you use is ${oldest.version} or later.`);
  }
  const isBefore = (other: string): boolean => version.localeCompare(other, "en", { numeric: true }) < 0;
  const update = `Run \`${program} update\`.`;
  if (!isBefore(oldest.version)) {
    return advised && isBefore(advised.version)
      ? warned(name, `${title} is ${version}. Before ${advised.version}, ${advised.risk}.`, update)
      : passed(name, `${title} is ${version}.`);
  }
  return oldest.isRequired
    ? failed(name, `${title} is ${version}, and the hooks need ${oldest.version}.`, update)
    : warned(name, `${title} is ${version}, and the hooks were tried on no release before ${oldest.version}.`, update);
}

function versionOf(program: string, { env, pluginRoot }: Machine): string | undefined {
  // On Windows, npm installs a program as a batch file.
  const shell = /\.(cmd|bat)$/i.test(program);
  const options = { cwd: pluginRoot, env, shell, timeout: 20_000 };
  const { status, stdout } = runProgram(shell ? `"${program}"` : program, ["--version"], options);
  return status === 0 ? /\d+\.\d+\.\d+/.exec(`${stdout}`)?.[0] : undefined;
}
