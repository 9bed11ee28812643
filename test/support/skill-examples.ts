import { readFileSync } from "node:fs";
import { PLUGIN_ROOT } from "./sandbox.ts";

/** The first command in a skill's code blocks that starts with a verb, with its heredoc if it has one. */
export function commandIn(skill: string, verb: string): string {
  const text = readFileSync(`${PLUGIN_ROOT}/skills/${skill}/SKILL.md`, "utf8").replaceAll("\r\n", "\n");
  const [found] = new RegExp(`^onrecord ${verb} (?:.*<<'(\\w+)'.*\\n[\\s\\S]*?^\\1$|.*)`, "m").exec(text) ?? [];
  if (!found) throw new Error(`The ${skill} skill has no example of ${verb}.`);
  return found;
}

export const heredocIn = (skill: string, verb: string) => commandIn(skill, verb).split("\n").slice(1, -1).join("\n");
