import { endCall, spansOf } from "./call-marks.ts";
import type { Hook, Payload, Reply } from "./hook.ts";
import { leavesJob } from "./leaves-job.ts";
import { sweepRoots } from "./sweep-roots.ts";

const READER = /^(ls|cat|head|tail|wc|grep|rg|pwd|cd|echo|date|stat|diff|git (status|log|diff|show))( |$)/;

/** After any call that can write, failed or not: undoes its breaches, seals its new records and checks its changes. */
export async function afterTool(hook: Hook): Promise<Reply> {
  const endedAt = Date.now();
  try {
    const namesSeals = hook.named.some((file) => /\.onrecord[\\/]seals/.test(file));
    const depth = onlyReads(hook.payload) ? [] : namesSeals ? "everything" : "records";
    return await sweepRoots(hook, { depth, spans: () => spansOf(hook, endedAt) });
  } finally {
    endCall(hook, { leavesJob: leavesJob(hook) });
  }
}

/** Most of an agent's commands only look. A large workspace is spared its scan after those. */
function onlyReads({ tool_name: tool, tool_input: input }: Payload): boolean {
  const command = String(input?.command).replace(/2>&1|2>\s*\/dev\/null/g, "");
  if (tool !== "Bash" || /[>`(]|--output|--pre\b/.test(command)) return false;
  return command.split(/[|;&\n]+/).every((part) => READER.test(part.trim()));
}
