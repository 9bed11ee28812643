import type { Verb } from "../../pack-api/verbs/verb.ts";
import { backtestVerb } from "./backtest/verb.ts";
import { packetVerb, scoreVerb } from "./blind/verbs.ts";
import { commentsVerb, personaVerb } from "./lessons/audience-verbs.ts";
import { compareVerb } from "./lessons/compare-verb.ts";
import { lessonsVerb, patternVerb } from "./lessons/lessons-verb.ts";
import { draftVerb } from "./loop/draft-verb.ts";
import { listVerb } from "./loop/list-verb.ts";
import { predictVerb } from "./loop/predict-verb.ts";
import { publishVerb } from "./loop/publish-verb.ts";
import { retroVerb } from "./loop/retro-verb.ts";
import { reviseVerb } from "./loop/revise-verb.ts";
import { shootVerb } from "./loop/shoot-verb.ts";
import { importVerb } from "./metrics/import/verb.ts";
import { readVerb } from "./metrics/read-verb.ts";
import { youtubeVerb } from "./metrics/youtube/verb.ts";
import { benchmarkVerb } from "./onboarding/benchmark-verb.ts";
import { historyVerb } from "./onboarding/history-verb.ts";
import { setupVerb } from "./onboarding/setup-verb.ts";
import { fetcherVerb } from "./retro/fetcher-verb.ts";
import { bumpVerb } from "./rubrics/bump-verb.ts";
import { dimensionVerb } from "./rubrics/dimension-verb.ts";
import { rescoreVerb, rubricVerb } from "./rubrics/verbs.ts";
import { topicVerbs } from "./topics/verbs.ts";

export const VERBS: readonly Verb[] = [
  ...[setupVerb, historyVerb, benchmarkVerb, ...topicVerbs],
  ...[draftVerb, packetVerb, scoreVerb, predictVerb, shootVerb, reviseVerb, publishVerb, retroVerb, listVerb],
  ...[lessonsVerb, compareVerb, patternVerb, commentsVerb, personaVerb],
  ...[rubricVerb, dimensionVerb, rescoreVerb, bumpVerb, backtestVerb],
  ...[readVerb, importVerb, youtubeVerb, fetcherVerb],
];
