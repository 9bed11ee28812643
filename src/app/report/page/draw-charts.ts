import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  Filler,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
} from "chart.js";
import type { ChartSpec } from "../chart-specs.ts";
import { configure, type Palette } from "./configure-chart.ts";
import { openRecord } from "./open-records.ts";
import { stepByKey } from "./step-by-key.ts";

Chart.register(
  BarController,
  BarElement,
  CategoryScale,
  Filler,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
);

const charts = [...document.querySelectorAll("canvas")].map((canvas) => ({
  canvas,
  spec: JSON.parse(canvas.dataset.chart ?? "") as ChartSpec,
}));

/** A canvas does not follow the style sheet, so it is painted again whenever the colours change. */
export function drawCharts(): void {
  const style = getComputedStyle(document.body);
  const colour = (name: keyof Palette): string => style.getPropertyValue(`--${name}`).trim();
  const palette: Palette = {
    ink: colour("ink"),
    muted: colour("muted"),
    rule: colour("rule"),
    card: colour("card"),
    accent: colour("accent"),
    band: colour("band"),
    alarm: colour("alarm"),
  };
  Chart.defaults.font.family = style.fontFamily;
  Chart.defaults.color = palette.muted;
  Chart.defaults.borderColor = palette.rule;
  for (const { canvas, spec } of charts) {
    Chart.getChart(canvas)?.destroy();
    new Chart(canvas, configure(spec, palette));
  }
}

export function startCharts(): void {
  drawCharts();
  for (const query of ["(prefers-color-scheme: dark)", "print"])
    matchMedia(query).addEventListener("change", drawCharts);
  for (const { canvas, spec } of charts) {
    stepByKey(canvas, spec);
    if (!spec.points.some(({ href }) => href)) continue;
    canvas.classList.add("opens");
    canvas.addEventListener("click", (event) => {
      // A finger cannot hit a dot, so anywhere in a point's column counts.
      const near = Chart.getChart(canvas)?.getElementsAtEventForMode(event, "index", { intersect: false }, true);
      openRecord(spec.points[near?.[0]?.index ?? -1]?.href);
    });
  }
}
