import { realPath } from "../../base/files/paths.ts";
import { filesNamedIn } from "../../guard/named-files.ts";
import type { Approval, HookEvent, Reply } from "../../hosts/host.ts";
import { spellSkills } from "../../pack-api/skill.ts";
import { rootsAround } from "../../records/state-folder.ts";
import { HOSTS } from "../host.ts";
import type { Hook } from "./hook.ts";
import { keepsUsageLog } from "./keeps-usage-log.ts";
import { readMemory, saveMemory } from "./memory.ts";

const MAX_ROOTS = 12;

/** What to print for one event, or nothing. Outside a workspace it writes nothing, and only lets setup begin. */
export async function runHook(
  word: string,
  payload: unknown,
  env: NodeJS.ProcessEnv,
  now = (): Date => new Date(),
  pluginRoot?: string,
  hostName?: string,
): Promise<string> {
  const host = hostName === "codex" ? HOSTS.codex : HOSTS["claude-code"];
  const event = host.readEvent(word, payload, env);
  const place = {
    id: event.sessionId,
    cwd: realPath(event.cwd ?? process.cwd()),
    env,
    stateFolder: event.dataFolder || cacheFolder(env),
  };
  const approval = async (): Promise<Approval | undefined> =>
    event.request && pluginRoot
      ? (await import("../approve/approve.ts")).approve(event.request, host, { ...place, pluginRoot, now })
      : undefined;
  const roots = event.type === "before-read" ? [] : findRoots(event, place);
  // In a workspace, the session's report has said where the command is.
  const isCommandLost = event.commandNeed === "failed" || (event.commandNeed && roots.length === 0);
  const hint = isCommandLost && pluginRoot ? (await import("./name-command.ts")).whereCommandIs(pluginRoot) : undefined;
  if (event.type === "before-read" || roots.length === 0) {
    return host.writeReply(event, { approval: await approval(), forModel: hint });
  }
  const packs: Hook["packs"] = async () => (await import("../packs.ts")).PACKS;
  const hook: Hook = { ...place, roots, host, now, pluginRoot, packs };
  const reply = await answer(event, hook);
  if (hint) reply.forModel = reply.forModel ? `${reply.forModel}\n${hint}` : hint;
  if (keepsUsageLog(hook)) (await import("./usage-log.ts")).logUsage(event, hook, reply);
  const printed = host.writeReply(event, { ...reply, approval: reply.denial ? undefined : await approval() });
  return spellSkills(printed, host.typedCommand);
}

async function answer(event: Exclude<HookEvent, { type: "before-read" }>, hook: Hook): Promise<Reply> {
  if (event.type === "session-start") return (await import("./session-start.ts")).sessionStart(event, hook);
  if (event.type === "before-tool") return (await import("./before-tool.ts")).beforeTool(event, hook);
  if (event.type === "after-tool") return (await import("./after-tool.ts")).afterTool(event, hook);
  if (event.type === "prompt") return (await import("./on-prompt.ts")).onPrompt(event, hook);
  return (await import("./on-stop.ts")).onStop(event, hook);
}

/**
 * The workspaces that an event can bear on, nearest first: around the shell's folder, around what the call names, and
 * those met earlier in the conversation, because a command may `cd` away or delete `.onrecord`.
 */
function findRoots(event: HookEvent, place: Pick<Hook, "id" | "cwd" | "env" | "stateFolder">): string[] {
  const named = "call" in event ? event.call.actions.flatMap((action) => filesNamedIn(action, place)) : [];
  const project = event.projectFolder && event.projectFolder !== place.cwd ? [realPath(event.projectFolder)] : [];
  const memory = readMemory(place);
  const roots = [...new Set([...[place.cwd, ...named, ...project].flatMap(rootsAround), ...memory.roots])].slice(
    0,
    MAX_ROOTS,
  );
  if (roots.some((root) => !memory.roots.includes(root))) saveMemory(place, { ...memory, roots });
  return roots;
}

function cacheFolder(env: NodeJS.ProcessEnv): string {
  const home = (): string => env.HOME || process.getBuiltinModule("node:os").homedir();
  return `${env.XDG_CACHE_HOME || env.LOCALAPPDATA || `${home()}/.cache`}/onrecord`;
}
