import type { Pack } from "../../pack-api/pack.ts";
import { KINDS } from "./kinds.ts";

export const posts: Pack = {
  name: "posts",
  summary: "Posts in your own voice, audited before they are ready",
  kinds: KINDS,
  inspectors: async () => (await import("./inspectors.ts")).INSPECTORS,
  overview: async () => (await import("./overview.ts")).OVERVIEW,
  verbs: async () => (await import("./verbs.ts")).VERBS,
  catalog: async (context) => (await import("./library/library.ts")).libraryCatalog(context),
  async isKeptElsewhere(root, env) {
    const { chosenLibrary, readSetting } = await import("./library/setting.ts");
    return (chosenLibrary(readSetting(env), root) ?? root) !== root;
  },
};
