import { UsageError } from "../../../base/errors.ts";
import type { OptionSpec, VerbInput } from "../../../pack-api/verbs/verb.ts";
import { SCORE_FLAGS, type Scorer, type Scoring, scoringFrom } from "../blind/scores.ts";
import type { Script } from "../blind/script.ts";
import { amountsFlag } from "../flags.ts";
import { ascends } from "../predictions/read-fields.ts";
import { commandOn, type Project, type TrackState } from "../project.ts";
import { requireReadableRubrics } from "../rubrics/current.ts";
import { type Outlook, outlookFor } from "../tracks/outlook.ts";
import { type StatedCall, stateCall } from "./state-call.ts";

export const FORECAST_FLAGS = {
  estimate: { about: "Your number: as likely to be too high as too low. The odds follow from it", value: "NUMBER" },
  interval: { about: "Your 80% range. By default, as wide as the baseline's", value: "LOW,HIGH" },
  times: { about: "Or your number as a multiple of the usual result", value: "X", type: "number" },
  odds: { about: "Or a percentage for each bucket, lowest first, totalling 100", value: "LIST" },
  claudeEstimate: { about: "Claude's own number, which is sealed and scored apart from yours", value: "NUMBER" },
  claudeInterval: { about: "Claude's 80% range", value: "LOW,HIGH" },
  claudeTimes: { about: "Or Claude's number as a multiple of the usual result", value: "X", type: "number" },
  claudeOdds: { about: "Or Claude's percentage for each bucket", value: "LIST" },
  edges: { about: "The values between the buckets, in place of the track's", value: "LIST" },
  reason: { about: "Why, in a sentence", value: "TEXT", type: "line", required: true },
  factor: { about: "Something that pushes the result up or down", value: "TEXT", many: true },
  scenario: { about: "What a high or a low result would teach", value: "TEXT", many: true },
  hypothesis: { about: "One comparison that the result will decide", value: "TEXT" },
  ...SCORE_FLAGS,
} as const satisfies Record<string, OptionSpec>;

type ForecastInput = VerbInput<unknown, typeof FORECAST_FLAGS>;

/** One version of a prediction, ready to be written. */
export interface Statement extends StatedCall, Pick<ForecastInput, "reason" | "factor" | "scenario" | "hypothesis"> {
  track: TrackState;
  script: Script;
  scoring: Scoring;
  outlook: Outlook;
  /** The user gave no number, so the call is the baseline's. */
  isBaseline: boolean;
  claude?: StatedCall;
}

interface Subject {
  track: TrackState;
  script: Script;
  traits?: Record<string, string>;
  title: string;
  edges?: readonly number[];
}

/** Joins the user's judgement to what the track knows, and refuses what could not be graded. */
export function stateForecast(project: Project, subject: Subject, input: ForecastInput, scorer: Scorer): Statement {
  const { track, script, traits, title } = subject;
  requireReadableRubrics(project.catalog, track.name);
  const scoring = scoringFrom(input, track.rubric, script.text, scorer);
  const edges = input.edges === undefined ? subject.edges : edgesFlag(input.edges);
  const outlook = outlookFor(project, track, {
    scores: scoring.scores,
    traits,
    title,
    edges,
    length: script.text.length,
  });
  const setTypical = commandOn(project, track.name, "setup --typical NUMBER");
  const { odds, times, estimate, interval, reason, factor, scenario, hypothesis } = input;
  const own = { odds, times, estimate, interval };
  const claudes = {
    odds: input.claudeOdds,
    times: input.claudeTimes,
    estimate: input.claudeEstimate,
    interval: input.claudeInterval,
  };
  const isGiven = (words: object): boolean => Object.values(words).some((word) => word !== undefined);
  const call = stateCall(own, { outlook, setTypical, prefix: "--" });
  const claude = isGiven(claudes) ? stateCall(claudes, { outlook, setTypical, prefix: "--claude-" }) : undefined;
  return {
    track,
    script,
    scoring,
    outlook,
    ...call,
    isBaseline: !isGiven(own),
    claude,
    reason,
    factor,
    scenario,
    hypothesis,
  };
}

export function edgesFlag(text: string): number[] {
  const edges = amountsFlag("--edges", text);
  if (edges.length > 0 && ascends(edges)) return edges;
  throw new UsageError("invalid-odds", "--edges must ascend.", "Write it as --edges 100,1k,10k.");
}
