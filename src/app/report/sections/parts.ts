import { formatAmount } from "../../../stats/format.ts";
import type { ChartSpec } from "../chart-specs.ts";
import { type Content, type Html, html } from "../html.ts";

export type Tone = "good" | "bad" | "wary" | "plain";

export interface Section {
  id: string;
  title: string;
  lead?: Content;
  body: Content;
}

/** A list or a table stops here, so that the page of a large workspace still opens on a phone. */
export const MOST_ROWS = 400;

export function badge(tone: Tone, text: Content): Html {
  return html`<span class="badge ${tone}">${text}</span>`;
}

export interface ListOptions {
  /** How many stand above the fold. */
  shown?: number;
  most?: number;
}

/** `row` gives an `li`. A fold would not pay for a single item. */
export function list<Item>(
  items: readonly Item[],
  row: (item: Item) => Html,
  { shown = 5, most = MOST_ROWS }: ListOptions = {},
): Html {
  const rows = (some: readonly Item[]): Content => some.length > 0 && html`<ul class="rows">${some.map(row)}</ul>`;
  const first = shown > 0 && items.length === shown + 1 ? items.length : shown;
  const [top, rest] = [rows(items.slice(0, first)), items.slice(first, most)];
  const more = `Show ${formatAmount(rest.length)} more`;
  return html`${top}${rest.length > 0 && fold(more, [rows(rest), cutNote(items.length, most)])}`;
}

export function fold(summary: Content, body: Content): Html {
  return html`<details><summary>${summary}</summary>${body}</details>`;
}

export function cutNote(total: number, most = MOST_ROWS): Content {
  const [listed, all] = [most, total].map(formatAmount);
  return (
    total > most &&
    html`<p><small>Only the first ${listed} of ${all} are listed. The figures count them all.</small></p>`
  );
}

export function chart(title: string, caption: Content, spec: ChartSpec): Html {
  const keys = `The arrow keys read out each point${spec.points.some(({ href }) => href) ? ", and Enter opens it" : ""}.`;
  return html`<figure><figcaption><h4>${title}</h4><small>${caption}</small></figcaption>
    <div class="chart"><canvas role="img" tabindex="0" data-chart="${JSON.stringify(spec)}"
      aria-label="${title}. ${keys}"></canvas></div></figure>`;
}

/** One reply at the top of the page. */
export interface Answer {
  /** The track, when there are several. */
  about?: string;
  tone: Tone;
  verdict: string;
  detail: Content;
  /** What the reader should know before trusting it. */
  aside?: Content;
}
