import type { Action } from "../guard/action.ts";
import type { EventDetail, HookEvent, Reply } from "./host.ts";
import type { Payload, ToolInput } from "./payload.ts";

// Codex took its hook protocol from Claude Code. This is the part in which they agree.

/** By the word that a hooks file passes: the host's name for the event, and what it means. */
export type Events = Readonly<Record<string, [name: string, read: (payload: Payload) => EventDetail]>>;

export function eventFrom(events: Events, word: string, payload: Payload, env: NodeJS.ProcessEnv): HookEvent {
  const [name, read] = events[word] ?? [];
  if (!name || !read) throw new Error(`\`${word}\` is not a hook. Reinstall the plugin.`);
  const { session_id: sessionId, cwd, tool_name: tool } = payload;
  return { name, tool, sessionId, cwd, dataFolder: env.CLAUDE_PLUGIN_DATA, ...read(payload) };
}

/** `unlessDenied` is the host's own decision on a call. */
export function printReply(hookEventName: string, { denial, forModel, forUser }: Reply, unlessDenied?: object): string {
  const decision = denial ? { permissionDecision: "deny", permissionDecisionReason: denial } : unlessDenied;
  if (!decision && !forModel && !forUser) return "";
  const specific = (decision || forModel) && { hookEventName, ...decision, additionalContext: forModel || undefined };
  return JSON.stringify({ systemMessage: forUser || undefined, hookSpecificOutput: specific || undefined });
}

/** The call of a tool that the adapter does not know. */
export function otherAction(input: ToolInput): Action {
  const texts = Object.entries(input).flatMap(([key, value]) =>
    typeof value === "string" && key !== "description" ? value : [],
  );
  return { type: "other", texts };
}
