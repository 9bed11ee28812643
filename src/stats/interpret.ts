import { plural } from "../base/text/words.ts";
import { type Calibration, ENOUGH_TO_TELL } from "./calibrate.ts";
import { ifEnough, isYesOrNo } from "./figures.ts";
import { formatPercent, formatRounded } from "./format.ts";
import { sideOf } from "./uncertainty.ts";

export type Standing = "nothing-graded" | "too-few" | "no-baseline" | "unclear" | "better" | "worse";

export interface Reading {
  standing: Standing;
  /** One sentence on skill. */
  verdict: string;
  /** Habits that the figures show beyond doubt, each with what to do about it. */
  advice: string[];
}

/** What the figures allow one to say, so that neither a reader nor a model has to judge an interval. */
export function interpret(calibration: Calibration): Reading {
  return { ...judgeSkill(calibration), advice: [...biasAdvice(calibration), ...coverageAdvice(calibration)] };
}

/** Who forecasts better, you or Claude. Nothing while there are too few posts. */
export function judgeClaude({ sideBySide }: Calibration): string | undefined {
  const duel = ifEnough(sideBySide?.you_against_claude);
  if (!duel) return undefined;
  const side = sideOf(duel, 0);
  if (side === 0) return "Any gap between you and Claude could still be luck.";
  return side > 0 ? "You forecast better than Claude." : "Claude forecasts better than you.";
}

function judgeSkill({ n, skill, forecasts }: Calibration): Omit<Reading, "advice"> {
  if (n === 0) return { standing: "nothing-graded", verdict: "Nothing is graded yet." };
  if (n < ENOUGH_TO_TELL) return tooFew(`${n} graded`);
  const compared = skill?.n ?? 0;
  if (compared < ENOUGH_TO_TELL && forecasts.some(({ unlike }) => unlike))
    return tooFew(`${compared} of ${n} had a result and a baseline of the same age`);
  if (!skill) return { standing: "no-baseline", verdict: "These forecasts have no baseline to be compared with." };
  if (skill.n < ENOUGH_TO_TELL) return tooFew(`${skill.n} had a baseline`);
  const gap = `${formatPercent(Math.abs(skill.value))} ${skill.value < 0 ? "more" : "less"} error`;
  const over = `over ${plural(skill.n, "forecast")}`;
  const side = sideOf(skill, 0);
  if (side > 0) return { standing: "better", verdict: `You beat the baseline: ${gap} ${over}.` };
  if (side < 0) return { standing: "worse", verdict: `The baseline beats you: you have ${gap} ${over}.` };
  if (Math.abs(skill.value) < 0.005) return { standing: "unclear", verdict: `Level with the baseline ${over}.` };
  return { standing: "unclear", verdict: `You have ${gap} than the baseline ${over}, which could still be luck.` };
}

function tooFew(count: string): Omit<Reading, "advice"> {
  const verdict = `Too few to tell skill from luck: ${count}, and it takes at least ${ENOUGH_TO_TELL}.`;
  return { standing: "too-few", verdict };
}

export interface Aim {
  /** 1 when results come in above the forecasts beyond doubt, −1 when below. */
  side: -1 | 0 | 1;
  /** Result ÷ estimate, where there are enough estimates. */
  ratio?: number;
}

/** Nothing while there are too few. It comes from the figure that is shown, so the two cannot point different ways. */
export function aimOf(calibration: Calibration): Aim | undefined {
  const bias = ifEnough(calibration.bias);
  const ratio = ifEnough(bias?.ratio);
  return ratio ? { side: sideOf(ratio, 1), ratio: ratio.value } : bias && { side: sideOf(bias.buckets, 0) };
}

/** A large gap is a multiple, because nobody can picture 3682%. */
export function describeBias(ratio: number): string {
  if (ratio < 0.1) return `Your estimates are about ${formatRounded(1 / ratio)} times your results`;
  if (ratio >= 2) return `Results come in at about ${formatRounded(ratio)} times your estimates`;
  return `Results come in about ${formatPercent(Math.abs(ratio - 1))} ${ratio < 1 ? "below" : "above"} your estimates`;
}

function biasAdvice(calibration: Calibration): string[] {
  const { side = 0, ratio } = aimOf(calibration) ?? {};
  if (side === 0) return [];
  if (ratio !== undefined) return [`${describeBias(ratio)}. Aim ${side < 0 ? "lower" : "higher"}.`];
  if (isYesOrNo(calibration)) {
    const [often, move] = side < 0 ? ["less", "Lower"] : ["more", "Raise"];
    return [`Things go your way ${often} often than you say. ${move} your odds.`];
  }
  return [`Results land in ${side < 0 ? "lower" : "higher"} buckets than you expect. Move your odds that way.`];
}

/** 1 when the stated ranges are too wide beyond doubt, −1 when too narrow. */
export function widthOf({ coverage }: Calibration): -1 | 0 | 1 {
  return coverage && coverage.n >= ENOUGH_TO_TELL ? sideOf(coverage, 0.8) : 0;
}

function coverageAdvice(calibration: Calibration): string[] {
  const [{ coverage }, side] = [calibration, widthOf(calibration)];
  if (!coverage || side === 0) return [];
  const step = side < 0 ? "Spread your odds wider." : "You can afford bolder odds.";
  return [`Your 80% intervals hold ${formatPercent(coverage.value)} of results. ${step}`];
}
