import type { Calibration } from "../../../stats/calibrate.ts";
import { type Figure, figuresOf, ifEnough } from "../../../stats/figures.ts";
import { type Content, type Html, html } from "../html.ts";
import { planReliability, planSkill } from "../plan-charts.ts";
import { errorGap } from "../wording.ts";
import { chart, fold } from "./parts.ts";

/** How to read a figure, for someone who has not met it. */
const MEANINGS: Readonly<Record<string, string>> = {
  Skill: "The share of the baseline's error that you avoided. 0% is no better, and 100% is perfect.",
  "Brier score": "How far your chances were from what happened. 0 is perfect, and 2 is the worst.",
  "Ranked score":
    "The error that this page speaks of. A near miss costs less than a far one. 0 is perfect, and 1 is the worst.",
  "Log score": "How surprised you were. 0 is never.",
  "Intervals held": "How often the result was in your likely range. 80% is right.",
};

export function statistics(track: Calibration): Content {
  if (!ifEnough(track)) return false;
  const figure = ({ label, value, interval }: Figure): Html => {
    const bias = value.endsWith("×")
      ? "Your results as a multiple of your estimates. 1× is right."
      : "Above 0, results beat what you expected. 0 is right.";
    return html`<div><dt>${label}</dt><dd><b>${value}</b>${interval && html`<span>${interval}</span>`}<small>${MEANINGS[label] ?? bias}</small></dd></div>`;
  };
  const [skill, first] = [ifEnough(track.skill) && planSkill(track), ifEnough(track.byFirstVerdicts?.skill)];
  return fold(
    "The statistics behind this",
    html`<div class="stack"><p class="muted">The range under each figure, and the shading in the charts, allows for luck: it is a 95% interval.
      ${first && `By the results as they were first recorded, you had ${errorGap(first.value)} the baseline.`}</p>
      <dl class="figures">${figuresOf(track).map(figure)}</dl>
      <div class="pair">
        ${ifEnough(track.bias) && chart("Do things happen as often as you say?", "On the dashed line, they do.", planReliability(track))}
        ${skill && chart("Your skill over time", "Above the dashed line, you beat the baseline so far.", skill)}
      </div></div>`,
  );
}
