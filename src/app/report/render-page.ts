import { createHash } from "node:crypto";
import { date } from "./format-day.ts";
import { type Content, Html, html } from "./html.ts";
import { Pen } from "./pen.ts";
import type { LinkTo, Report } from "./report.ts";
import { answers } from "./sections/answers.ts";
import { betsSection } from "./sections/bets.ts";
import { dueSection } from "./sections/due.ts";
import type { Section } from "./sections/parts.ts";
import { recordViews } from "./sections/record-views.ts";
import { sealAlert, sealSummary, sealsSection } from "./sections/seals.ts";
import { forecastsSection } from "./sections/tracks.ts";
import { weekSection } from "./sections/week.ts";
import { welcome } from "./sections/welcome.ts";
import { worksSection } from "./sections/works.ts";

/** What the build makes of `page/`. */
export interface PageAssets {
  script: string;
  style: string;
}

/** Where the page is, and where its reader types a skill. */
export interface Place {
  linkTo: LinkTo;
  hostApp: string;
}

/** Marks a file as a report, which a later run may replace. */
export const GENERATOR_TAG = '<meta name="generator" content="onrecord">';

const SECTIONS = [dueSection, worksSection, forecastsSection, betsSection, weekSection, sealsSection];

export function renderPage(report: Report, { linkTo, hostApp }: Place, { script, style }: PageAssets): string {
  // The browser itself then refuses any other script and every request, whatever a record holds.
  const scriptHash = createHash("sha256").update(script).digest("base64");
  const policy = `default-src 'none'; script-src 'sha256-${scriptHash}'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'`;
  const pen = new Pen(report, hostApp);
  const opening = isBlank(report) ? welcome(report, pen) : answers(report, pen);
  const sections = SECTIONS.flatMap((make) => make(report, pen) ?? []);
  const main = html`<main>${sealAlert(report)}${opening}${contents(sections)}${sections.map(section)}</main>`;
  const page = html`${header(report, pen)}${main}${footer(report, pen)}`;
  const used = Buffer.byteLength(page.markup) + Buffer.byteLength(script + style);
  return html`<!doctype html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    ${new Html(GENERATOR_TAG)}
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${pen.plain(report.name)}: onrecord report</title>
    <style>${new Html(style)}</style>
    </head>
    <body>
    ${page}
    ${recordViews(report, pen, linkTo, used)}
    <p id="spoken" class="unseen" aria-live="polite"></p>
    <script>${new Html(script)}</script>
    </body>
    </html>
`.markup;
}

function isBlank({ tracks, channels, bets, week, todos, seals }: Report): boolean {
  const hasDates = todos.some(({ when, on }) => when === "now" || on);
  return tracks.length + channels.length + bets.length + seals.sealed === 0 && !week && !hasDates;
}

function section({ id, title, lead, body }: Section): Html {
  return html`<section id="${id}" aria-labelledby="${id}-title"><h2 id="${id}-title">${title}</h2>
    ${lead && html`<p class="lead">${lead}</p>`}${body}</section>`;
}

function contents(sections: readonly Section[]): Content {
  const links = sections.map(({ id, title }) => html`<a href="#${id}">${title}</a>`);
  return sections.length > 2 && html`<nav aria-label="Sections">${links}</nav>`;
}

function header({ name, today, invented, isShared }: Report, pen: Pen): Html {
  const renew: Content = !isShared && html` For a fresh one, run <code>onrecord report</code> in a terminal.`;
  return html`<header>
    <p class="masthead"><span class="wordmark">onrecord</span><span id="written">Written on ${date(today)}</span></p>
    <h1>${pen.text(name)}</h1>
    ${invented && html`<p class="muted">A sample: every record and figure on this page is invented.</p>`}
    <p id="age" class="notice wary" hidden><b></b> It shows how things stood on ${date(today)}.${renew}</p>
  </header>`;
}

function footer(report: Report, pen: Pen): Html {
  const holds = report.isShared
    ? "This copy is for sharing. It leaves out the text of records and the names of private bets."
    : html`This page holds the text of the records that it names. For a copy to give to others, run
      <code>onrecord report --share --out share.html</code> in a terminal.`;
  return html`<footer>${sealSummary(report)}${(report.isShared || pen.linked.size > 0) && html`<p>${holds}</p>`}</footer>`;
}
