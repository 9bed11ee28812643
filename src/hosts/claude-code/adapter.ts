import type { Action, ToolCall } from "../../guard/action.ts";
import type { EventDetail, Host, Request } from "../host.ts";
import type { Payload } from "../payload.ts";
import { type Events, eventFrom, otherAction, printReply } from "../protocol.ts";
import { rewriteOf } from "./apply-edit.ts";

const EVENTS: Events = {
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
  putsCommandOnPath: true,
  isolatesAgents: true,
  app: "Claude Code",

  readEvent(word, sent, env) {
    const payload = sent as Payload;
    const event = eventFrom(EVENTS, word, payload, env);
    const request = event.name === "PreToolUse" ? readRequest(payload) : undefined;
    return { ...event, projectFolder: env.CLAUDE_PROJECT_DIR, request, input: payload.tool_input };
  },

  writeReply({ name, input }, reply) {
    const updatedInput = reply.approval?.command && { ...input, command: reply.approval.command };
    return printReply(name, reply, reply.approval && { permissionDecision: "allow", updatedInput });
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
  return otherAction(input);
}
