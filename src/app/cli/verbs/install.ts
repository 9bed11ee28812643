import { defineVerb } from "../../../pack-api/verbs/verb.ts";

export const installVerb = defineVerb({
  name: "install",
  summary: "Register the plugin with Claude Code, make a folder a workspace and prove that the guard works",
  reach: ["writes", "outside"],
  args: { dir: { about: "The folder whose records are sealed. Without one, the demo runs", optional: true } },
  options: {
    approvals: {
      about:
        "Whether everyday work in a workspace runs without a prompt in Claude Code. It is on until you turn it off",
      value: "STATE",
      choices: ["on", "off"],
    },
  },
  examples: [
    "onrecord install my-business",
    "onrecord install my-business --dry-run",
    "onrecord install --approvals off",
  ],
  run: async (input, context) => (await import("../../install/install.ts")).install(input, context),
});

export const uninstallVerb = defineVerb({
  name: "uninstall",
  summary: "Take the plugin out of Claude Code, and leave every workspace as it is",
  reach: ["writes", "outside"],
  examples: ["onrecord uninstall", "onrecord uninstall --dry-run"],
  run: async (_input, context) => (await import("../../install/install.ts")).uninstall(context),
});
