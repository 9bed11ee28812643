// Runs in the browser. The build bundles it with Chart.js and markdown-it, and the report inlines the bundle.
// Without it the page still has every word, link and fold, and lacks only its charts, sorting and age.
import { copyCommands } from "./copy-commands.ts";
import { drawCharts, startCharts } from "./draw-charts.ts";
import { openRecords } from "./open-records.ts";
import { showAge } from "./show-age.ts";
import { sortTables } from "./sort-tables.ts";

const { classList } = document.documentElement;
classList.add("scripted");
showAge();
openRecords();
sortTables();
copyCommands();
startCharts();

let unfolded: HTMLDetailsElement[] = [];
// Paper has no folds and no dark mode. This event comes before the print styles apply, so a class sets the colours.
addEventListener("beforeprint", () => {
  unfolded = [...document.querySelectorAll("details")].filter(({ open }) => !open);
  for (const fold of unfolded) fold.open = true;
  classList.add("printing");
  drawCharts();
});
addEventListener("afterprint", () => {
  for (const fold of unfolded) fold.open = false;
  classList.remove("printing");
  drawCharts();
});
