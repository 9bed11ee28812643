// Runs both when the page is written and in the page's script, so it uses nothing of Node's.
import MarkdownIt, { type Token } from "markdown-it";
import { escaped } from "./html.ts";

// The library only parses. The markup is written here from its tokens, so no attribute or tag can come from a record.
const parser = new MarkdownIt({ html: false });
parser.normalizeLink = (address) => address;
parser.validateLink = () => true;

const TAGS = /^(p|ul|ol|li|blockquote|table|thead|tbody|tr|th|td|strong|em|s)$/;
/** No other address ever becomes a link. */
const VIEW = /^#r-[\da-f]+$/;
const LINE_BREAK = /<br ?\/?>/gi;

/** `write` turns plain words into markup. */
export function renderInline(text: string, write: (words: string) => string): string {
  return inlineMarkup(parser.parseInline(text, {})[0]?.children ?? [], write);
}

/** Headings start at the third level, under a view's title, and skip none. */
export function renderBlocks(text: string): string {
  const levels: string[] = [];
  const markupOf = (token: Token, at: number, tokens: readonly Token[]): string => {
    const { type, tag, nesting, content, hidden } = token;
    const slash = nesting < 0 ? "/" : "";
    if (type === "heading_open") {
      while ((levels.at(-1) ?? "") >= tag) levels.pop();
      levels.push(tag);
    }
    if (type.startsWith("heading")) return `<${slash}h${Math.min(6, 2 + levels.length)}>`;
    if (type === "inline") return inlineMarkup(token.children ?? [], escaped);
    if (type === "fence" || type === "code_block") return `<pre>${escaped(content)}</pre>`;
    if (type === "table_open") return '<div class="scroll" tabindex="0"><table>';
    if (type === "table_close") return "</table></div>";
    if (type === "ordered_list_open") return `<ol start="${Number(token.attrGet("start") ?? 1)}">`;
    // A header cell with no text would be announced as a column without a name.
    if (tag === "th" && tokens[at + nesting]?.content === "") return `<${slash}td>`;
    return TAGS.test(tag) && !hidden ? `<${slash}${tag}>` : "";
  };
  return parser.parse(text, {}).map(markupOf).join("");
}

function inlineMarkup(tokens: readonly Token[], write: (words: string) => string): string {
  let afterLink = "";
  const markupOf = (token: Token, at: number): string => {
    const { type, tag, nesting, content } = token;
    if (type === "text") return (at === 0 ? withCheckbox(content) : content).split(LINE_BREAK).map(write).join("<br>");
    if (type === "code_inline") return `<code>${write(content)}</code>`;
    // People write one field on each line, and mean the lines to stay apart.
    if (type.endsWith("break")) return "<br>";
    if (type === "image") return `<i>${escaped(content ? `Picture: ${content}` : "Picture")}</i>`;
    if (type === "link_close") return afterLink;
    if (type !== "link_open") return TAGS.test(tag) ? `<${nesting < 0 ? "/" : ""}${tag}>` : "";
    const address = String(token.attrGet("href") ?? "");
    const isWeb = /^https?:/i.test(address) && tokens[at + 1]?.content !== address;
    afterLink = VIEW.test(address) ? "</a>" : isWeb ? ` <small>(${escaped(address)})</small>` : "";
    return VIEW.test(address) ? `<a href="${address}">` : "";
  };
  return tokens.map(markupOf).join("");
}

function withCheckbox(text: string): string {
  return text.replace(/^\[([ xX])\] /, (_, mark) => (mark === " " ? "☐ " : "☑ "));
}
