import { clip, plural } from "../../../base/text/words.ts";
import type { Effect } from "../../../stats/lessons/effects.ts";
import { type Html, html } from "../html.ts";
import type { Pen } from "../pen.ts";
import { against, shortRatio, spaced } from "../wording.ts";

/** What follows "Posts". */
export function postsWith({ trait, value, term }: Effect): string {
  if (term !== undefined) return `with ${/^[#?]$/.test(term) ? value : `“${clip(value, 60)}”`} in the title`;
  if (trait === "weekday") return `on a ${value}`;
  if (trait === "length" && /^(up to|over) \d/.test(value))
    return `of ${value.replace(/ s$/, " seconds").replace(/ min$/, value.endsWith(" 1 min") ? " minute" : " minutes")}`;
  return `whose ${spaced(trait).toLowerCase()} is “${clip(value, 60)}”`;
}

/** Each effect as a dot in its range, left or right of the other posts. Half as much and twice as much are equally far. */
export function effectRanges(effects: readonly Effect[], pen: Pen): Html {
  const reach =
    1.08 * Math.max(Math.LN2, ...effects.flatMap(({ interval }) => interval.map((end) => Math.abs(Math.log(end)))));
  const place = (ratio: number): string => (50 + (50 * Math.log(ratio)) / reach).toFixed(1);
  const row = (effect: Effect): Html => {
    const {
      ratio,
      interval: [low, high],
      n,
    } = effect;
    const range = `${shortRatio(low)} to ${shortRatio(high)}`;
    const told = `About ${against(ratio, "other posts")}, and likely from ${range}`;
    return html`<li class="${ratio > 1 ? "good" : "bad"}">
      <div><div class="line tight"><p><bdi>Posts ${pen.plain(postsWith(effect))}</bdi></p><b class="ratio">${shortRatio(ratio)}</b></div>
        <small>${plural(n, "post")} · likely ${range}</small></div>
      <div class="lane" role="img" aria-label="${told}"><i class="usual"></i>
        <i class="span" style="--from:${place(low)}%;--to:${place(high)}%"></i><i class="dot" style="--from:${place(ratio)}%"></i></div></li>`;
  };
  return html`<div class="lanes effects">
    <div class="axis" aria-hidden="true"><div><small>← fewer</small><small>same as others</small><small>more →</small></div></div>
    <ul class="rows">${effects.toSorted((a, b) => b.ratio - a.ratio).map(row)}</ul></div>
    <p><small>The dot is the best guess, and the bar is the range that luck leaves open. A pattern is not a cause: the same words on another subject may do nothing.</small></p>`;
}
