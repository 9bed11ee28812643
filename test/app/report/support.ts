import { type DefaultTreeAdapterTypes, parse } from "parse5";
import type { Sandbox } from "../../support/sandbox.ts";

type Node = DefaultTreeAdapterTypes.Node;
type Element = DefaultTreeAdapterTypes.Element;

const INLINE = /^(a|b|i|bdi|time|code|strong|em|dfn)$/;
const childrenOf = (node: Node): Node[] => ("childNodes" in node ? node.childNodes : []);

export const elementsIn = (node: Node): Element[] =>
  childrenOf(node).flatMap((child) => ("tagName" in child ? [child, ...elementsIn(child)] : []));

export const attribute = (element: Element, name: string) => element.attrs.find((each) => each.name === name)?.value;

function textIn(node: Node): string {
  if (node.nodeName === "#text") return (node as DefaultTreeAdapterTypes.TextNode).value;
  const text = /^(script|style)$/.test(node.nodeName) ? "" : childrenOf(node).map(textIn).join("");
  return INLINE.test(node.nodeName) ? text : ` ${text} `;
}

const wordsIn = (node?: Node) => (node ? textIn(node).replace(/\s+/g, " ").trim() : undefined);

/** Writes the report, and gives ways to read it as a person would, with every fold open. */
export async function pageOf(box: Sandbox, ...flags: string[]) {
  const json = await box.ok("report", "--out", "page.html", ...flags);
  const source = box.read("page.html");
  const document = parse(source);
  const elements = elementsIn(document);
  const byId = (id: string) => elements.find((each) => attribute(each, "id") === id);
  const tagged = (tag: string, within: Node = document) => elementsIn(within).filter(({ tagName }) => tagName === tag);
  return {
    json,
    /** Without the script, whose libraries have words of their own. */
    source: source.slice(0, source.lastIndexOf("<script>")),
    bytes: Buffer.byteLength(source),
    elements,
    words: wordsIn(document),
    sections: tagged("section").map((each) => attribute(each, "id")),
    section: (id: string) => wordsIn(byId(id)),
    /** The first item of a section's lists that has these words. */
    row: (id: string, words: string) =>
      tagged("li", byId(id))
        .map(wordsIn)
        .find((text) => text.includes(words)),
    commands: () => tagged("code", byId("due")).map(wordsIn),
    /** What the first link with this title opens. */
    view: (title: string) => {
      const link = tagged("a").find((each) => wordsIn(each) === title);
      return link && wordsIn(byId(attribute(link, "href").slice(1)));
    },
  };
}

export const flagsOf = (terms: object) => Object.entries(terms).flatMap(([name, value]) => [`--${name}`, `${value}`]);

/** For 3 new accounts, at 80%, within ten days. */
export async function openBet(box: Sandbox, title: string, terms = {}): Promise<string> {
  const usual = { hypothesis: "It brings 3 new accounts", metric: "new accounts", target: 3, deadline: "10d" };
  const flags = flagsOf({ ...usual, appetite: "a week", probability: "80%", ...terms });
  return (await box.ok("bet", "new", title, ...flags)).path;
}

export const closeBet = (box: Sandbox, path: string, accounts: number) =>
  box.ok("bet", "close", path, "--verdict", accounts >= 3 ? "won" : "lost", "--result", `${accounts} new accounts`);

let scripts = 0;

/** Predicts and publishes a post. With `actual`, three days pass and its result is recorded. */
export async function post(
  box: Sandbox,
  title: string,
  estimate: number,
  actual?: number,
  terms = {},
): Promise<string> {
  const script = `script-${++scripts}.md`;
  box.write({ [script]: `# ${title}\n\nThe unpublished words of script ${scripts}.\n` });
  const flags = flagsOf({ estimate, reason: "A hunch about the opening", ...terms });
  const { path } = await box.ok("forecast", "predict", script, ...flags, "--yes");
  await box.ok("forecast", "publish", path);
  if (actual === undefined) return path;
  box.passDays(3);
  await box.ok("forecast", "retro", path, "--actual", `${actual}`);
  return path;
}

/** A track with twelve earlier posts of around a thousand views. */
export async function startChannel(box: Sandbox): Promise<void> {
  const rows = Array.from({ length: 12 }, (_, at) => `Earlier ${at},${700 + ((at * 370) % 800)}\n`);
  box.write({ "earlier.csv": `Title,Views\n${rows.join("")}` });
  await box.ok("forecast", "setup", "--track", "videos", "--form", "opinion-video");
  await box.ok("forecast", "history", "earlier.csv", "--age", "3", "--oldest-first");
}
