import type { ChartConfiguration, ChartDataset, ChartOptions, Point } from "chart.js";
import type { ChartSpec, OutcomesSpec, ReliabilitySpec, SkillSpec } from "../chart-specs.ts";

export type Palette = Record<"ink" | "muted" | "rule" | "card" | "accent" | "band" | "alarm", string>;

type Mixed = "line" | "bar";
type Datum = number | [number, number] | Point | null;
type Config = ChartConfiguration<Mixed, Datum[]>;
type Line = ChartDataset<"line", Datum[]>;

const percent = (value: number | string): string => `${Math.round(Number(value) * 100)}%`;

export function configure(spec: ChartSpec, palette: Palette): Config {
  if (spec.type === "outcomes") return outcomes(spec, palette);
  return spec.type === "reliability" ? reliability(spec, palette) : skill(spec, palette);
}

/** In every chart the first data set holds the points that have tooltips. */
function sharedOptions({ points }: ChartSpec, palette: Palette): ChartOptions<Mixed> {
  return {
    animation: false,
    maintainAspectRatio: false,
    interaction: { mode: "nearest", axis: "x", intersect: false },
    plugins: {
      tooltip: {
        displayColors: false,
        padding: 10,
        backgroundColor: palette.ink,
        titleColor: palette.card,
        bodyColor: palette.card,
        filter: (item) => item.datasetIndex === 0,
        callbacks: {
          title: ([item]) => (item ? points[item.dataIndex]?.tip[0] : ""),
          label: (item) => points[item.dataIndex]?.tip.slice(1),
        },
      },
    },
  };
}

function outcomes(spec: OutcomesSpec, palette: Palette): Config {
  const { points, ticks } = spec;
  const actuals: Line = {
    data: points.map((point) => point.actual),
    showLine: false,
    clip: false,
    // The shape differs too, for readers who cannot tell the colours apart.
    pointStyle: points.map((point) => (point.outside ? "rectRot" : "circle")),
    pointBackgroundColor: points.map((point) => (point.outside ? palette.alarm : palette.ink)),
    pointBorderColor: palette.card,
    pointRadius: ({ chart, dataIndex }) =>
      (chart.width < 480 ? 3.5 : 5) + Number(points[dataIndex]?.outside ?? 0) * 1.5,
    pointHoverRadius: 7,
  };
  const estimates: Line = {
    data: points.map((point) => point.estimate ?? null),
    showLine: false,
    pointStyle: "line",
    pointRadius: ({ chart }) => Math.min(9, (0.3 * chart.width) / points.length),
    pointHoverRadius: 9,
    pointBorderWidth: 2,
    pointHoverBorderWidth: 2,
    pointBorderColor: palette.accent,
  };
  const ranges: ChartDataset<"bar", Datum[]> = {
    type: "bar",
    data: points.map((point) => point.range ?? null),
    backgroundColor: palette.band,
    hoverBackgroundColor: palette.band,
    borderRadius: 4,
    borderSkipped: false,
    maxBarThickness: 18,
  };
  return {
    type: "line",
    data: { labels: points.map((point) => point.label), datasets: [actuals, estimates, ranges] },
    options: {
      ...sharedOptions(spec, palette),
      scales: {
        x: { offset: true, grid: { display: false }, ticks: { maxRotation: 0, autoSkipPadding: 20 } },
        y: {
          min: ticks[0]?.value,
          max: ticks.at(-1)?.value,
          border: { display: false },
          afterBuildTicks: (axis) => {
            axis.ticks = ticks.map(({ value }) => ({ value }));
          },
          ticks: { callback: (_, at) => ticks[at]?.label },
        },
      },
    },
  };
}

function reliability(spec: ReliabilitySpec, palette: Palette): Config {
  const observed: Line = {
    ...trace(palette),
    data: spec.points.map(({ said, happened }) => ({ x: said, y: happened })),
    showLine: false,
    clip: false,
    pointRadius: 5,
  };
  const whiskers = spec.points.map(({ said, low, high }) => ({
    ...segment({ x: said, y: low }, { x: said, y: high }),
    borderColor: palette.band,
    borderWidth: 8,
  }));
  const axis = (text: string): object => ({
    type: "linear",
    min: 0,
    max: 1,
    border: { display: false },
    title: { display: true, text },
    ticks: { stepSize: 0.25, callback: percent },
  });
  return {
    type: "line",
    data: { datasets: [observed, guide({ x: 0, y: 0 }, { x: 1, y: 1 }, palette), ...whiskers] },
    options: { ...sharedOptions(spec, palette), scales: { x: axis("You said"), y: axis("It happened") } },
  };
}

function skill(spec: SkillSpec, palette: Palette): Config {
  const { points } = spec;
  const [first, last] = [points[0]?.n ?? 1, points.at(-1)?.n ?? 1];
  const edge = (side: "low" | "high"): Line => ({
    data: points.map((point) => ({ x: point.n, y: point[side] })),
    borderWidth: 0,
    pointRadius: 0,
    pointHoverRadius: 0,
  });
  const running: Line = {
    ...trace(palette),
    data: points.map((point) => ({ x: point.n, y: point.skill })),
    pointRadius: 0,
  };
  // The first few forecasts swing wildly; the axis fits the later ones.
  const floor = Math.min(-1, ...points.slice(points.length >> 1).map((point) => Math.floor(point.skill)));
  return {
    type: "line",
    data: {
      datasets: [
        running,
        guide({ x: first, y: 0 }, { x: last, y: 0 }, palette),
        { ...edge("high"), fill: "+1", backgroundColor: palette.band },
        edge("low"),
      ],
    },
    options: {
      ...sharedOptions(spec, palette),
      scales: {
        x: {
          type: "linear",
          min: first,
          max: last,
          grid: { display: false },
          title: { display: true, text: "Results so far" },
          ticks: { precision: 0, maxTicksLimit: 8 },
        },
        y: {
          min: floor,
          max: 1,
          border: { display: false },
          title: { display: true, text: "Skill" },
          ticks: { maxTicksLimit: 5, callback: percent },
        },
      },
    },
  };
}

function trace(palette: Palette): Partial<Line> {
  return {
    borderColor: palette.accent,
    borderWidth: 2.5,
    pointBackgroundColor: palette.accent,
    pointBorderColor: palette.card,
    pointBorderWidth: 1,
    pointHoverRadius: 6,
  };
}

function segment(from: Point, to: Point): Line {
  return { data: [from, to], pointRadius: 0, pointHoverRadius: 0 };
}

function guide(from: Point, to: Point, palette: Palette): Line {
  return { ...segment(from, to), borderColor: palette.muted, borderWidth: 1, borderDash: [4, 4] };
}
