import type { Verb } from "../../core/verb.ts";
import { backtestVerb } from "./backtest/verb.ts";
import { metricsVerbs } from "./metrics/verbs.ts";

export const VERBS: readonly Verb[] = [backtestVerb, ...metricsVerbs];
