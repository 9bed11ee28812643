import { mentionsPlugin } from "../plugin.ts";
import type { HostSetup } from "../setup.ts";
import { checkRegistration } from "./check-registration.ts";
import { hostFiles } from "./host-files.ts";
import { planRegistration, planRemoval } from "./registration.ts";

export const claudeCodeSetup: HostSetup = {
  title: "Claude Code",
  program: "claude",
  hooksFile: "hooks/hooks.json",
  // Earlier releases drop a hook's arguments, so its command runs and guards nothing.
  oldest: { version: "2.1.139", isRequired: true },
  advised: { version: "2.1.300", risk: "the blind scorer may see CLAUDE.md and commit subjects" },
  isRegistered: (machine) => mentionsPlugin(hostFiles(machine).settings),
  planRegistration,
  planRemoval,
  checkRegistration,
  write: (file_path, content) => ({ tool: "Write", input: { file_path, content } }),
  edit: (file_path, old_string, new_string) => ({ tool: "Edit", input: { file_path, old_string, new_string } }),
};
