import { addDays, daysBetween } from "../../../base/dates.ts";
import { monthOf } from "../format-day.ts";
import { type Content, type Html, html } from "../html.ts";
import type { BetRow } from "../report.ts";

const MOST_MARKS = 6;
/** The axis reaches no further from today, so that one far date does not squeeze the rest flat. */
const REACH_DAYS = 3 * 365;

interface Axis {
  from: string;
  to: string;
}

/** A heading with the months, and each bet's bar under it. The words beside a bar say the same. */
export function timeline(bets: readonly BetRow[], today: string): { axis: Html; lane(bet: BetRow): Html } {
  const axis = axisOf(bets, today);
  return {
    axis: html`<div class="axis" aria-hidden="true">
      <small class="key"><span><i class="first"></i>planned</span><span><i class="moved"></i>extended</span>
        <span><i class="late"></i>past the deadline</span><span><i class="today"></i>date of this page</span></small>
      <div class="lane">${marks(axis)}</div></div>`,
    lane: (bet) =>
      html`<div class="lane" aria-hidden="true">${spans(bet, today, axis)}<i class="today" style="--from:${place(today, axis)}%"></i></div>`,
  };
}

function spans({ opened, deadline, firstDeadline, closed, running }: BetRow, today: string, axis: Axis): Content {
  if (!opened) return false;
  const planned = deadline ?? closed ?? (running ? today : opened);
  const end = closed ?? (running && today > planned ? today : planned);
  const earliest = (...days: string[]): string => days.sort()[0] ?? opened;
  const [sealedEnd, movedEnd] = [earliest(firstDeadline ?? planned, planned, end), earliest(planned, end)];
  const span = (style: string, from: string, to: string): Html =>
    html`<i class="span ${style}" style="--from:${place(from, axis)}%;--to:${place(to, axis)}%"></i>`;
  return [
    span("first", opened, sealedEnd),
    movedEnd > sealedEnd && span("moved", sealedEnd, movedEnd),
    end > movedEnd && span("late", movedEnd, end),
  ];
}

function axisOf(bets: readonly BetRow[], today: string): Axis {
  const days = bets
    .flatMap(({ opened = today, deadline, closed }) => [opened, closed ?? deadline ?? opened])
    .map((day) => Math.max(-REACH_DAYS, Math.min(REACH_DAYS, daysBetween(today, day))));
  const [first, last] = [Math.min(0, ...days), Math.max(0, ...days)];
  return { from: `${addDays(today, first).slice(0, 8)}01`, to: addDays(today, last + 7) };
}

/** As a percentage of the axis. */
function place(day: string, { from, to }: Axis): string {
  return (100 * Math.max(0, Math.min(1, daysBetween(from, day) / daysBetween(from, to)))).toFixed(1);
}

function marks(axis: Axis): Html[] {
  const months: string[] = [];
  for (let day = axis.from; day < axis.to; day = `${addDays(day, 31).slice(0, 8)}01`) months.push(day);
  const stride = [1, 2, 3, 6].find((step) => months.length / step <= MOST_MARKS) ?? 12;
  return months
    .filter((day) => (Number(day.slice(5, 7)) - 1) % stride === 0 && Number(place(day, axis)) < 90)
    .map(
      (day) =>
        html`<small style="--from:${place(day, axis)}%">${day.slice(5, 7) === "01" ? day.slice(0, 4) : monthOf(day)}</small>`,
    );
}
