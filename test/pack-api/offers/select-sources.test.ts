import { describe, expect, test } from "vitest";
import type { Role } from "../../../src/pack-api/offers/must-show.ts";
import { selectSources } from "../../../src/pack-api/offers/select-sources.ts";

const FILLER = "Plain words about the work go on for a while here. ".repeat(12).trim();
const padding = (name: string) => Array.from({ length: 12 }, (_, at) => `## ${name} ${at}\n\n${FILLER}`).join("\n\n");

function select(role: Role, middle: string, about = "") {
  const text = `# Title\n\n${padding("Before")}\n\n${middle}\n\n${padding("After")}\n`;
  const [selected] = selectSources([{ path: "a.md", role, text }], { budget: 1600, shares: { [role]: 1 }, about });
  return { ...selected, source: text };
}

/** A section that is too long to be kept for its own sake. */
const buried = (text: string) => `## Misc\n\n${FILLER.repeat(4)}\n\n${text}\n\n${FILLER.repeat(4)}`;

describe("selecting sources", () => {
  test("gives short files whole, without their comments", () => {
    const text = "# Offer\n\n<!-- What does it cost? -->\n\nA loaf.\n";
    expect(selectSources([{ path: "a.md", role: "offer", text }], { budget: 100, shares: {} })).toEqual([
      { path: "a.md", role: "offer", text: "# Offer\n\nA loaf.", left_out: [] },
    ]);
  });

  test.each([
    ["offer", "A class is €45."],
    ["offer", "一节课 ¥300"],
    ["offer", "It renews each year until you cancel."],
    ["offer", "| Plan | Each month |\n| --- | --- |\n| Club | $25 |"],
    ["offer", "**Club: $25**\n- a loaf each week\n- one class at $10"],
    ["voice", "**NO:**\n- So thrilled to share this"],
    ["voice", "Words we avoid: artisanal, curated"],
    ["voice", "| Say | Don't say |\n|---|---|\n| bread | product |"],
    ["voice", "Keep it short. No exclamation marks."],
    ["voice", "禁用词：颠覆"],
    ["audience", "Never call them seniors."],
    ["angle", "Do not claim that it aids digestion."],
    ["typicality", "Half finish within 6 weeks."],
  ] as const)("never leaves out, of a file of %s: %s", (role, text) => {
    const selected = select(role, buried(text));
    for (const line of text.split("\n").filter((each) => !each.includes("a loaf each")))
      expect(selected.text).toContain(line);
    expect(selected.text).toContain("## Misc");
    expect(selected.text.length).toBeLessThan(2200);
  });

  test("keeps all under a heading that bans or sets terms, even beyond the budget", () => {
    const words = Array.from({ length: 300 }, (_, at) => `- word${at}`).join("\n");
    expect(select("voice", `## Banned\n\n### Hype\n\n${words}`).text).toContain(words);
    expect(select("offer", "## Refunds\n\nAsk within a month.").text).toContain("Ask within a month.");
    expect(select("offer", "## The club, at $25").text).toContain("$25");
    expect(select("voice", "## Posts\n\n- 2026-03-10: Say shop").text).toContain("Say shop");
  });

  test("keeps a quotation with its name and its caveat, in a long list too", () => {
    const quote = '> "The rye kept all week."\n\n— A cafe owner\n\n(She was given the loaf.)';
    expect(select("proof", buried(quote), "rye").text).toContain(quote);
  });

  test("divides a text that has no blank lines", () => {
    const { text } = select("offer", `## Misc\n${`${FILLER}\n`.repeat(40)}A class is $45.`);
    expect(text).toContain("A class is $45.");
    expect(text.length).toBeLessThan(4000);
  });

  test("prefers what is about the topic", () => {
    const section = "## Night shifts\n\nNurses eat at odd hours.";
    expect(select("audience", `${section} ${FILLER}`, "a nurse").text).toContain(section);
    expect(select("audience", `${section} ${FILLER}`, "gifts").text).not.toContain("Nurses");
  });

  test("shows each line of the file or names it in a gap", () => {
    const { text, left_out, source } = select("offer", buried("```\n# No heading\n\nA class is $45.\n```"));
    const rebuilt = text.replace(/^\[Left out: lines? (\d+)(?:-(\d+))?.*\]$/gm, (_, from, to = from) =>
      source
        .split("\n")
        .slice(from - 1, Number(to))
        .join("\n"),
    );
    expect(rebuilt.replace(/\n+/g, "\n")).toBe(source.trim().replace(/\n+/g, "\n"));
    expect(left_out.at(-1)?.sections).toContain("After 11");
  });
});
