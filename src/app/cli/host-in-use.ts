import { hostFiles } from "../../hosts/claude-code/host-files.ts";
import { codexFiles } from "../../hosts/codex/host-files.ts";
import type { Machine } from "../../hosts/machine.ts";
import { mentionsPlugin } from "../../hosts/plugin.ts";
import type { HostName } from "../host.ts";

/** The host whose shell this is. In a person's own terminal, Claude Code, unless only Codex has the plugin. */
export function hostInUse(machine: Machine): HostName {
  if (machine.env.CODEX_THREAD_ID) return "codex";
  if (machine.env.CLAUDECODE || mentionsPlugin(hostFiles(machine).settings)) return "claude-code";
  return mentionsPlugin(codexFiles(machine).config) ? "codex" : "claude-code";
}
