import { Refusal, UsageError } from "../../../base/errors.ts";
import type { Finding } from "../../../base/findings.ts";
import type { VerbContext } from "../../../pack-api/verbs/context.ts";
import type { OptionSpec } from "../../../pack-api/verbs/verb.ts";
import type { ScoredBy, Scores } from "../predictions/facts.ts";
import type { Rubric } from "../rubrics/rubric.ts";
import { packetFor } from "./packet.ts";

export const SCORE_FLAGS = {
  blind: { about: "The first line of the blind scorer's answer, unchanged", value: "LINE" },
  scores: {
    about: "Your own, as in 'HP=4 ER=2'. With --blind, a full set is a second opinion, and fewer overrule it",
    value: "SCORES",
  },
} as const satisfies Record<string, OptionSpec>;

export interface Scoring {
  scores?: Scores;
  scoredBy?: ScoredBy;
  /** Where the user's score took the place of the blind one. */
  overruled: Difference[];
  /** Where the two are far apart, whichever stands. */
  disputes: Difference[];
}

interface Difference {
  dimension: string;
  blind: number;
  own: number;
}

export type Scorer = Pick<VerbContext, "isolatesAgents">;

/** A smaller difference between two scorers is noise. */
const DISPUTE = 2;

export function scoringFrom(
  given: { blind?: string; scores?: string },
  rubric: Rubric,
  script: string,
  { isolatesAgents }: Scorer,
): Scoring {
  const own = given.scores === undefined ? undefined : parseScores("--scores", given.scores, rubric);
  if (given.blind === undefined) {
    return {
      scores: own && requireComplete("--scores", own, rubric),
      scoredBy: own && "self",
      overruled: [],
      disputes: [],
    };
  }
  const blind = blindScores(given.blind, rubric, script);
  // Whoever gave those scores could see the results, so they are the agent's own.
  if (!isolatesAgents) return { scores: { ...blind, ...own }, scoredBy: "self", overruled: [], disputes: [] };
  const differences = Object.entries(blind)
    .map(([dimension, score]) => ({ dimension, blind: score, own: own?.[dimension] ?? score }))
    .filter((each) => each.own !== each.blind);
  const disputes = differences.filter((each) => Math.abs(each.own - each.blind) >= DISPUTE);
  // A full set was made without the blind one in view. Letting it stand would leave nothing of the blind score.
  const weighted = Object.keys(blind).filter((code) => rubric.dimensions[code]?.weight !== 0);
  const isSecondOpinion = weighted.length > 1 && weighted.every((code) => own?.[code] !== undefined);
  if (isSecondOpinion || differences.length === 0) return { scores: blind, scoredBy: "blind", overruled: [], disputes };
  return { scores: { ...blind, ...own }, scoredBy: "mixed", overruled: differences, disputes };
}

export function secondOpinionFindings({ scoredBy, disputes }: Scoring): Finding[] {
  if (scoredBy !== "blind" || disputes.length === 0) return [];
  const message = `A full set of --scores is a second opinion, so the blind scores stand.`;
  const fix = `To overrule, give only those: --scores '${disputes.map(({ dimension, own }) => `${dimension}=${own}`).join(" ")}'.`;
  return [{ severity: "warning", code: "blind-scores-stand", path: "--scores", message, fix }];
}

export function blindScores(answer: string, rubric: Rubric, script: string): Scores {
  const [line = "", id] = /^.*?\b([\da-f]{12})\b.*$/m.exec(answer) ?? [];
  if (id !== packetFor(rubric, script).id) {
    const message = id ? "These scores are for another text or rubric." : "--blind has no packet id.";
    const fix = "Have the script scored again as it is now, and pass the first line of the answer unchanged.";
    throw new Refusal("stale-scores", message, fix);
  }
  return completeScores("--blind", line.replace(id, ""), rubric);
}

export function completeScores(flag: string, text: string, rubric: Rubric): Scores {
  return requireComplete(flag, parseScores(flag, text, rubric), rubric);
}

function parseScores(flag: string, text: string, { dimensions, scale, version }: Rubric): Scores {
  const pairs = [...text.matchAll(/(\p{L}[\p{L}\d_]*) ?[=:] ?([^\s,;/`*]*)/gu)];
  const fail = (message: string): never => {
    throw new UsageError("bad-scores", `${flag}: ${message}`, `Write ${formFor(Object.keys(dimensions), scale)}.`);
  };
  if (pairs.length === 0) fail("there is no score in it.");
  const scores: Record<string, number> = {};
  for (const [, written = "", score = ""] of pairs) {
    const code =
      Object.keys(dimensions).find((each) => each.toUpperCase() === written.toUpperCase()) ?? written.toUpperCase();
    if (!Object.hasOwn(dimensions, code)) fail(`rubric ${version} has no dimension ${code}.`);
    if (code in scores) fail(`${code} is given twice.`);
    if (!/^\d+$/.test(score) || Number(score) > scale) fail(`${code}=${score} is not a whole number up to ${scale}.`);
    scores[code] = Number(score);
  }
  return scores;
}

/** In the rubric's order. A dimension on trial may go without a score. */
function requireComplete(flag: string, scores: Scores, { dimensions, scale }: Rubric): Scores {
  const codes = Object.keys(dimensions);
  const missing = codes.filter((code) => scores[code] === undefined && dimensions[code]?.weight !== 0);
  if (missing.length > 0) {
    const fix = `Add ${formFor(missing, scale)}.`;
    throw new UsageError("bad-scores", `${flag} has no score for ${missing.join(", ")}.`, fix);
  }
  return Object.fromEntries(Object.entries(scores).sort(([a], [b]) => codes.indexOf(a) - codes.indexOf(b)));
}

function formFor(codes: readonly string[], scale: number): string {
  return `'${codes.map((code) => `${code}=N`).join(" ")}', each from 0 to ${scale}`;
}
