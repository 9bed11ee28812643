import type { Verb } from "../../core/verb.ts";
import { findVerb, verifyVerb } from "./search/verbs.ts";

export const VERBS: readonly Verb[] = [findVerb, verifyVerb];
