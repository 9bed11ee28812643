import { endCall, spansOf } from "./call-marks.ts";
import type { Hook, Payload, Reply } from "./hook.ts";
import { sweepRoots } from "./sweep-roots.ts";

const READER = /^(ls|cat|head|tail|wc|grep|rg|pwd|cd|echo|date|stat|diff|git (status|log|diff|show))( |$)/;
const DETACHES = /(?<![&>|<])&(?![&>\d-])|\b(nohup|setsid|disown|tmux|screen|start-job|start-process)\b/i;

/** After any call that can write, failed or not: undoes its breaches, seals its new records and checks its changes. */
export async function afterTool(hook: Hook): Promise<Reply> {
  const endedAt = Date.now();
  try {
    const depth = onlyReads(hook.payload) ? [] : "records";
    return await sweepRoots(hook, { depth, spans: () => spansOf(hook, endedAt) });
  } finally {
    endCall(hook, { leavesJob: leavesJob(hook.payload) });
  }
}

/** Most of an agent's commands only look. A large workspace is spared its scan after those. */
function onlyReads({ tool_name: tool, tool_input: input }: Payload): boolean {
  const command = String(input?.command).replace(/2>&1|2>\s*\/dev\/null/g, "");
  if (tool !== "Bash" || /[>`(]|--output|--pre\b/.test(command)) return false;
  return command.split(/[|;&\n]+/).every((part) => READER.test(part.trim()));
}

function leavesJob({ tool_input: input, tool_response: response }: Payload): boolean {
  if (input?.run_in_background || response?.backgroundTaskId) return true;
  const [script = ""] = String(input?.command ?? "").split(/<<-?\s*['"]?\w+.*\n/);
  return DETACHES.test(script.replace(/'[^']*'|"(?:\\.|[^"\\])*"/g, ""));
}
