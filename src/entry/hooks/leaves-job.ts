import { basename, dirname } from "node:path";
import { readText } from "../../core/files/read-text.ts";
import type { Hook } from "./hook.ts";

const HEREDOC = /<<-?\s*['"]?(\w+)['"]?(.*\n)([\s\S]*?)^\t*\1$/gm;
const QUOTED = /(\b(?:\w*sh\s+-\w*c|eval)\s+)?('[^']*'|"(?:\\.|[^"\\])*")/g;
const IN_BACKGROUND = /(?<![&>|<\\])&(?![&>\d-])(?![\s\S]*\bwait\b)/;
const DETACHER = /(^|[;&|(\n'"])\s*(nohup|setsid|disown|tmux|screen|at|start-job|start-process)(\s|$)/i;
const RUN = /(?:^|[;&|(\n])\s*(?:(?:\w*sh|python[\d.]*|node)\s+)?["']?([^\s"';&|)]+)/g;
const MAX_SCRIPT_BYTES = 2 ** 16;
const SPAWNS = /\b(Popen|os\.fork)\(|\bdetached\s*:\s*true|\.unref\(/;

/**
 * Whether a call plainly leaves something running. It must not guess: from then on, a person's edit in the same turn
 * passes for the agent's.
 */
export function leavesJob({ payload, named }: Hook): boolean {
  const { tool_name: tool, tool_input: input, tool_response: response } = payload;
  if (input?.run_in_background || response?.backgroundTaskId) return true;
  const command = String(input?.command ?? "");
  return detaches(command, tool === "PowerShell") || named.some((file) => isRun(file, command) && scriptDetaches(file));
}

/** A script is run by its interpreter or by its path. Reading or copying it starts nothing. */
function isRun(file: string, command: string): boolean {
  if (!/\.(sh|py|[cm]?js)$/.test(file)) return false;
  return [...command.matchAll(RUN)].some(([, path = ""]) => path.endsWith(basename(file)));
}

function scriptDetaches(file: string): boolean {
  const { text = "" } = readText(dirname(file), basename(file), MAX_SCRIPT_BYTES);
  return file.endsWith(".sh") ? detaches(text.replace(/^\s*#.*/gm, ""), false) : SPAWNS.test(text);
}

function detaches(command: string, isPowerShell: boolean): boolean {
  // Quoted text is only words, unless a shell is told to run it.
  const script = command.replace(HEREDOC, "$2").replace(QUOTED, (_all, shell, text) => (shell ? text : ""));
  // In PowerShell, an `&` before a command calls it.
  const operators = isPowerShell ? script.replace(/&(?![ \t]*($|;))/gm, "") : script;
  return IN_BACKGROUND.test(operators) || DETACHER.test(script) || SPAWNS.test(command);
}
