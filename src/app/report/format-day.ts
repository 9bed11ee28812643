import { type Html, html } from "./html.ts";

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

export function monthOf(day: string): string {
  return MONTHS[Number(day.slice(5, 7)) - 1] ?? "";
}

/** `4 May` */
export function shortDay(day: string): string {
  return `${Number(day.slice(8, 10))} ${monthOf(day)}`;
}

/** `4 May 2026`. The page may be read on any later day, so it never counts days from today. */
export function longDay(day: string): string {
  return `${shortDay(day)} ${day.slice(0, 4)}`;
}

export function date(day: string): Html {
  return html`<time datetime="${day}">${longDay(day)}</time>`;
}
