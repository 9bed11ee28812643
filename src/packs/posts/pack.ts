import type { Pack } from "../../core/pack.ts";
import { KINDS } from "./kinds.ts";

export const posts: Pack = {
  name: "posts",
  summary: "Posts in your own voice, audited before they are ready",
  kinds: KINDS,
  verbs: async () => (await import("./verbs.ts")).VERBS,
};
