import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { HOST_NAMES } from "../../host.ts";

export const installVerb = defineVerb({
  name: "install",
  summary: "Register the plugin with Claude Code or Codex, make a folder a workspace and prove that the guard works",
  reach: ["writes", "outside"],
  args: { dir: { about: "The folder whose records are sealed. Without one, the demo runs", optional: true } },
  options: {
    host: { about: "The agent to guard. By default, Claude Code", value: "HOST", choices: HOST_NAMES },
    approvals: {
      about:
        "Whether everyday work in a workspace runs without a prompt in Claude Code. It is on until you turn it off",
      value: "STATE",
      choices: ["on", "off"],
    },
  },
  examples: [
    "onrecord install my-business",
    "onrecord install my-business --host codex",
    "onrecord install my-business --dry-run",
    "onrecord install --approvals off",
  ],
  run: async (input, context) => (await import("../../install/install.ts")).install(input, context),
});

export const uninstallVerb = defineVerb({
  name: "uninstall",
  summary: "Take the plugin out of Claude Code and Codex, and leave every workspace as it is",
  reach: ["writes", "outside"],
  options: { host: { about: "Take it out of this one only", value: "HOST", choices: HOST_NAMES } },
  examples: ["onrecord uninstall", "onrecord uninstall --host codex", "onrecord uninstall --dry-run"],
  run: async ({ host }, context) => (await import("../../install/install.ts")).uninstall(host, context),
});
