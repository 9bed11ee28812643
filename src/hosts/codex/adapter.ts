import { readFileSync } from "node:fs";
import type { Action, ShellAction, ToolCall } from "../../guard/action.ts";
import type { EventDetail, Host, Request } from "../host.ts";
import type { Payload } from "../payload.ts";
import { type Events, eventFrom, otherAction, printReply } from "../protocol.ts";
import { patchActions } from "./patch-actions.ts";

const EVENTS: Events = {
  "session-start": ["SessionStart", ({ source }) => ({ type: "session-start", cause: source })],
  prompt: ["UserPromptSubmit", readPrompt],
  "before-tool": ["PreToolUse", (payload) => ({ type: "before-tool", call: readCall(payload) })],
  "after-tool": ["PostToolUse", (payload) => ({ type: "after-tool", call: readCall(payload) })],
  stop: ["Stop", readStop],
};

const PATCH_PROGRAM = /apply_?patch/;

export const codex: Host = {
  agent: "Codex",
  app: "Codex",
  putsCommandOnPath: false,
  isolatesAgents: false,

  readEvent(word, sent, env) {
    const payload = sent as Payload;
    const event = eventFrom(EVENTS, word, payload, env);
    const request = word === "before-tool" ? readRequest(payload) : undefined;
    return { ...event, request, projectFolder: payload.workspace_cwd, commandNeed: readCommandNeed(word, payload) };
  },

  writeReply({ name, type }, reply) {
    // To Codex, "allow" only changes a command. Its sandbox and its prompts apply as before.
    const command = reply.approval?.command;
    if (command) return printReply(name, reply, { permissionDecision: "allow", updatedInput: { command } });
    // Only a refusal to stop takes text to the model there.
    if (type !== "stop" || !reply.forModel) return printReply(name, reply);
    return JSON.stringify({ systemMessage: reply.forUser || undefined, decision: "block", reason: reply.forModel });
  },

  typedCommand: (name) => `$onrecord:${name}`,
};

function readRequest({ tool_name: tool, tool_input, tool_target_is_remote: isRemote }: Payload): Request | undefined {
  const command = tool === "Bash" && !isRemote && process.platform !== "win32" ? tool_input?.command : undefined;
  const isOurs = typeof command === "string" && /^\s*onrecord\b/.test(command);
  return isOurs ? { type: "command", command, isPlanning: false } : undefined;
}

/** What the agent tells a subagent is announced as a prompt, but ends nobody's turn. */
function readPrompt({ prompt = "", agent_id: subagent }: Payload): EventDetail {
  return subagent ? { type: "job-ended" } : { type: "prompt", prompt };
}

function readCall(payload: Payload): ToolCall {
  return {
    // A patch typed into the shell is announced again as a patch, and only that one is said to end.
    id: (payload.tool_name === "apply_patch" && payload.parent_tool_use_id) || payload.tool_use_id,
    // The paths in a call to another machine name none of the files here.
    actions: payload.tool_target_is_remote ? [] : readActions(payload),
    isOnlyAsked: payload.review_only,
  };
}

function readActions({ tool_name: tool, tool_input, cwd = process.cwd() }: Payload): Action[] {
  const command = tool_input?.command;
  if (typeof command !== "string") return [otherAction(tool_input ?? {})];
  if (tool === "apply_patch") return patchActions(command, cwd);
  if (tool !== "Bash") return [otherAction(tool_input ?? {})];
  const dialect = process.platform === "win32" ? "powershell" : "bash";
  return [{ type: "shell", command, dialect, hostProgram: PATCH_PROGRAM.test(command) ? typedPatch : undefined }];
}

/** Among other commands, a patch is run by the shell, and Codex does not announce it. */
const typedPatch: ShellAction["hostProgram"] = ({ name, args, input }, folder) => {
  const patch = args.length > 0 ? args[0]?.value : input;
  return PATCH_PROGRAM.test(name) && patch !== undefined ? patchActions(patch, folder) : [];
};

function readStop(payload: Payload): EventDetail {
  return {
    type: "stop",
    hasRunningJobs: false,
    isRepeat: payload.stop_hook_active === true,
    didOpenCallsRun: () => leftCommandRunning(payload),
  };
}

/**
 * A slow command is said to end only if the model waits for it, and one that Codex refused never is. No event tells
 * the two apart, but the transcript notes the commands that were left running.
 */
function leftCommandRunning({ transcript_path: file, turn_id: turn = "" }: Payload): boolean {
  try {
    const transcript = readFileSync(file ?? "");
    const thisTurn = transcript.toString("latin1", Math.max(0, transcript.indexOf(turn)));
    return /<command_sessions>[^<]*(running|exited)/.test(thisTurn);
  } catch {
    return true;
  }
}

function readCommandNeed(
  word: string,
  { prompt, tool_input, tool_response }: Payload,
): "coming" | "failed" | undefined {
  if (word === "prompt") return prompt?.includes("onrecord") ? "coming" : undefined;
  const command = word === "after-tool" ? String(tool_input?.command) : "";
  if (!command.includes("onrecord")) return undefined;
  if (/onrecord: (command )?not found|[:'] ?onrecord(' is not recognized|$)/m.test(String(tool_response)))
    return "failed";
  return command.includes("SKILL.md") ? "coming" : undefined;
}
