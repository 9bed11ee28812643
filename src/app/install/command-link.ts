import { accessSync, constants, existsSync, mkdirSync, readlinkSync, rmSync, symlinkSync } from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import { realPath, statOf } from "../../base/files/paths.ts";
import { shellWord } from "../../base/text/words.ts";
import { findCommands } from "../../hosts/find-command.ts";
import { homeOf, type Machine } from "../../hosts/machine.ts";
import { NAME } from "../../hosts/plugin.ts";
import type { Step } from "../../hosts/steps.ts";

const PROFILES: Readonly<Record<string, string>> = { zsh: "~/.zshrc", bash: "~/.bashrc" };

const linkOf = (machine: Machine): string => join(homeOf(machine), ".local", "bin", NAME);
const commandOf = ({ pluginRoot }: Machine): string => join(pluginRoot, "bin", NAME);

/** Whether a file is this copy's command: itself, a link to it, or the wrapper that npm writes on Windows. */
export function startsThisCopy(file: string, machine: Machine): boolean {
  return [file, join(dirname(file), "node_modules", NAME, "bin", NAME)].map(realPath).includes(commandOf(machine));
}

/** Nothing is planned where npm has already put the command on the PATH, or where the link cannot be ours. */
export async function planLink(machine: Machine): Promise<Step[]> {
  const [link, command] = [linkOf(machine), commandOf(machine)];
  if (process.platform === "win32" || startsThisCopy(link, machine) || !canWriteIn(dirname(link))) return [];
  if (statOf(link) && !isOurLink(link)) return [];
  // npx and Claude Code each put a folder on the PATH for as long as they run.
  const isLasting = (file: string): boolean => file !== command && basename(dirname(file)) !== ".bin";
  const found = (await findCommands(NAME, machine)).filter(isLasting);
  if (!statOf(link) && found.some((file) => startsThisCopy(file, machine))) return [];
  const apply = (): void => {
    mkdirSync(dirname(link), { recursive: true });
    rmSync(link, { force: true });
    symlinkSync(command, link);
  };
  return [{ title: `Link the command at ${link}`, path: link, apply }];
}

export function planUnlink(machine: Machine): Step[] {
  const link = linkOf(machine);
  return isOurLink(link) ? [{ title: `Remove the link ${link}`, path: link, apply: () => rmSync(link) }] : [];
}

export function howToReachCommand(machine: Machine): string {
  const link = linkOf(machine);
  const folder = dirname(startsThisCopy(link, machine) ? link : commandOf(machine));
  const shell = basename(machine.env.SHELL ?? "");
  if (process.platform === "win32") return `Run \`npm install --global "${machine.pluginRoot}"\`.`;
  if (shell === "fish") return `Run \`fish_add_path ${shellWord(folder)}\`.`;
  return `Add \`export PATH=${shellWord(folder)}:"$PATH"\` to ${PROFILES[shell] ?? "~/.profile"}, and open a new terminal.`;
}

/** A link to any copy of onrecord, even a deleted one. npm's links are relative, and are npm's to remove. */
function isOurLink(link: string): boolean {
  const target = statOf(link)?.isSymbolicLink() ? readlinkSync(link) : "";
  if (!isAbsolute(target) || !target.endsWith(`/bin/${NAME}`)) return false;
  return !existsSync(target) || existsSync(join(target, "../../launcher/cli.cjs"));
}

function canWriteIn(folder: string): boolean {
  if (!statOf(folder)) return canWriteIn(dirname(folder));
  try {
    accessSync(`${folder}/.`, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
