import { join } from "node:path";
import { adding, patchOf, replacing } from "../../support/patches.ts";
import { PLUGIN_ROOT, type Sandbox } from "../../support/sandbox.ts";
import { bash, edit, read, session, write } from "./claude.ts";
import { applyPatch, Codex, exec, HAS_CODEX } from "./codex.ts";
import type { Step, ToolCall } from "./scripted-model.ts";

/** One real host in one workspace, in terms that hold for both. */
export interface Driver {
  shell(command: string): ToolCall;
  /** Starts a command, and goes on without waiting for it. */
  leaveRunning(command: string): ToolCall;
  /** Replaces whole lines. The last call is the one that writes. */
  edit(path: string, lines: string, put: string): ToolCall[];
  write(path: string, text: string): ToolCall[];
  /** How its shell reaches the CLI. */
  onrecord: string;
  session(steps: Step[], prompt?: string): ReturnType<Codex["session"]>;
}

export async function driveClaudeCode(box: Sandbox): Promise<Driver> {
  const readFirst = (path: string) => (box.exists(path) ? [read(box.file(path))] : []);
  return {
    shell: bash,
    leaveRunning: (command) => bash(command, { run_in_background: true }),
    edit: (path, lines, put) => [...readFirst(path), edit(box.file(path), lines, put)],
    write: (path, text) => [...readFirst(path), write(box.file(path), text)],
    onrecord: "onrecord",
    session: (steps, prompt) => session(box, { steps, prompt }),
  };
}

export async function driveCodex(box: Sandbox): Promise<Driver> {
  const codex = await new Codex(box).withPlugin();
  return {
    shell: exec,
    leaveRunning: (command) => exec(command, { yield_time_ms: 250 }),
    edit: (path, lines, put) => [applyPatch(patchOf(replacing(path, lines, put)))],
    write: (path, text) => [applyPatch(patchOf(adding(path, text)))],
    onrecord: `'${join(PLUGIN_ROOT, "bin/onrecord")}'`,
    // The sandbox would stop some routes before the guard is tried, by keeping .git and .agents read-only.
    session: (steps, prompt) => codex.session({ steps, prompt, args: ["--sandbox", "danger-full-access"] }),
  };
}

export const HOSTS = [
  { name: "Claude Code", drive: driveClaudeCode, isHere: true },
  { name: "Codex", drive: driveCodex, isHere: HAS_CODEX },
];
