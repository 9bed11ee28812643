import { rmSync } from "node:fs";
import fc from "fast-check";
import { parseFragment } from "parse5";
import { describe, expect, it } from "vitest";
import { inventLongPredictions } from "../../../scripts/bench/invent-workspace.ts";
import { renderBlocks } from "../../../src/app/report/render-markdown.ts";
import { BET, RECORDS } from "../../support/records.ts";
import { Sandbox, workspaceWith } from "../../support/sandbox.ts";
import { attribute, closeBet, elementsIn, openBet, pageOf, post, startChannel } from "./support.ts";

const MARKUP = [
  '</title></script></dialog><b onclick="x">',
  "<img src=x onerror=alert(1)>",
  "[link](javascript:alert(1))",
  "![picture](https://example.com/a.png)",
  "<https://example.com/auto>",
  `" autofocus x='`,
  "&lt;$&",
];
const betWith = (text: string) => ({ [BET]: RECORDS[BET].replace("Monthly members ask for it.", () => text) });

it("renders a record's Markdown, without its comments and empty sections", async () => {
  const text = "**Bold** and `code`.\n\n| A | B |\n| - | - |\n| 1 | 2 |\n\n- [x] Done\n\n## Empty\n\n<!-- A prompt -->";
  const page = await pageOf(await workspaceWith(betWith(text)));
  expect(page.view("Annual plan")).toMatch(/Target 20 .*Why Bold and code\. A B 1 2 ☑ Done Evidence Log/);
  expect(page.source).toMatch(/<h3>Why<\/h3><p><strong>Bold<\/strong> and <code>code<\/code>.*<th>A<\/th>/);
});

describe("users' text stays text", () => {
  it("in titles, terms, reasons and bodies", async () => {
    const text = MARKUP.join(" ");
    const box = await workspaceWith(betWith(MARKUP.join("\n\n")));
    await startChannel(box);
    await post(box, text, 900, 4000, { reason: text });
    const path = await openBet(box, text, { hypothesis: text, metric: text });
    await box.ok("bet", "update", path, "--deadline", "20d", "--note", text);
    const { elements, view, row } = await pageOf(box);
    expect(elements.filter(({ tagName }) => /^(script|img|iframe|link|object|form)$/.test(tagName))).toHaveLength(1);
    expect(elements.flatMap(({ attrs }) => attrs).filter(({ name }) => /^(on|src|autofocus|x$)/.test(name))).toEqual(
      [],
    );
    expect(
      elements
        .flatMap((each) => attribute(each, "href") ?? [])
        .filter((href) => !/^(#|bets\/|predictions\/)/.test(href)),
    ).toEqual([]);
    expect(view("Annual plan")).toContain(`${MARKUP[0]} ${MARKUP[1]} link Picture: picture https://example.com/auto`);
    expect(row("bets", "Deadline moved")).toContain(MARKUP[1]);
  });

  it("whatever the Markdown", () => {
    const pieces = [
      ...MARKUP,
      "\n",
      "\n\n",
      "# ",
      "> ",
      "1. ",
      "```",
      "`",
      "*",
      "|a|\n|-|\n",
      "[",
      "]",
      "(",
      ")",
      "\\",
    ];
    const anyText = fc.array(fc.constantFrom(...pieces), { maxLength: 30 }).map((parts) => parts.join(""));
    const isHarmless = (text: string) => {
      const elements = elementsIn(parseFragment(`<main>${renderBlocks(text)}</main><hr>`));
      const inside = elements.slice(1, -1);
      return (
        elements.at(-1).parentNode.nodeName === "#document-fragment" &&
        inside.every(({ tagName }) =>
          /^(p|h[3-6]|[uo]l|li|blockquote|pre|code|br|i|em|strong|s|small|div|t\w+)$/.test(tagName),
        ) &&
        inside.flatMap(({ attrs }) => attrs).every(({ name }) => /^(class|tabindex|start)$/.test(name))
      );
    };
    fc.assert(fc.property(anyText, isHarmless), { seed: 19, numRuns: 500 });
  });
});

describe("what no page holds", () => {
  it("keys, addresses, comments, narration notes, scripts and unlisted fields", async () => {
    const key = `sk_live_${"a1B2".repeat(6)}`;
    const text = `Write to pat@example.com with ${key}. <!-- aside -->\n\n## Narration Notes\n\nNever tell the margin.`;
    const box = await workspaceWith({ [BET]: betWith(text)[BET].replace("tags: []", "tags: []\nsalary: ninety") });
    await startChannel(box);
    const chinese = await openBet(box, "年度会员计划", { hypothesis: "年度会员会带来更多现金收入" });
    box.write({ [chinese]: `${box.read(chinese)}\nHush on the margin.\n` });
    await post(box, "颈椎病吗", 900);
    await post(box, "Knife care", 900);
    const { source, view } = await pageOf(box);
    expect(source).not.toMatch(/pat@|sk_live|aside|the margin|ninety|unpublished words/);
    expect(view("Annual plan")).toMatch(/Write to \[hidden\] with \[hidden\].*private sections are not copied/);
  });

  it("a name from the private notes, in text, titles, commands and file names", async () => {
    const box = await workspaceWith({ "core/private-notes.md": "- Never mention Zorvath Dental\n- $41,500\n" });
    await startChannel(box);
    await post(box, "Lunch with Zorvath", 900, 5000);
    const path = await openBet(box, "Pitch Zorvath Dental", { hypothesis: "_Zorvath's_ deal is worth $41.5k" });
    await box.ok("bet", "update", path, "--deadline", "12d", "--note", "Zorvath is away");
    await box.ok("log", "add", "Call", "--note", "Spoke to **Zorvath**", "--link", path);
    box.passDays(13);
    await box.ok("review", "--save", "--next", "Ring Zorvath");
    const page = await pageOf(box);
    expect(page.source).not.toMatch(/zorvath|41\.5k/i);
    expect(page.row("due", "Close the bet")).toMatch(/Pitch \[hidden\].*bet close "2026-03-13"/);
  });

  it("redacted text, though the file's name and git history still have it", async () => {
    const box = await workspaceWith();
    const path = await openBet(box, "Pitch Quillon", { hypothesis: "Quillon signs" });
    box.commit();
    await box.ok("redact", path, "--text", "Quillon", "--reason", "A client", "--yes");
    box.passDays(11);
    expect((await pageOf(box)).source).not.toMatch(/quillon/i);
    rmSync(box.file(path));
    expect((await pageOf(box)).source).not.toMatch(/quillon/i);
    rmSync(box.file(`.onrecord/seals/${path}.jsonl`));
    expect((await pageOf(box)).words).not.toContain("Quillon");
  });
});

it("leaves out of a page for sharing all that is the owner's, and still counts it", async () => {
  const box = await workspaceWith();
  await startChannel(box);
  await post(box, "Knife care", 900, 5000);
  await box.ok("void", await post(box, "Shelved idea", 900), "--reason", "Embarrassing");
  await post(box, "Coming soon", 900);
  const [told, untold] = [await openBet(box, "Market stall"), await openBet(box, "Poach a rival")];
  box.edit(told, "public: false", "public: true");
  await box.ok("bet", "update", told, "--deadline", "20d", "--note", "Embarrassing");
  box.passDays(1);
  await closeBet(box, untold, 0);
  const page = await pageOf(box, "--share");
  expect(page.source).not.toMatch(/Shelved|Embarrassing|Coming soon|Poach|A hunch|<dialog|\.md\b|\/onrecord:/i);
  expect(page.sections).toEqual(["answers", "works", "tracks", "bets"]);
  expect(page.section("answers")).toMatch(/Not counted: 1 withdrawn.*0 won, 1 lost/);
  expect(page.section("bets")).toMatch(
    /1 private bet is counted, but not listed.*Market stall.*worst miss: A private bet/,
  );
  expect(page.section("tracks")).toContain("Your worst miss: Knife care");
});

it("stays under 2 MB with 400 wordy bets that are all overdue, and gives each its command", async () => {
  const wordy = betWith("A reason that takes up room. ".repeat(150))[BET].replace(
    "lifts cash",
    "lifts cash and ".repeat(40),
  );
  const files = Array.from({ length: 400 }, (_, n) => [
    `bets/2026-03-02-plan-${n}.md`,
    wordy.replace("Annual plan", `Annual plan for the members of group ${n}`),
  ]);
  const box = await workspaceWith(Object.fromEntries(files));
  box.passDays(60);
  const page = await pageOf(box);
  expect(page.bytes).toBeLessThan(2_000_000);
  expect(new Set(page.commands().filter((command) => command.includes("bet close"))).size).toBe(400);
});

it("stays under 2 MB with 400 long predictions, opens each, and says what it cut", async () => {
  const box = new Sandbox();
  inventLongPredictions(box.root, 400);
  await box.ok("init", ".", "--yes");
  const page = await pageOf(box);
  expect(page.bytes).toBeLessThan(2_000_000);
  expect(page.elements.filter(({ tagName }) => tagName === "dialog")).toHaveLength(400);
  expect(page.view("Post 0")).not.toContain("The rest is left out");
  expect(page.view("Post 1")).toMatch(/Result 137 views.*The rest is left out, to keep this page small. Open the file/);
});
