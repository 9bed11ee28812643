import { PACKS } from "../packs.ts";
import { afterTool } from "./after-tool.ts";
import { beforeTool } from "./before-tool.ts";
import type { Handler, Hook, Reply } from "./hook.ts";
import { onPrompt } from "./on-prompt.ts";
import { onStop } from "./on-stop.ts";
import { logUsage } from "./usage-log.ts";

/** By the word that hooks/hooks.json passes: the host's name for the event, and what answers it. */
const EVENTS: Readonly<Record<string, [name: string, handler: Handler]>> = {
  "session-start": ["SessionStart", async (hook) => (await import("./session-start.ts")).sessionStart(hook)],
  prompt: ["UserPromptSubmit", onPrompt],
  "before-tool": ["PreToolUse", beforeTool],
  "after-tool": ["PostToolUse", afterTool],
  "after-failure": ["PostToolUseFailure", afterTool],
  stop: ["Stop", onStop],
};

/** The JSON to print for an event in a workspace, or nothing. */
export async function answer(word: string, place: Omit<Hook, "packs">): Promise<string> {
  const [event, handler] = EVENTS[word] ?? [];
  if (!event || !handler) throw new Error(`\`${word}\` is not a hook. Reinstall the plugin.`);
  const hook: Hook = { ...place, packs: PACKS };
  const reply = await handler(hook);
  logUsage(hook, event, reply);
  return formatReply(event, reply);
}

function formatReply(hookEventName: string, { denial, forModel, forUser }: Reply): string {
  if (!denial && !forModel && !forUser) return "";
  const specific = denial
    ? { hookEventName, permissionDecision: "deny", permissionDecisionReason: denial }
    : forModel && { hookEventName, additionalContext: forModel };
  return JSON.stringify({ systemMessage: forUser || undefined, hookSpecificOutput: specific || undefined });
}
