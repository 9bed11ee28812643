import type { Pack } from "../../core/pack.ts";
import { KINDS } from "./kinds.ts";

export const business: Pack = {
  name: "business",
  summary: "Offers, research, decisions, bets and pushes as linked files",
  kinds: KINDS,
  configSchema: "business-config",
  verbs: async () => (await import("./verbs.ts")).VERBS,
};
