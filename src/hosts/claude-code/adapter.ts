import type { Action, ToolCall } from "../../guard/action.ts";
import type { EventDetail, Host, Request } from "../host.ts";
import { rewriteOf } from "./apply-edit.ts";
import type { Payload } from "./payload.ts";

/** By the word that hooks/hooks.json passes: Claude Code's name for the event, and what it means. */
const EVENTS: Readonly<Record<string, [name: string, read: (payload: Payload) => EventDetail]>> = {
  "session-start": ["SessionStart", ({ source }) => ({ type: "session-start", cause: source })],
  prompt: ["UserPromptSubmit", readPrompt],
  "before-tool": ["PreToolUse", (payload) => ({ type: "before-tool", call: readCall(payload) })],
  "before-read": ["PreToolUse", () => ({ type: "before-read" })],
  "after-tool": ["PostToolUse", (payload) => ({ type: "after-tool", call: readCall(payload) })],
  "after-failure": ["PostToolUseFailure", (payload) => ({ type: "after-tool", call: readCall(payload) })],
  stop: ["Stop", readStop],
};

export const claudeCode: Host = {
  agent: "Claude",

  readEvent(word, sent, env) {
    const [name, read] = EVENTS[word] ?? [];
    if (!name || !read) throw new Error(`\`${word}\` is not a hook. Reinstall the plugin.`);
    const payload = sent as Payload;
    const { session_id: sessionId, cwd, tool_name: tool } = payload;
    const folders = { projectFolder: env.CLAUDE_PROJECT_DIR, dataFolder: env.CLAUDE_PLUGIN_DATA };
    const request = name === "PreToolUse" ? readRequest(payload) : undefined;
    return { name, tool, sessionId, cwd, ...folders, request, input: payload.tool_input, ...read(payload) };
  },

  writeReply({ name: hookEventName, input }, { denial, approval, forModel, forUser }) {
    const updatedInput = approval?.command && { ...input, command: approval.command };
    const decision = denial
      ? { permissionDecision: "deny", permissionDecisionReason: denial }
      : approval && { permissionDecision: "allow", updatedInput };
    if (!decision && !forModel && !forUser) return "";
    const specific = (decision || forModel) && { hookEventName, ...decision, additionalContext: forModel || undefined };
    return JSON.stringify({ systemMessage: forUser || undefined, hookSpecificOutput: specific || undefined });
  },

  typedCommand: (name) => `/onrecord:${name}`,
  letsApprove: async (request, machine) => (await import("./approvals.ts")).letsApprove(request, machine),
};

function readRequest({ tool_name: tool, tool_input, permission_mode: mode }: Payload): Request | undefined {
  const { command, file_path: file, skill, args = "", dangerouslyDisableSandbox: leavesSandbox } = tool_input ?? {};
  if (tool === "Bash" && typeof command === "string" && command.includes("onrecord") && !leavesSandbox) {
    return { type: "command", command, isPlanning: mode === "plan" };
  }
  if (tool === "Read" && typeof file === "string") return { type: "read", file };
  const name = tool === "Skill" ? /^\/?onrecord:(.+)$/.exec(String(skill))?.[1] : undefined;
  return name === undefined ? undefined : { type: "skill", name, words: String(args) };
}

/** Claude Code announces the end of a background job as if it were a prompt. */
function readPrompt({ prompt = "" }: Payload): EventDetail {
  return prompt.startsWith("<task-notification>") ? { type: "job-ended" } : { type: "prompt", prompt };
}

function readStop({ background_tasks: jobs, stop_hook_active }: Payload): EventDetail {
  return { type: "stop", hasRunningJobs: Boolean(jobs?.length), isRepeat: stop_hook_active === true };
}

function readCall(payload: Payload): ToolCall {
  return {
    id: payload.tool_use_id,
    actions: [readAction(payload)],
    durationMs: payload.duration_ms,
    leavesJob: Boolean(payload.tool_input?.run_in_background || payload.tool_response?.backgroundTaskId),
    hasNoEndEvent: payload.tool_name === "Monitor",
  };
}

function readAction({ tool_name: tool = "", tool_input }: Payload): Action {
  const input = tool_input ?? {};
  const { file_path: file, command } = input;
  if (/^(Write|Edit|MultiEdit)$/.test(tool) && typeof file === "string") {
    return { type: "write", file, rewrite: rewriteOf(input) };
  }
  if (/^(Bash|PowerShell|Monitor)$/.test(tool) && typeof command === "string") {
    return { type: "shell", command, dialect: tool === "PowerShell" ? "powershell" : "bash" };
  }
  const texts = Object.entries(input).flatMap(([key, value]) =>
    typeof value === "string" && key !== "description" ? value : [],
  );
  return { type: "other", texts };
}
