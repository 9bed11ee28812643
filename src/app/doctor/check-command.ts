import { type Check, passed, warned } from "../../hosts/check.ts";
import { findCommands } from "../../hosts/find-command.ts";
import type { Machine } from "../../hosts/machine.ts";
import { NAME } from "../../hosts/plugin.ts";
import { howToReachCommand, startsThisCopy } from "../install/command-link.ts";

/** Skills find the command through the host or the hooks, so only the user's own terminal depends on this. */
export async function checkCommand(machine: Machine): Promise<Check> {
  const [command] = await findCommands(NAME, machine);
  if (command && startsThisCopy(command, machine)) return passed("command", `The command is ${command}.`);
  const cause = command ? `The onrecord on your PATH, ${command}, is not this copy.` : "onrecord is not on your PATH.";
  return warned("command", cause, howToReachCommand(machine));
}
