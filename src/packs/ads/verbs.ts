import type { Verb } from "../../pack-api/verbs/verb.ts";
import { listVerb } from "./batch/list-verb.ts";
import { newVerb } from "./batch/new-verb.ts";
import { promptsVerb } from "./batch/prompts-verb.ts";
import { writeVerb } from "./batch/write-verb.ts";
import { accountVerb } from "./launch/account-verb.ts";
import { checkVerb } from "./launch/check-verb.ts";
import { planVerb } from "./launch/plan-verb.ts";
import { lintVerb } from "./lint/verb.ts";
import { preflightVerb } from "./preflight/verb.ts";
import { fixVerb } from "./review/fix-verb.ts";
import { lensesVerb } from "./review/lenses-verb.ts";
import { dismissVerb, readyVerb, reviewVerb } from "./review/review-verbs.ts";
import { siteVerb } from "./site/verb.ts";

export const VERBS: readonly Verb[] = [
  preflightVerb,
  newVerb,
  writeVerb,
  listVerb,
  lintVerb,
  promptsVerb,
  lensesVerb,
  reviewVerb,
  fixVerb,
  dismissVerb,
  readyVerb,
  planVerb,
  checkVerb,
  accountVerb,
  siteVerb,
];
