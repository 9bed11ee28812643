import { mentionsPlugin } from "../plugin.ts";
import type { HostSetup, ToolUse } from "../setup.ts";
import { checkRegistration } from "./check-registration.ts";
import { codexFiles, HOOKS_FILE } from "./host-files.ts";
import { planRegistration, planRemoval } from "./registration.ts";

const signed = (sign: string, text: string): string => sign + text.replace(/\n$/, "").replaceAll("\n", `\n${sign}`);

function patch(...lines: string[]): ToolUse {
  return { tool: "apply_patch", input: { command: ["*** Begin Patch", ...lines, "*** End Patch"].join("\n") } };
}

export const codexSetup: HostSetup = {
  title: "Codex",
  program: "codex",
  hooksFile: HOOKS_FILE,
  oldest: { version: "0.177.3", isRequired: false },
  isRegistered: (machine) => mentionsPlugin(codexFiles(machine).config),
  planRegistration,
  planRemoval,
  checkRegistration,
  write: (file, content) => patch(`*** Add File: ${file}`, signed("+", content)),
  edit: (file, from, to) => patch(`*** Update File: ${file}`, "@@", signed("-", from), signed("+", to)),
};
