import { Chart } from "chart.js";
import type { ChartSpec } from "../chart-specs.ts";
import { openRecord } from "./open-records.ts";

/** Lets the keyboard do what hovering and clicking do, and says each tooltip to a screen reader. */
export function stepByKey(canvas: HTMLCanvasElement, { points }: ChartSpec): void {
  let current: number | undefined;

  const show = (index: number | undefined): void => {
    current = index;
    const chart = Chart.getChart(canvas);
    const active = index === undefined ? [] : [{ datasetIndex: 0, index }];
    chart?.setActiveElements(active);
    chart?.tooltip?.setActiveElements(active, { x: 0, y: 0 });
    chart?.update();
    document
      .getElementById("spoken")
      ?.replaceChildren(index === undefined ? "" : (points[index]?.tip.join(". ") ?? ""));
  };

  // The place is kept while a record is open, so that the reader can go on from it.
  canvas.addEventListener("blur", () => document.querySelector("dialog[open]") ?? show(undefined));
  canvas.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && current !== undefined) {
      // The focus moves to the view, where the rest of this key press would close it again.
      event.preventDefault();
      openRecord(points[current]?.href);
    }
    const last = points.length - 1;
    const targets: Record<string, number | undefined> = {
      ArrowRight: Math.min(last, (current ?? -1) + 1),
      ArrowLeft: Math.max(0, (current ?? points.length) - 1),
      Home: 0,
      End: last,
      Escape: undefined,
    };
    if (!(event.key in targets) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    show(targets[event.key]);
  });
}
