import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { HOST_NAMES } from "../../host.ts";

export const doctorVerb = defineVerb({
  name: "doctor",
  summary: "Check the install, launch the registered hooks and prove that they deny an edit",
  reach: "outside",
  options: {
    host: { about: "Check this one only. By default, each that has the plugin", value: "HOST", choices: HOST_NAMES },
  },
  examples: ["onrecord doctor", "onrecord doctor --host codex", "onrecord doctor --json"],
  run: async ({ host }, context) => (await import("../../doctor/diagnose.ts")).diagnose(context, host),
});
