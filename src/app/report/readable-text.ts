import { outline } from "../../base/markdown/outline.ts";
import { withoutHashes } from "./wording.ts";

const COMMENT = /<!--[\s\S]*?-->|^ {0,3}<!--[\s\S]*|^ {0,3}\[[^\]\n]+\]: (?!https?:).*/gm;
/** A script may be unpublished, and narration notes say what must not be told. */
const UNTOLD =
  /^[^\p{L}]*((final )?script$|稿子$|narration notes\b|(private|confidential)( notes?)?\W*$|not for (posts|sharing))/iu;
const LINK = /(!?)\[([^[\]\n]*)\]\(<?([^()\n]*?)>?(?: "[^"\n]*")?\)/g;
const WIKI_LINK = /\[\[(?:[^[\]|\n]*\|)?([^[\]\n]*)\]\]/g;

/** A record's body without its title, its comments, the sections that stay private and those that are empty. */
export function readableText(text: string): { text: string; isPartial: boolean } {
  // The comments go last, because a translated heading keeps its English name in one.
  const headings = outline(text);
  let [kept, from, isPartial] = ["", 0, false];
  for (const heading of headings) {
    const { level, title, start, contentStart, end } = heading;
    if (start < from) continue;
    const isTitle = level === 1 && heading === headings[0];
    const isWritten = !isTitle && /\S/.test(text.slice(contentStart, end).replace(COMMENT, ""));
    if (isWritten && !UNTOLD.test(title)) continue;
    isPartial ||= isWritten;
    kept += text.slice(from, start);
    from = isTitle ? contentStart : end;
  }
  return { text: (kept + text.slice(from)).replace(COMMENT, "").trim(), isPartial };
}

/** A link to a file leads to that file's view, or else is only its words. A file's name is no part of the page. */
export function withoutFileNames(text: string, anchorOf: (address: string) => string | undefined): string {
  const linked = text.replace(LINK, (whole, isPicture: string, words: string, address: string) => {
    if (isPicture) return `![${words}]()`;
    if (/^https?:/i.test(address) || !/\/|\.md\b/.test(address)) return whole;
    const anchor = anchorOf(address);
    return anchor ? `[${words}](${anchor})` : words;
  });
  return withoutHashes(linked.replace(WIKI_LINK, "$1"));
}
