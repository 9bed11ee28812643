import type { Verb } from "../../../core/verb.ts";
import { importVerb } from "./import/verb.ts";
import { readVerb } from "./read-verb.ts";
import { youtubeVerb } from "./youtube/verb.ts";

export const metricsVerbs: readonly Verb[] = [readVerb, importVerb, youtubeVerb];
