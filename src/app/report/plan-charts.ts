import { clip, plural } from "../../base/text/words.ts";
import type { Calibration } from "../../stats/calibrate.ts";
import { formatAmount, formatInterval, formatPercent, formatSignedPercent } from "../../stats/format.ts";
import { type Scale, scaleFor } from "../../stats/scale.ts";
import type { OutcomesSpec, ReliabilitySpec, SkillSpec } from "./chart-specs.ts";
import { longDay, shortDay } from "./format-day.ts";
import type { Pen } from "./pen.ts";
import { spaced } from "./wording.ts";

/** More would not be told apart on a phone. */
const MOST_OUTCOMES = 40;
const MOST_TICKS = 7;

export function planOutcomes({ forecasts, metric = "" }: Calibration, pen: Pen): OutcomesSpec | undefined {
  const shown = forecasts
    .flatMap(({ actual, ...forecast }, at) => (actual === undefined ? [] : { ...forecast, actual, number: at + 1 }))
    .slice(-MOST_OUTCOMES);
  if (shown.length === 0) return undefined;
  const values = shown
    .flatMap(({ actual, estimate, interval }) => [actual, estimate, interval?.low, interval?.high])
    .filter((value) => value !== undefined);
  const scale = scaleFor(values);
  return {
    type: "outcomes",
    ticks: ticksAround(values, scale),
    points: shown.map(({ path, on, number, actual, estimate, interval }) => ({
      label: on ? shortDay(on) : `#${number}`,
      actual: scale.to(actual),
      estimate: estimate === undefined ? undefined : scale.to(estimate),
      range: interval && [scale.to(interval.low), scale.to(interval.high)],
      outside: interval !== undefined && (actual < interval.low || actual > interval.high),
      href: pen.anchor(path),
      tip: [
        clip(pen.title(path), 40),
        `Result: ${formatAmount(actual)} ${pen.plain(spaced(metric))}`,
        ...(estimate === undefined ? [] : [`You said: ${formatAmount(estimate)}`]),
        ...(interval ? [`Your likely range: ${formatAmount(interval.low)} to ${formatAmount(interval.high)}`] : []),
      ],
    })),
  };
}

/** Round values that enclose the data, as finely spaced as fits. */
function ticksAround(values: readonly number[], scale: Scale): OutcomesSpec["ticks"] {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const powers = values.filter((value) => value !== 0).map((value) => Math.floor(Math.log10(Math.abs(value))));
  const highest = powers.length > 0 ? Math.max(...powers) + 1 : 0;
  const lowest = least < 0 && most > 0 ? highest - 2 : Math.min(highest, ...powers) - Number(least > 0);
  const spacings = [[1, 1.5, 2, 3, 5, 7], [1, 2, 5], [1, 3], [1]].map((steps) => {
    const sizes = Array.from({ length: highest - lowest + 1 }, (_, at) =>
      steps.map((step) => Number(`${step}e${lowest + at}`)),
    ).flat();
    const all = [...sizes.map((size) => -size).reverse(), 0, ...sizes];
    const from = all.findLastIndex((tick) => tick < least || (tick === 0 && least === 0));
    return all.slice(from, all.findIndex((tick) => tick > most) + 1);
  });
  const ticks = spacings.find((spacing) => spacing.length <= MOST_TICKS) ?? spacings.at(-1) ?? [];
  return ticks.map((tick) => ({
    value: scale.to(tick),
    label: tick.toLocaleString("en-US", { notation: "compact", maximumSignificantDigits: 2 }),
  }));
}

export function planReliability({ reliability }: Calibration): ReliabilitySpec {
  return {
    type: "reliability",
    points: reliability.map(({ n, said, happened }) => ({
      said,
      happened: happened.value,
      low: happened.low ?? 0,
      high: happened.high ?? 1,
      tip: [
        `You said about ${formatPercent(said)}, ${plural(n, "time")}`,
        `It happened ${formatPercent(happened.value)} of the time`,
        `Allowing for luck: ${formatInterval(happened, formatPercent)}`,
      ],
    })),
  };
}

export function planSkill({ skillOverTime }: Calibration): SkillSpec | undefined {
  if (skillOverTime.length < 2) return undefined;
  return {
    type: "skill",
    points: skillOverTime.map((point) => ({
      n: point.n,
      skill: point.value,
      // One forecast gives no interval, and a bare line would look certain.
      low: point.low ?? -1,
      high: point.high ?? 1,
      tip: [
        `After ${plural(point.n, "forecast")}${point.on ? `, ${longDay(point.on)}` : ""}`,
        `Skill: ${formatSignedPercent(point.value)}`,
        ...(point.low === undefined ? [] : [`Allowing for luck: ${formatInterval(point, formatSignedPercent)}`]),
      ],
    })),
  };
}
