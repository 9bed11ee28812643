import { describe, expect, it } from "vitest";
import { readPastedPosts } from "../../../src/packs/posts/sources/read-pasted.ts";
import { codesOf, IDEA, linkTo, OUTSIDE, research, withIdea } from "./support.ts";

const post = (id: number, fields = {}) => ({
  url: linkTo(id),
  text: `A discount story.\n\nNumber ${id}, on repeat orders.`,
  ...fields,
});
const order = ({ sources }: { sources: { url: string }[] }) => sources.map(({ url }) => Number(url.slice(-2)));

describe("the ranking", () => {
  it("puts reposts above comments, and both above any number of reactions", async () => {
    const posts = [
      post(1, { likes: 90_000, comments: 0, shares: 0 }),
      post(2, { likes: 300, comments: 60, shares: 0 }),
      post(3, { likes: 300, comments: 0, shares: 60 }),
    ];
    expect(order(await research(await withIdea(), posts))).toEqual([3, 2, 1]);
  });

  it("adds up the weighted signals", async () => {
    const notes = { topic_fit: 0.8, comment_quality: 0.4, off_voice: 0.5 };
    const { sources } = await research(await withIdea(), [post(1, { likes: 1000, comments: 40, shares: 50, notes })]);
    expect(sources[0].score).toBeCloseTo(2.5 * 0.8 + 1.5 * 1 + 3 * 0.75 + 1.5 * 0.4 - 2 * 0.5);
  });

  it("prefers an author who keeps winning to one who won once", async () => {
    const by = (id: number, author: string) => post(id, { author, likes: 200, shares: 20 });
    const ranked = await research(await withIdea(), [by(1, "once"), by(2, "often"), by(3, "Often")]);
    expect(order(ranked)).toEqual([2, 3, 1]);
    expect(ranked.sources[0].creator_other_winners).toBe(1);
  });

  it("penalises a giveaway, and refuses it as the basis, unless one was asked for", async () => {
    const box = await withIdea();
    const giveaway = post(1, {
      text: "My discount playbook.\n\nComment “GUIDE” for repeat orders.",
      comments: 900,
      shares: 80,
    });
    const posts = [giveaway, post(2, { comments: 9, shares: 4 })];
    const ranked = await research(box, posts);
    expect(order(ranked)).toEqual([2, 1]);
    expect(ranked.sources[1].signals).toMatchObject({ lead_magnet_penalty: 1, comment_quality: 0 });
    expect((await research(box, posts, "--select", ranked.sources[1].key)).error.code).toBe("bait-basis");
    expect(order(await research(box, posts, "--lead-magnet"))).toEqual([1, 2]);
  });

  it("records what is missing as missing, and zero as zero", async () => {
    const { sources } = await research(await withIdea(), [
      post(1, { shares: 0, likes: 5 }),
      post(2, { text: "The discount ended and …see more" }),
    ]);
    const [zero, unknown] = sources;
    expect([zero.engagement.shares, zero.signals.repost_share_strength]).toEqual([0, 0]);
    expect([unknown.engagement.total, unknown.signals.repost_share_strength]).toEqual([null, null]);
    expect(unknown.missing).toEqual(expect.arrayContaining(["repost_data_unavailable", "full_text_unavailable"]));
    expect(zero.missing).not.toContain("repost_data_unavailable");
  });
});

describe("the outcome", () => {
  it("is blocked when every post is too old or off topic", async () => {
    const box = await withIdea();
    const posts = [post(1, { published: "2025-09-01" }), post(2, { text: "My marathon." })];
    const blocked = await research(box, posts);
    expect(blocked).toMatchObject({
      exitCode: 1,
      status: "blocked",
      reasons: ["zero_useful_hook_results"],
      left_out: { too_old: 1 },
    });
    expect((await research(box, posts, "--max-age", "365")).status).toBe("complete");
    expect(await box.codes("check")).toEqual([]);
  });

  it("is blocked when the chosen hook needs a body that is not there", async () => {
    const cut = post(1, { full_text: false, notes: { needs_body: true } });
    expect((await research(await withIdea(), [cut])).reasons).toEqual(["full_text_unavailable"]);
  });

  it("needs a retry when a tool failed", async () => {
    const failed = await (await withIdea()).json("post", "research", IDEA, "--failed", "rate limited");
    expect(failed).toMatchObject({ exitCode: 1, status: "retry-needed", reasons: ["rate limited"] });
  });

  it("is not saved by a dry run, whose keys then carry notes", async () => {
    const box = await withIdea();
    const { sources } = await research(box, [post(1)], "--dry-run");
    expect(box.exists("content/linkedin/research")).toBe(false);
    box.write({ "notes.json": JSON.stringify([{ key: sources[0].key, notes: { hook_mechanism: "A confession" } }]) });
    const saved = await box.ok("post", "research", IDEA, "notes.json", "posts.json");
    expect(box.read(saved.path)).toContain("hook_mechanism: A confession");
    expect((await box.json("post", "research", IDEA, "notes.json")).error.code).toBe("unknown-key");
  });
});

describe("sources", () => {
  it("reads labels around pasted posts, and leaves the posts' own lines alone", () => {
    const pasted = `${linkTo(1)}\nAuthor: The Mill\n\nTime: the one thing we lack.\n\n3 comments\nwere enough.\n\n1.2K reactions · 1 comment · 12 reposts\n---\n100 customers\n`;
    expect(readPastedPosts(pasted)).toEqual([
      {
        url: linkTo(1),
        author: "The Mill",
        text: "Time: the one thing we lack.\n\n3 comments\nwere enough.",
        likes: "1.2K",
        comments: "1",
        shares: "12",
      },
      { text: "100 customers" },
    ]);
  });

  it.each([
    ["date: 17 Feb 2026", { published: "2026-02-17" }],
    ["Posted: February 17, 2026", { published: "2026-02-17" }],
    ["date: 17/02/2026", { published: "2026-02-17" }],
    ["date: 2026-02-17", { published: "2026-02-17" }],
    ["date: 2w", {}],
    ["date: 3 days ago", {}],
    ["date: Feb 17", {}],
    ["reposts: unknown", {}],
  ])("keeps the label %s out of the hook", (label, read) => {
    expect(readPastedPosts(`${label}\nauthor: The Mill\n${OUTSIDE}`)).toEqual([
      { ...read, author: "The Mill", text: OUTSIDE },
    ]);
  });

  it.each(["Time: 2h", "Date: night 2", "Comments: welcome"])("leaves the opening %s in the post", (line) => {
    expect(readPastedPosts(`${line}\nMore.`)).toEqual([{ text: `${line}\nMore.` }]);
  });

  it("says that a selected post is too old, and how old", async () => {
    const box = await withIdea();
    const posts = [post(1, { published: "2025-03-10" }), post(2)];
    const { sources } = await research(box, posts.slice(0, 1), "--max-age", "365", "--dry-run");
    expect((await research(box, posts, "--select", sources[0].key)).error).toMatchObject({
      code: "unknown-key",
      fix: "Add --max-age 365, or select another post.",
    });
  });

  it("says that the pack is empty when there was nothing else to rank", async () => {
    const { findings } = await (await withIdea()).json("post", "research", IDEA, "--gold");
    expect(findings).toMatchObject([{ code: "research-blocked", fix: expect.stringContaining("The pack has no") }]);
  });

  it("reads a tool's nested JSON, and names what it did not read", async () => {
    const row = {
      postUrl: linkTo(1),
      content: OUTSIDE,
      author: { name: "The Mill" },
      engagement: { likes: "1,204", shares: 7 },
      lang: "en",
    };
    const box = await withIdea({ "tool.json": JSON.stringify({ results: [row] }) });
    const result = await box.ok("post", "research", IDEA, "tool.json");
    expect(result.sources[0]).toMatchObject({
      author: "The Mill",
      engagement: { likes: 1204, comments: null, shares: 7 },
    });
    expect(codesOf(result)).toEqual(["unread-field"]);
  });

  it("joins an export that has no texts with pasted ones, by any form of the link", async () => {
    const box = await withIdea({
      "export.csv": `Post URL;Post publish date;Engagements\r\n${linkTo(1)};3/2/2026;88\r\n${linkTo(2)};3/4/2026;12\r\n`,
      "texts.txt": `url: https://linkedin.com/posts/mill_prices-activity-7300000000000000001-Ab3d?utm_source=share\n${OUTSIDE}`,
    });
    const result = await box.ok("post", "research", IDEA, "export.csv", "texts.txt");
    expect(result.sources).toMatchObject([{ published: "2026-03-02", engagement: { total: 88, shares: null } }]);
    expect(codesOf(result)).toContain("no-text");
  });

  it.each([
    ["posts.json", "[{", "invalid-json"],
    ["posts.json", '[{"text": "A discount", "likes": -4}]', "invalid-input"],
    ["posts.json", '[{"text": "A discount", "likes": "many"}]', "bad-number"],
    ["posts.json", '[{"text": "A discount", "notes": {"topic_fit": 7}}]', "invalid-input"],
    ["posts.json", "[null]", "invalid-input"],
    ["posts.csv", "Day,Likes\n2026-03-01,4\n", "no-posts"],
  ])("refuses %s holding %s", async (file, text, code) => {
    const box = await withIdea({ [file]: text });
    expect(await box.json("post", "research", IDEA, file)).toMatchObject({ exitCode: 2, error: { code } });
  });
});
