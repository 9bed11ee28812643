import type { Verb } from "../../../core/verb.ts";
import { readVerb } from "./read-verb.ts";
import { youtubeVerb } from "./youtube/verb.ts";

export const metricsVerbs: readonly Verb[] = [readVerb, youtubeVerb];
