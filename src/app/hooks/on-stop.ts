import { endOpenCalls, endTurn } from "../../guard/restore/call-marks.ts";
import { scanSession } from "../../guard/restore/scan-session.ts";
import type { HookEvent, Reply } from "../../hosts/host.ts";
import type { Hook } from "./hook.ts";

/** A scan for what a background job did after the last call, when the job or the turn ends. */
export async function onStop(event: HookEvent<"stop" | "job-ended">, hook: Hook): Promise<Reply> {
  if (event.type === "stop" && event.didOpenCallsRun) endOpenCalls(hook, event.didOpenCallsRun);
  const scans = await scanSession(hook);
  if (event.type === "stop" && !event.hasRunningJobs) endTurn(hook);
  if (scans.length === 0) return {};
  const reply = await (await import("./describe-scan.ts")).describeScans(scans, hook);
  if (event.type === "job-ended") return reply;
  // Text for the model reopens the turn, so it is sent only for an undone change, and only once.
  const hasRestored = scans.some(({ result }) => result?.restored.length);
  return hasRestored && !event.isRepeat ? reply : { forUser: reply.forUser };
}
