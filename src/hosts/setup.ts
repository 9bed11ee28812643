import type { Check } from "./check.ts";
import type { Machine } from "./machine.ts";
import type { Step } from "./steps.ts";

/** What install, uninstall and `doctor` need to know of one host. No hook loads it. */
export interface HostSetup {
  title: string;
  /** What a person types to start it. */
  program: string;
  /** Its hooks, from the plugin's root. */
  hooksFile: string;
  /** The oldest release that will do, and whether an older one is known to fail or only was not tried. */
  oldest: { version: string; isRequired: boolean };
  /** A later release, and what may go wrong before it. */
  advised?: { version: string; risk: string };
  /** Whether the user's settings name the plugin. It does not throw on broken ones. */
  isRegistered(machine: Machine): boolean;
  planRegistration(machine: Machine, approvals?: "on" | "off"): Step[];
  planRemoval(machine: Machine): Step[];
  /** Whether a session in `cwd` would run the plugin's hooks, and from which copy. */
  checkRegistration(machine: Machine): Registration | Promise<Registration>;
  /** The calls with which its agent writes a file, and replaces whole lines of one. */
  write(file: string, content: string): ToolUse;
  edit(file: string, from: string, to: string): ToolUse;
}

export interface Registration {
  checks: Check[];
  pluginRoot: string;
}

export interface ToolUse {
  tool: string;
  input: Readonly<Record<string, string>>;
}
