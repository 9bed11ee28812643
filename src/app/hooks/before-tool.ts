import { beforeCall } from "../../guard/before-call.ts";
import type { HookEvent, Reply } from "../../hosts/host.ts";
import type { Hook } from "./hook.ts";

export async function beforeTool({ call }: HookEvent<"before-tool">, hook: Hook): Promise<Reply> {
  const { denial, scans } = await beforeCall(call, hook);
  return scans.length > 0 ? (await import("./describe-scan.ts")).describeScans(scans, hook) : { denial };
}
