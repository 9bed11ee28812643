import { endCall, spansOf } from "./call-marks.ts";
import type { Hook, Payload, Reply } from "./hook.ts";
import { sweepRoots } from "./sweep-roots.ts";

const DETACHES = /(?<![&>|<])&(?![&>\d-])|\b(nohup|setsid|disown|tmux|screen|start-job|start-process)\b/i;

/** After any call that can write, failed or not: undoes its breaches, seals its new records and checks its changes. */
export async function afterTool(hook: Hook): Promise<Reply> {
  const endedAt = Date.now();
  try {
    return await sweepRoots(hook, { depth: "records", spans: () => spansOf(hook, endedAt) });
  } finally {
    endCall(hook, { leavesJob: leavesJob(hook.payload) });
  }
}

function leavesJob({ tool_input: input, tool_response: response }: Payload): boolean {
  if (input?.run_in_background || response?.backgroundTaskId) return true;
  const [script = ""] = String(input?.command ?? "").split(/<<-?\s*['"]?\w+.*\n/);
  return DETACHES.test(script.replace(/'[^']*'|"(?:\\.|[^"\\])*"/g, ""));
}
