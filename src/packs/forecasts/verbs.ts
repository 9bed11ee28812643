import type { Verb } from "../../core/verb.ts";

export const VERBS: readonly Verb[] = [];
