import { dayOf } from "../../base/dates.ts";
import { shortHash } from "../../base/text/hash.ts";
import { clip } from "../../base/text/words.ts";
import { date } from "./format-day.ts";
import { escaped, Html, html } from "./html.ts";
import { renderInline } from "./render-markdown.ts";
import type { Report } from "./report.ts";
import { withoutHashes } from "./wording.ts";

const PATH = /((?<![\w./-])[.\w][^\s"'`(),;:]*\.md\b)/;
/** A sentence may have been clipped inside a link or a comment. */
const COMMENT = /<!--.*?(?:-->|$)/gs;
const LINK = /!?\[([^[\]]*)\]\([^()]*(?:\)|…$)/g;
const DAY = /((?<![\w/-])\d{4}-\d\d-\d\d(?![\w/-]))/;
const TITLE_LENGTH = 140;

function withDates(text: string): string {
  const parts = withoutHashes(text).split(DAY);
  return parts.map((part) => (dayOf(part) ? date(part).markup : escaped(part.replaceAll("`", "")))).join("");
}

export const viewId = (path: string): string => `r-${shortHash(path).slice(0, 10)}`;

/** Writes everything that comes from a user or a pack: it hides what is private, and turns paths into titles. */
export class Pen {
  /** The records that were linked, in order. The page holds a view of these and no others. */
  readonly linked = new Set<string>();
  private readonly titles = new Map<string, string>();

  constructor(
    private readonly report: Pick<Report, "records" | "hide">,
    private readonly hostApp: string,
  ) {}

  /** For an attribute or a chart. */
  plain(text: string): string {
    return this.report.hide(text).replaceAll("`", "");
  }

  /** A name or a value, as it was written. */
  text(text: string): Html {
    return html`<bdi>${this.plain(text)}</bdi>`;
  }

  /** A sentence that may hold Markdown, days and the paths of records. */
  prose(text: string): Html {
    const parts = text
      .replace(COMMENT, "")
      .replace(LINK, "$1")
      .split(PATH)
      .map((part, at) => {
        const isRecord = at % 2 === 1 && this.report.records.titleOf(part) !== undefined;
        return isRecord ? this.link(part).markup : renderInline(this.report.hide(part), withDates);
      });
    return new Html(parts.join(""));
  }

  /** With the place where it is typed. */
  command(text: string): Html {
    const place = text.startsWith("onrecord ") ? "Run in a terminal" : `Type in ${this.hostApp}`;
    return html`<div class="command"><small>${place}</small><code>${text}</code><button type="button">Copy</button></div>`;
  }

  title(path: string): string {
    const title = this.titles.get(path) ?? clip(this.plain(this.report.records.titleOf(path) ?? ""), TITLE_LENGTH);
    this.titles.set(path, title);
    return title || "Untitled";
  }

  /** Where the view of a record is, if the page may hold one. */
  anchor(path: string): string | undefined {
    if (!this.report.records.canOpen(path)) return undefined;
    this.linked.add(path);
    return `#${viewId(path)}`;
  }

  /** `title` is for a post that went out under another one. */
  link(path: string, title?: string): Html {
    const [anchor, name] = [this.anchor(path), title ? clip(this.plain(title), TITLE_LENGTH) : this.title(path)];
    return anchor ? html`<a href="${anchor}" dir="auto">${name}</a>` : html`<bdi class="name">${name}</bdi>`;
  }
}
