import { plural } from "../../../base/text/words.ts";
import { formatAmount, twoDigits } from "../../../stats/format.ts";
import { median } from "../../../stats/summarise.ts";
import { isLive, type Prediction } from "../predictions/list.ts";
import type { TrackState } from "../project.ts";
import { describeLate, growsWithAge } from "../tracks/like-for-like.ts";

interface Pace {
  estimate: number;
  low: number;
  high: number;
  /** The track's posts with both an early reading and a result. With none, the pace is an assumption. */
  learnt_from: number;
}

/** A count is taken to grow as a power of its age: 0 has stopped, and 1 gains as much every day. */
const ASSUMED_POWER = 0.5;
const LEAST_TO_LEARN = 3;

/** What the age of a post's reading means: the pace of an early one, or the flag on a late one. */
export function ageOfReading(prediction: Prediction, track: TrackState): { data: object; text?: string } {
  const { result, earlyReading, metric, estimate } = prediction;
  const { age, value = 0 } = result ?? earlyReading ?? {};
  if (age === undefined) return { data: {} };
  const day = track.retro_days;
  if (result) {
    const late = describeLate(age, { metric, retro_days: day });
    return { data: { age, late: late !== undefined }, text: late && `It is flagged as late: ${late}.` };
  }
  if (!growsWithAge(metric) || value <= 0 || age >= day) return { data: { age } };
  const pace = paceOf(value, age, day, powersOn(track, metric));
  const basis =
    pace.learnt_from > 0
      ? `by how ${plural(pace.learnt_from, "post")} of yours grew`
      : "a rough guess until three of your posts have an early reading and a result";
  const against = estimate === undefined ? "" : ` The estimate was ${formatAmount(estimate)}.`;
  const range = `${formatAmount(pace.low)} to ${formatAmount(pace.high)}`;
  return {
    data: { age, on_pace_for: pace },
    text: `It is on pace for about ${formatAmount(pace.estimate)} by day ${day} (${range}; ${basis}).${against}`,
  };
}

/** A reading on the day of publishing is taken to be half a day old. */
const spanOf = (from: number, to: number): number => to / (from || 0.5);

function powersOn({ predictions }: TrackState, metric: string): number[] {
  return predictions.filter(isLive).flatMap(({ earlyReading: early, result, metric: own }) => {
    if (own !== metric || early?.age === undefined || !result?.age || result.age <= early.age) return [];
    if (early.value <= 0 || result.value < early.value) return [];
    return Math.log(result.value / early.value) / Math.log(spanOf(early.age, result.age));
  });
}

function paceOf(value: number, age: number, day: number, powers: readonly number[]): Pace {
  const at = (power: number): number => Math.max(value, twoDigits(value * spanOf(age, day) ** power));
  if (powers.length < LEAST_TO_LEARN) return { estimate: at(ASSUMED_POWER), low: value, high: at(1), learnt_from: 0 };
  const recent = powers.slice(-10);
  const [low, high] = [at(Math.min(...recent)), at(Math.max(...recent))];
  return { estimate: at(median(recent)), low, high, learnt_from: recent.length };
}
