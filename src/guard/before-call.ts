import type { ToolCall } from "./action.ts";
import { onlyFilesOf } from "./named-files.ts";
import { objectionToCall } from "./prevent/judge-call.ts";
import { endCall, markCall } from "./restore/call-marks.ts";
import { type Scan, scanSession } from "./restore/scan-session.ts";
import type { Session } from "./session.ts";

/** Refuses a call that would break a seal. Otherwise it scans, so that a person's edits are not taken for the call's. */
export async function beforeCall(call: ToolCall, session: Session): Promise<{ denial?: string; scans: Scan[] }> {
  const denial = await objectionToCall(call, session);
  // A host may announce a call a second time, once it knows more about it, so there may be a mark already.
  if (denial) endCall(session, call, { leavesJob: false });
  if (denial || call.isOnlyAsked) return { denial, scans: [] };
  const onlyIfChanged = onlyFilesOf(call, session)?.filter((file) => file.endsWith(".md"));
  const scans = await scanSession(session, { call, onlyIfChanged });
  markCall(session, call);
  if (call.hasNoEndEvent) endCall(session, call, { leavesJob: true });
  return { scans };
}
