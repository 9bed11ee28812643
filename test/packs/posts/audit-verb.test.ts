import { describe, expect, it } from "vitest";
import { Sandbox } from "../../support/sandbox.ts";
import { DRAFT, IDEA, POST, withDraft, withIdea } from "./support.ts";

describe("post audit", () => {
  it("takes a plain file outside any workspace, where a number is only a warning until a source is named", async () => {
    const box = new Sandbox({
      "post.md": `\ufeff---\r\ntitle: Synergy\r\n---\r\n${POST}`,
      "notes.txt": "20% off, 28% before",
    });
    expect(await box.json("post", "audit", "post.md")).toMatchObject({
      exitCode: 0,
      preview: { first_line_chars: 24 },
    });
    const { exitCode, findings } = await box.json("post", "audit", "post.md", "--source", "notes.txt");
    expect([exitCode, findings]).toMatchObject([
      1,
      [{ code: "unsourced-number", path: "post.md", line: 8, quote: "41%" }],
    ]);
    expect(box.exists(".onrecord")).toBe(false);
  });

  it("only warns of a small count in a loose file, until its idea is named", async () => {
    const box = await withIdea({ "post.md": "It took 3 weeks.\n\nSales rose 47%." });
    const severities = async (...flags: string[]) =>
      (await box.json("post", "audit", "post.md", ...flags)).findings.map(({ severity }) => severity);
    expect(await severities()).toEqual(["warning", "error"]);
    expect(await severities("--idea", IDEA)).toEqual(["error", "error"]);
  });

  it("measures the preview below a file's title, and still reads the title's words", async () => {
    const box = new Sandbox({ "post.md": `# Synergy\n\n${"a".repeat(60)}` });
    expect(await box.json("post", "audit", "post.md")).toMatchObject({
      preview: { first_line_chars: 60 },
      findings: [
        { code: "buzzword", line: 1 },
        { code: "mobile-preview", line: 3 },
      ],
    });
  });

  it("reads words between two rules, and refuses a file with none", async () => {
    const box = new Sandbox({ "ruled.md": "---\nLet that sink in.\n---\nBread.", "empty.md": "\n" });
    expect(await box.codes("post", "audit", "ruled.md")).toEqual(["stock-phrase"]);
    expect(await box.json("post", "audit", "empty.md")).toMatchObject({ exitCode: 2, error: { code: "empty-input" } });
  });

  it("traces a draft's numbers to its own idea and the ledgers, and to nothing private", async () => {
    const box = await withDraft(`${POST}\n\nWe sell 900 loaves and owe $40,000.`);
    await box.ok("post", "idea", "--text", "We sell 900 loaves");
    await box.ok("post", "remember", "private", "--text", "We owe $40,000");
    const quotes = async () =>
      (await box.json("post", "audit", DRAFT)).findings.map(({ quote }: { quote: string }) => quote);
    expect(await quotes()).toEqual(["$40,000", "900"]);
    await box.ok("post", "remember", "win", "--text", "900 loaves in a week");
    expect(await quotes()).toEqual(["$40,000"]);
    expect((await box.json("post", "audit", DRAFT, "--source", "posts.json")).exitCode).toBe(2);
  });

  it("finds wording from the research, until the user approves the quotation", async () => {
    const text = `${POST}\n\n"I raised my prices on a wet Tuesday", a friend wrote.`;
    const box = await withDraft(text);
    expect(await box.codes("post", "audit", DRAFT)).toEqual(["copied-wording"]);
    await box.ok("post", "draft", IDEA, "--text", text, "--quote", "I raised my prices on a wet Tuesday");
    const { path } = await box.ok("post", "draft", IDEA, "--text", text);
    expect(await box.codes("post", "audit", path)).toEqual([]);
  });

  it("follows the user's rules", async () => {
    const config = "version: 1\ncopy:\n  rules:\n    em-dash: off\n    no-artisan: { phrases: [artisan] }\n";
    const box = await withIdea({ "post.md": "Artisan bread—at last." });
    box.write({ ".onrecord/config.yaml": config });
    expect(await box.codes("post", "audit", "post.md")).toEqual(["no-artisan"]);
  });
});

it("a draft is audited as it is saved, and kept whatever is found", async () => {
  const box = await withDraft();
  const result = await box.json("post", "draft", IDEA, "--text", "We dropped it.\n\nOrders rose 77%.", "--audit");
  expect(result).toMatchObject({ exitCode: 1, version: 2, findings: [{ code: "unsourced-number" }] });
  expect(result.findings).toEqual((await box.json("post", "audit", result.id)).findings);
});
