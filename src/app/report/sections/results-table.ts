import type { Calibration } from "../../../stats/calibrate.ts";
import { formatAmount, formatPercent } from "../../../stats/format.ts";
import { chanceGiven, ratioOf, sizeOfMiss } from "../../../stats/misses.ts";
import { normalise } from "../../../stats/round-odds.ts";
import type { ResolvedForecast } from "../../../stats/track.ts";
import { date } from "../format-day.ts";
import type { Html } from "../html.ts";
import type { Pen } from "../pen.ts";
import type { Report } from "../report.ts";
import { offBy } from "../wording.ts";
import { type Column, table } from "./table.ts";

type ResultColumn = Column<ResolvedForecast>;

const NONE = "–";

export function resultsTable(track: Calibration, report: Report, pen: Pen): Html {
  const columns: ResultColumn[] = [
    { name: track.metric ? "Post" : "Bet", cell: ({ path }) => pen.link(path) },
    ...(track.metric ? postColumns(track) : betColumns(report)),
    {
      name: track.metric ? "Forecast on" : "Opened",
      cell: ({ on }) => (on ? date(on) : NONE),
      value: ({ on }) => (on ? Number(on.replaceAll("-", "")) : undefined),
    },
  ];
  return table(`Results: ${pen.plain(track.name)}`, columns, track.forecasts.toReversed());
}

function numbers(
  name: string,
  value: (row: ResolvedForecast) => number | undefined,
  format = formatAmount,
): ResultColumn {
  const cell = (row: ResolvedForecast): string => {
    const found = value(row);
    return found === undefined ? NONE : format(found);
  };
  return { name, value, cell };
}

function postColumns({ forecasts }: Calibration): ResultColumn[] {
  const columns: ResultColumn[] = [
    numbers("Result", ({ actual }) => actual),
    numbers("You said", ({ estimate }) => estimate),
    { ...numbers("Off by", ratioOf, offBy), value: sizeOfMiss },
    numbers("Claude", ({ claude }) => claude?.estimate),
    numbers("Baseline", ({ baselineEstimate }) => baselineEstimate),
    // Without an estimate, the odds are all that a forecast said.
    ...(forecasts.every((each) => ratioOf(each) !== undefined)
      ? []
      : [numbers("Chance given", chanceGiven, formatPercent)]),
  ];
  return columns.filter(({ value }) => forecasts.some((each) => value?.(each) !== undefined));
}

function betColumns({ bets }: Report): ResultColumn[] {
  const late = new Set(bets.flatMap(({ path, state }) => (state === "won-late" ? path : [])));
  return [
    {
      name: "Result",
      cell: ({ path, outcome }) => (outcome === 1 ? "Won" : late.has(path) ? "Won late, scored as a miss" : "Lost"),
    },
    numbers("You said", ({ odds }) => normalise(odds)[1], formatPercent),
    numbers("Baseline", ({ baselineOdds }) => baselineOdds && normalise(baselineOdds)[1], formatPercent),
  ];
}
