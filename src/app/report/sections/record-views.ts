import { posix } from "node:path";
import { folderOf } from "../../../base/files/paths.ts";
import { capitalised, clip } from "../../../base/text/words.ts";
import { sum } from "../../../stats/summarise.ts";
import { escaped, Html, html } from "../html.ts";
import { type Pen, viewId } from "../pen.ts";
import { readableText, withoutFileNames } from "../readable-text.ts";
import { renderBlocks } from "../render-markdown.ts";
import type { LinkTo, RecordView, Report } from "../report.ts";

/** The text of records gets what the rest of the page leaves of this. A page with more views may be up to twice as large. */
const PAGE_BYTES = 1_900_000;
const USUAL_VIEWS = 400;
/** About what the closing lines of a view take. */
const END_BYTES = 350;
const FACT_LENGTH = 300;
/** Records are named in order of interest, so the first may take this much each, until a third of the room is gone. */
const MOST_FOR_ONE = 24_000;
/**
 * So much text is rendered now, and reads well where no script runs. The page's script renders the rest when it is
 * opened, because rendering 400 records would be a third of the time that the whole report takes.
 */
const RENDERED_BYTES = 60_000;

/** A view of each record that the page links to. `used` is the size of the page so far, in bytes. */
export function recordViews({ records, hide }: Report, pen: Pen, linkTo: LinkTo, used: number): Html[] {
  const views = [...pen.linked].map((path) => {
    const view = records.open(path);
    return { path, ...view, top: topOf(path, view, pen) };
  });
  const frames = sum(views.map(({ top }) => Buffer.byteLength(top.markup) + END_BYTES));
  const limit = PAGE_BYTES * Math.min(2, Math.max(1, views.length / USUAL_VIEWS));
  const room = Math.max(RENDERED_BYTES, limit - used - frames);
  let spent = 0;
  return views.map(({ path, top, body, hasFile }, at) => {
    const share = Math.max(0, (room - spent) / (views.length - at));
    const most = spent < room / 3 ? Math.max(share, MOST_FOR_ONE) : share;
    const { text: whole, isPartial } = readableText(body);
    // Hiding is slow, so it gets only what could be shown, and enough beyond that to see a name that the cut divides.
    const head = whole.slice(0, most + 2000);
    const safe = hide(withoutFileNames(head, (address) => anchorFrom(path, address, pen)));
    const kept = cutTo(safe, most);
    const text =
      spent < RENDERED_BYTES
        ? html`<div class="text" dir="auto">${new Html(renderBlocks(kept))}</div>`
        : html`<div class="text" dir="auto" data-markdown="${kept}"></div>`;
    spent += Buffer.byteLength(text.markup);
    const [id, isCut] = [viewId(path), kept !== safe || head !== whole];
    return html`<dialog id="${id}" aria-labelledby="${id}-title"><div class="view">
      ${top}${text}
      <p class="end">${isPartial && "Scripts and private sections are not copied into this page. "}
        ${isCut && "The rest is left out, to keep this page small. "}${hasFile && html`<a href="${linkTo(path)}">Open the file</a>`}</p>
    </div></dialog>`;
  });
}

function topOf(path: string, { kind, facts, notice }: RecordView, pen: Pen): Html {
  const rows = facts.map(([label, value]) => html`<dt>${label}</dt><dd>${clip(pen.plain(value), FACT_LENGTH)}</dd>`);
  return html`<div class="top"><small>${capitalised(kind)}</small><a class="close" href="#-">Close</a></div>
    <h2 id="${viewId(path)}-title" dir="auto">${pen.title(path)}</h2>
    ${notice && html`<p class="notice bad">${pen.plain(notice)}</p>`}
    ${rows.length > 0 && html`<dl class="facts">${rows}</dl>`}`;
}

/** To about so many bytes of the page, at the end of a line where there is one. */
function cutTo(text: string, bytes: number): string {
  const size = Buffer.byteLength(escaped(text));
  if (size <= bytes) return text;
  const head = text.slice(0, (text.length * bytes) / size);
  const lineEnd = head.lastIndexOf("\n");
  return lineEnd > head.length / 2 ? head.slice(0, lineEnd) : `${head.replace(/[\ud800-\udbff]$/, "")}…`;
}

function anchorFrom(path: string, address: string, pen: Pen): string | undefined {
  const written = address.replace(/[#?].*/s, "").replaceAll("%20", " ");
  const target = [posix.join(folderOf(path), written), written].find((each) => pen.linked.has(each));
  return target && `#${viewId(target)}`;
}
