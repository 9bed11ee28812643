import type { Verb } from "../../core/verb.ts";
import { betNewVerb } from "./bets/new-verb.ts";
import { upkeepVerbs } from "./upkeep/verbs.ts";

export const VERBS: readonly Verb[] = [betNewVerb, ...upkeepVerbs];
