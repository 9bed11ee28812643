import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { agentIn } from "../../support/agent.ts";
import { PLUGIN_ROOT, workspaceWith } from "../../support/sandbox.ts";
import { heredocIn } from "../../support/skill-examples.ts";
import { DRAFT, DRAFT_PATH, IDEA, IDEA_PATH, RAW, receipt, withDraft } from "./support.ts";

/** The first block of a language in one of the skill's files. */
function exampleIn(file: string, language: string) {
  const text = readFileSync(`${PLUGIN_ROOT}/skills/post/${file}`, "utf8");
  return new RegExp(`\`\`\`${language}\\r?\\n([^\`]*)`).exec(text)?.[1] ?? "";
}

describe("the hooks", () => {
  it("tell the agent at once when it marks a draft ready, or edits one after its receipt", async () => {
    const box = await withDraft();
    const agent = await agentIn(box);
    expect((await agent.edit(DRAFT_PATH, "status: draft", "status: ready")).model).toContain("it has no receipt");
    await receipt(box);
    expect((await agent.script(`echo "One more line." >> ${DRAFT_PATH}`)).model).toContain("edited after its receipt");
  });

  it("guard an idea's raw source, and not its brief", async () => {
    const agent = await agentIn(await withDraft());
    expect((await agent.edit(IDEA_PATH, "41%", "61%")).denial).toContain("frozen");
    expect((await agent.edit(IDEA_PATH, "## Brief\n", "## Brief\n\nFor shop owners.\n")).denial).toBeFalsy();
  });
});

describe("the skill's own examples", () => {
  it("take an idea to a published, graded post by the CLI alone", async () => {
    const box = await workspaceWith({
      "pasted.txt": exampleIn("research.md", "text"),
      "post.txt": heredocIn("post", "post draft"),
      "receipt.json": heredocIn("post", "post receipt"),
    });
    const next = async () => (await box.ok("status")).actions[0].title;
    await box.ok("post", "remember", "voice", "--text", "Short sentences.");
    await box.ok("post", "idea", "--text", RAW, "--title", "Dropping the discount");

    const [{ key, engagement }] = (await box.ok("post", "research", IDEA, "pasted.txt", "--dry-run")).sources;
    expect(engagement).toEqual({ likes: 412, comments: 38, shares: 21, total: 471 });
    const notesIn = (file: string) => exampleIn(file, "json").replace("3fa91c07", key);
    box.write({ "judged.json": notesIn("research.md"), "gold.json": notesIn("gold.md") });
    await box.ok("post", "research", IDEA, "pasted.txt", "judged.json", "--select", key);
    await box.ok("post", "gold", "propose", "pasted.txt", "gold.json");
    await box.ok("post", "gold", "approve", key);
    expect((await box.ok("post", "gold", "pick", IDEA)).picks).toMatchObject([{ key }]);

    await box.ok("post", "draft", IDEA, "post.txt");
    expect(await box.codes("post", "audit", DRAFT)).toEqual([]);
    expect(await next()).toContain("Finish the draft");
    await box.ok("post", "receipt", DRAFT, "receipt.json");
    expect(await next()).toContain("Publish");

    const url = "https://www.linkedin.com/posts/mill_discount-activity-7300000000000000009-Ab3d";
    await box.ok("forecast", "setup", "--track", "linkedin", "--form", "short-text", "--metric", "impressions");
    const odds = ["--edges", "500,2000", "--odds", "20,50,30", "--reason", "It has a real figure"];
    const prediction = await box.ok("forecast", "predict", DRAFT_PATH, "--track", "linkedin", ...odds, "--yes");
    await box.ok("post", "publish", DRAFT, "--url", url);
    await box.ok("forecast", "publish", prediction.path, "--url", url);

    box.passDays(4);
    const link = "https://www.linkedin.com/feed/update/urn:li:activity:7300000000000000009";
    box.write({ "export.csv": `Post URL,Post publish date,Impressions\n${link},3/10/2026,"1,240"\n` });
    expect((await box.ok("post", "results", "export.csv")).results).toMatchObject([{ metrics: { impressions: 1240 } }]);
    await box.ok("metrics", "import", "export.csv", "--on", "2026-03-14", "--apply");
    const track = (await box.ok("calibration")).tracks.find(({ name }: { name: string }) => name.includes("linkedin"));
    expect(track).toMatchObject({ n: 1, brier: expect.closeTo(0.2 ** 2 + 0.5 ** 2 + 0.3 ** 2) });
    expect((await box.ok("post", "list")).items).toMatchObject([{ status: "published" }]);
    expect([await box.codes("check"), await box.codes("verify")]).toEqual([
      [],
      expect.not.arrayContaining(["seal-broken"]),
    ]);
  });
});
