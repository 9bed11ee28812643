import { realPath } from "../../core/files/paths.ts";
import { PACKS } from "../packs.ts";
import { afterTool } from "./after-tool.ts";
import { beforeTool } from "./before-tool.ts";
import { filesNamedIn, findRoots } from "./find-roots.ts";
import type { Handler, Hook, Payload, Reply } from "./hook.ts";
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

/** The JSON to print for one event, or nothing. Outside a workspace it also writes nothing. */
export async function runHook(
  word: string,
  payload: Payload,
  env: NodeJS.ProcessEnv,
  now = (): Date => new Date(),
): Promise<string> {
  const [event, handler] = EVENTS[word] ?? [];
  if (!event || !handler) throw new Error(`\`${word}\` is not a hook. Reinstall the plugin.`);
  const cwd = realPath(payload.cwd ?? process.cwd());
  const stateFolder = stateFolderFor(env);
  const named = filesNamedIn(payload.tool_input ?? {}, cwd, env);
  const roots = findRoots({ payload, cwd, named, stateFolder, env });
  if (roots.length === 0) return "";
  const hook: Hook = { payload, cwd, roots, named, stateFolder, packs: PACKS, env, now };
  const reply = await handler(hook);
  logUsage(hook, event, reply);
  return formatReply(event, reply);
}

function stateFolderFor(env: NodeJS.ProcessEnv): string {
  if (env.CLAUDE_PLUGIN_DATA) return env.CLAUDE_PLUGIN_DATA;
  return `${env.XDG_CACHE_HOME || env.LOCALAPPDATA || `${env.HOME || process.getBuiltinModule("node:os").homedir()}/.cache`}/onrecord`;
}

function formatReply(hookEventName: string, { denial, forModel, forUser }: Reply): string {
  if (!denial && !forModel && !forUser) return "";
  const specific = denial
    ? { hookEventName, permissionDecision: "deny", permissionDecisionReason: denial }
    : forModel && { hookEventName, additionalContext: forModel };
  return JSON.stringify({ systemMessage: forUser || undefined, hookSpecificOutput: specific || undefined });
}
