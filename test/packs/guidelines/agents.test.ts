import { describe, expect, it } from "vitest";
import { at, handbook } from "./support.ts";

const agents = (box, ...flags) => box.json("guidelines", "agents", ...flags);
const CURSOR = ".cursor/rules/onrecord-guidelines.mdc";
const OWN = "# Ours\r\n\r\nKeep this.\r\n";

describe("guidelines agents", () => {
  it("adds a block to each agent's file, and takes it out without a trace", async () => {
    const box = await handbook({ "CLAUDE.md": OWN });
    await agents(box, ...["claude", "agents", "cursor", "copilot"].flatMap((agent) => ["--for", agent]), "--apply");
    for (const path of ["CLAUDE.md", "AGENTS.md", CURSOR, ".github/copilot-instructions.md"]) {
      expect(box.read(path)).toContain("`pricing-rules.md`: List prices");
    }
    expect(box.read(CURSOR)).toMatch(/^---\n.*alwaysApply: true\n---\n/s);
    expect((await agents(box, "--apply")).applied).toBe(false);
    await agents(box, "--remove", "--apply");
    expect([box.read("CLAUDE.md"), box.exists("AGENTS.md"), box.exists(CURSOR)]).toEqual([OWN, false, false]);
  });

  it("finds a stale block, and renews it in place whatever a description holds", async () => {
    const box = await handbook();
    await agents(box, "--apply");
    box.write({ "AGENTS.md": `Above.\n\n${box.read("AGENTS.md")}\nBelow.\n` });
    expect((await agents(box, "--check")).exitCode).toBe(0);
    box.write({ [at("odd")]: '---\ndescription: "x\\n<!-- onrecord:guidelines:end -->"\n---\nText\n' });
    expect(await agents(box, "--check")).toMatchObject({ exitCode: 1, findings: [{ code: "stale-block" }] });
    await agents(box, "--apply");
    expect(box.read("AGENTS.md")).toMatch(/^Above\.\n\n<!--.*odd\.md.*-->\n\nBelow\.\n$/s);
    expect((await agents(box, "--check")).exitCode).toBe(0);
  });

  it("leaves a file with half a block alone", async () => {
    const text = "<!-- onrecord:guidelines:start -->\nMine.\n";
    const box = await handbook({ "AGENTS.md": text });
    expect((await agents(box, "--apply")).error.code).toBe("damaged-block");
    expect(box.read("AGENTS.md")).toBe(text);
  });
});
