import type { Pack } from "../../core/pack.ts";
import { KINDS } from "./kinds.ts";

export const ads: Pack = {
  name: "ads",
  summary: "Ad batches that are linted, reviewed and checked against their goal",
  kinds: KINDS,
  verbs: async () => (await import("./verbs.ts")).VERBS,
};
