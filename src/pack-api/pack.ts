import type { PackInfo } from "./overview.ts";
import type { Setting } from "./verbs/context.ts";
import type { RecordLookup, Verb } from "./verbs/verb.ts";

/**
 * Everything a pack offers. Hooks import every pack on each tool call, so the pack itself is data
 * and its code is behind `import()`, loaded only by the event that needs it.
 */
export interface Pack extends PackInfo {
  /** Its own. Those that its kinds share with every other are added. */
  verbs(): Promise<readonly Verb[]>;
  /** For the shared verbs, if its records may be kept in another workspace. */
  catalog?: RecordLookup["catalog"];
  /** Whether they are, for this workspace. Its verbs then reach outside. */
  isKeptElsewhere?(root: string, env: Setting["env"]): Promise<boolean>;
  /** Adds to the user's prompt. It is loaded only when the workspace has this folder. */
  onPrompt?: { folder: string; load(): Promise<AnswerPrompt> };
}

export interface PromptRequest {
  root: string;
  prompt: string;
  /** The keys of what this conversation has been given since it began or was last compacted. */
  delivered: ReadonlySet<string>;
}

export type AnswerPrompt = (request: PromptRequest) => Promise<{ text: string; keys: string[] } | undefined>;
