import { betCloseVerb } from "./bets/close-verb.ts";
import { betListVerb } from "./bets/list-verb.ts";
import { betMeasureVerb } from "./bets/measure-verb.ts";
import { betNarrateVerb } from "./bets/narrate-verb.ts";
import { betNewVerb } from "./bets/new-verb.ts";
import { betUpdateVerb } from "./bets/update-verb.ts";
import { connectVerb } from "./connect/verb.ts";
import { coreUpdateVerb } from "./core/update-verb.ts";
import { offerContextVerb, offerListVerb, offerNewVerb } from "./offers/verbs.ts";
import { pushNewVerb } from "./pushes/new-verb.ts";
import { playbookNewVerb } from "./pushes/playbook-verb.ts";
import { pushCloseVerb, pushListVerb, pushUpdateVerb } from "./pushes/push-verbs.ts";
import { linkVerb, logNewVerb } from "./records/verbs.ts";
import { setupBusinessVerb } from "./setup/business-verb.ts";
import { setupPacksVerb, setupStatusVerb } from "./setup/verbs.ts";
import { decisionCodifyVerb } from "./think/codify-verb.ts";
import { decisionAcceptVerb, decisionNewVerb, decisionRejectVerb } from "./think/decision-verbs.ts";
import { researchFinishVerb, researchNewVerb, researchReviewVerb } from "./think/research-verbs.ts";
import { decisionRevisitVerb } from "./think/revisit-verb.ts";
import { thinkStatusVerb } from "./think/status-verb.ts";

export const VERBS = [
  ...[setupStatusVerb, setupPacksVerb, setupBusinessVerb, connectVerb],
  ...[thinkStatusVerb, researchNewVerb, researchFinishVerb, researchReviewVerb],
  ...[decisionNewVerb, decisionAcceptVerb, decisionRejectVerb, decisionCodifyVerb, decisionRevisitVerb],
  ...[betNewVerb, betUpdateVerb, betMeasureVerb, betCloseVerb, betListVerb, betNarrateVerb],
  ...[pushNewVerb, pushUpdateVerb, pushCloseVerb, pushListVerb, playbookNewVerb],
  ...[offerNewVerb, offerListVerb, offerContextVerb, coreUpdateVerb],
  ...[logNewVerb, linkVerb],
];
