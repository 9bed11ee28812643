import { describe, expect, it } from "vitest";
import { workspaceWith } from "../../support/sandbox.ts";
import { codesOf, DRAFT, DRAFT_PATH, linkTo, POST, receipt, withDraft } from "./support.ts";

const PATH = "content/linkedin/published/2026/post_7300000000000000009.md";

async function withPublished(url = linkTo(9)) {
  const box = await workspaceWith({ "old.txt": "An old post." });
  return { box, published: await box.ok("post", "publish", "--unaudited", "old.txt", "--url", url) };
}

describe("post publish", () => {
  it("seals a record of its own, and leaves the draft as it was", async () => {
    const box = await withDraft();
    expect(await box.json("post", "publish", DRAFT, "--url", linkTo(9))).toMatchObject({
      exitCode: 1,
      error: { code: "not-ready" },
    });
    const { receipt: issued } = await receipt(box);
    const draft = box.read(DRAFT_PATH);
    expect((await box.json("post", "publish", DRAFT, "--url", "https://x.com/mill/status/19")).error.code).toBe(
      "wrong-platform",
    );
    const { id } = await box.ok("post", "publish", DRAFT, "--url", linkTo(9));
    const { fields, body } = await box.ok("post", "show", id);
    expect(fields).toMatchObject({
      platform_id: "7300000000000000009",
      source_draft_id: DRAFT,
      draft_hash: issued.draft_hash,
    });
    expect([body.includes(POST), box.read(DRAFT_PATH)]).toEqual([true, draft]);
    expect((await box.json("post", "publish", DRAFT, "--url", linkTo(8))).error.code).toBe("already-published");
    box.edit(PATH, "41%", "51%");
    expect(await box.codes("check")).toEqual(["seal-broken"]);
  });

  it.each([
    [["--url", "https://example.com/linkedin.com/"], "bad-url"],
    [["--url", linkTo(8), "--date", "2026-03-11"], "future-date"],
    [["--url", `${linkTo(9)}?utm_source=share`], "already-published"],
  ])("refuses %j", async (words, code) => {
    const { box } = await withPublished();
    expect((await box.json("post", "publish", "--unaudited", "old.txt", ...words)).error.code).toBe(code);
  });
});

describe("post results", () => {
  const exported = (impressions: number) =>
    `Post URL,Post publish date,Impressions\n${linkTo(1)},3/9/2026,5\n${linkTo(9)},3/10/2026,${impressions}\n`;

  it("appends each new reading once", async () => {
    const { box } = await withPublished();
    for (const impressions of [900, 900, 1400]) {
      box.passDays(1);
      box.write({ "export.csv": exported(impressions) });
      await box.ok("post", "results", "export.csv");
    }
    expect(box.read(PATH)).toMatch(/## Results\n\n- 2026-03-11: impressions 900\n- 2026-03-13: impressions 1400\n$/);
    expect(await box.codes("check")).toEqual([]);
  });

  it("matches a short link only after it is amended", async () => {
    const { box, published } = await withPublished("https://lnkd.in/abc123");
    box.write({ "export.csv": exported(900) });
    expect(codesOf(published)).toEqual(["no-post-id"]);
    expect((await box.ok("post", "results", "export.csv")).not_found).toEqual([published.id]);
    await box.ok("amend", published.path, "--set", `url=${linkTo(9)}`, "--note", "The full link");
    expect((await box.ok("post", "results", "export.csv")).results).toMatchObject([{ metrics: { impressions: 900 } }]);
    expect(await box.codes("check")).toEqual([]);
  });

  it("takes pasted numbers for a named post, and refuses a row that is another post's", async () => {
    const { box, published } = await withPublished();
    const paste = (stdin: string) => box.runWith({ stdin }, "post", "results", "-", "--post", published.id);
    await paste(`Post URL,Impressions\n${linkTo(1)},5\n`);
    await paste("impressions: 1.2K\nreactions: 31");
    expect(box.read(PATH)).toMatch(/## Results\n\n- 2026-03-10: impressions 1200, likes 31\n$/);
  });
});
