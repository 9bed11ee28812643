import type { Verb } from "../../core/verb.ts";
import { betNewVerb } from "./bets/new-verb.ts";

export const VERBS: readonly Verb[] = [betNewVerb];
