import { describe, expect, it } from "vitest";
import { workspaceWith } from "../../support/sandbox.ts";
import { at } from "./support.ts";

const HEAD = "---\n# Ours\ntags: [a]\n---\n\n";
const BODY = "# Rules\n\n## Refunds\n\n- 30 days.\n\n### Annual\n\nPro rata.\n\n## Tone\n\nWarm.\n";
const PATH = at("rules");

const open = (text = HEAD + BODY) => workspaceWith({ [PATH]: text });
const update = (box, ...flags) => box.json("guidelines", "update", "rules", "--note", "Why", ...flags);

/** As a careful caller does it: the preview, then the write. */
async function apply(box, ...flags) {
  const { base } = await update(box, ...flags);
  return update(box, ...flags, "--apply", ...(base ? ["--base", base] : []));
}

describe("guidelines update", () => {
  it.each([
    ["a section", ["--section", "tone", "--text", "Dry. $& $1"], BODY.replace("Warm.", () => "Dry. $& $1")],
    [
      "a section given with its heading",
      ["--section", "## Tone", "--text", "## Tone\nDry."],
      BODY.replace("Warm", "Dry"),
    ],
    [
      "a list, above the subsections",
      ["--section", "Refunds", "--mode", "append-to-section", "--text", "- No cash."],
      BODY.replace("days.\n", "days.\n- No cash.\n"),
    ],
    [
      "a new subsection, last",
      ["--section", "Refunds", "--mode", "append-to-section", "--text", "### Gifts\n\nNever."],
      BODY.replace("rata.\n", "rata.\n\n### Gifts\n\nNever.\n"),
    ],
    ["the end", ["--mode", "append", "--text", "\n\n## Hours\n\nNine."], `${BODY}\n## Hours\n\nNine.\n`],
    ["everything but the frontmatter", ["--mode", "replace", "--text", "# New"], "# New\n"],
  ])("writes %s", async (_, flags, body) => {
    const box = await open();
    expect((await apply(box, ...flags)).applied).toBe(true);
    expect(box.read(PATH)).toBe(HEAD + body);
  });

  it("shows before and after, and writes nothing without --apply", async () => {
    const box = await open();
    const { stdout } = await box.run(
      "guidelines",
      "update",
      "rules",
      "--section",
      "Tone",
      "--text",
      "Dry.",
      "--note",
      "Why",
    );
    expect(stdout).toMatch(/-Warm\.\n\+Dry\.[\s\S]*--apply --base \w{12}/);
    expect(box.read(PATH)).toBe(HEAD + BODY);
  });

  it("refuses a section that changed since it was read, but not one whose neighbour did", async () => {
    const box = await open();
    const { version } = await box.ok("guidelines", "read", "rules", "--section", "Tone");
    const write = () => update(box, "--section", "Tone", "--text", "Dry.", "--apply", "--base", version);
    box.edit(PATH, "Warm.", "Warm and brief.");
    expect(await write()).toMatchObject({ exitCode: 1, error: { code: "changed-since-read" } });
    expect(box.read(PATH)).toContain("Warm and brief.");
    box.write({ [PATH]: HEAD + BODY.replace("30", "45") });
    await write();
    expect(box.read(PATH)).toBe(HEAD + BODY.replace("30", "45").replace("Warm", "Dry"));
  });

  it("loses nothing when two writers append at once", async () => {
    const box = await open();
    const add = (text) => update(box, "--section", "Tone", "--mode", "append-to-section", "--text", text, "--apply");
    await Promise.all([add("First."), add("Second.")]);
    expect(box.read(PATH).match(/First|Second/g)).toHaveLength(2);
  });

  it("keeps line ends and the byte-order mark", async () => {
    const windows = (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`;
    const box = await open(windows(HEAD + BODY));
    await apply(box, "--section", "Tone", "--text", "Dry.\nShort.");
    expect(box.read(PATH)).toBe(windows(HEAD + BODY.replace("Warm.", "Dry.\nShort.")));
  });

  it("sets labels alone, and warns when a firm rule's mark goes", async () => {
    const box = await open(HEAD + BODY.replace("Warm.", "<HARD_CONSTRAINT>Warm.</HARD_CONSTRAINT>"));
    await apply(box, "--trigger", "money back", "--tag", "");
    expect(await box.ok("guidelines", "outline", "rules")).toMatchObject({
      tags: [],
      trigger_keywords: ["money back"],
    });
    expect(box.read(PATH)).toContain("# Ours");
    expect((await update(box, "--section", "Tone", "--text", "Dry.")).findings[0].code).toBe("rule-mark-removed");
  });

  it.each([
    ["base-needed", ["--section", "Tone", "--text", "x"]],
    ["note-needed", ["--mode", "append", "--text", "x", "--note", " "]],
    ["no-such-section", ["--section", "Hours", "--mode", "append-to-section", "--text", "x"]],
    ["heading-outside-section", ["--section", "Tone", "--mode", "append-to-section", "--text", "x\n\n## Other"]],
    ["unclosed-block", ["--section", "Refunds", "--mode", "append-to-section", "--text", "<!-- x"]],
    ["duplicate-section", ["--mode", "append", "--text", "## tone\n\nx"]],
    ["usage", ["--text", "x"]],
    ["usage", ["--mode", "replace", "--section", "Tone", "--text", "x"]],
    ["usage", ["--section", "Tone"]],
  ])("refuses with %s", async (code, flags) => {
    const box = await open();
    expect((await update(box, ...flags, "--apply")).error.code).toBe(code);
    expect(box.read(PATH)).toBe(HEAD + BODY);
  });
});
