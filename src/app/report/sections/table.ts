import { type Content, type Html, html } from "../html.ts";
import { cutNote, MOST_ROWS } from "./parts.ts";

export interface Column<Row> {
  name: string;
  cell(row: Row): Content;
  /** What it sorts by. Without one it sorts by its text, and a row with no value goes last. */
  value?(row: Row): number | undefined;
}

/** Its headings sort it. On a phone each row is a block with its own labels, so nothing is off the screen. */
export function table<Row>(label: string, columns: readonly Column<Row>[], rows: readonly Row[]): Html {
  const heading = ({ name, value }: Column<Row>): Html =>
    html`<th scope="col"${value && html` data-numeric`}><button type="button">${name}</button></th>`;
  const cells = (row: Row): Html[] =>
    columns.map(({ name, cell, value }, at) => {
      const key = value?.(row);
      const sorted = key !== undefined && html` data-value="${Number(key.toPrecision(10))}"`;
      return at === 0
        ? html`<th scope="row">${cell(row)}</th>`
        : html`<td data-label="${name}"${sorted}>${cell(row)}</td>`;
    });
  return html`<table class="results"><caption class="unseen">${label}</caption>
    <thead><tr>${columns.map(heading)}</tr></thead>
    <tbody>${rows.slice(0, MOST_ROWS).map((row) => html`<tr>${cells(row)}</tr>`)}</tbody></table>${cutNote(rows.length)}`;
}
