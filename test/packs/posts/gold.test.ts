import { describe, expect, it } from "vitest";
import type { Sandbox } from "../../support/sandbox.ts";
import { IDEA, linkTo, OUTSIDE, withIdea } from "./support.ts";

const FOLDER = "core/references/linkedin-posts";
const INDEX = `${FOLDER}/INDEX.md`;
const gold = (box: Sandbox, ...words: string[]) => box.json("post", "gold", ...words);
const keysOf = (items: { key: string }[]) => items.map(({ key }) => key);
const rowsOf = (box: Sandbox) =>
  box
    .read(INDEX)
    .split("\n")
    .filter((line) => /^\| (approved|anti)/.test(line));

async function propose(box: Sandbox, posts: object[]) {
  box.write({ "posts.json": JSON.stringify(posts) });
  return keysOf((await box.ok("post", "gold", "propose", "posts.json", "--top", "30")).candidates);
}

describe("the gold-standard pack", () => {
  it("takes a candidate only once it is approved, with its measurements", async () => {
    const box = await withIdea();
    const [key = ""] = await propose(box, [
      { url: linkTo(1), text: OUTSIDE, notes: { title: "Wet | Tuesday", hook_mechanism: "A dated decision" } },
    ]);
    expect(box.exists(FOLDER)).toBe(false);
    expect(await gold(box, "approve", key)).toMatchObject({ approved: 1, cap: 20 });
    expect(box.read(`${FOLDER}/gold-standard-wet-tuesday.md`)).toContain("- first-line chars: 36\n");
    expect(rowsOf(box)[0]?.split(/(?<!\\)\|/)).toHaveLength(18);
    expect(rowsOf(box)[0]).toContain("A dated decision");
    expect((await gold(box, "list", "--status", "candidate")).examples).toEqual([]);
    expect(await box.codes("check")).toEqual([]);
  });

  it("updates a source that comes again, by another link or by its text alone", async () => {
    const box = await withIdea();
    await gold(
      box,
      "approve",
      ...(await propose(box, [{ url: linkTo(1), text: OUTSIDE, notes: { thesis: "Price sorts people" } }])),
    );
    expect(
      await propose(box, [
        { url: `${linkTo(1)}/?utm_source=share`, text: "Cut …more", notes: { hook_mechanism: "A scene" } },
      ]),
    ).toEqual([]);
    expect(await propose(box, [{ text: OUTSIDE.toUpperCase(), shares: 77 }])).toEqual([]);
    const [example, ...others] = (await gold(box, "list")).examples;
    expect([example.engagement.shares, others, rowsOf(box).length]).toEqual([77, [], 1]);
    for (const kept of [OUTSIDE, "- thesis: Price sorts people", "- hook mechanism: A scene"])
      expect(box.read(example.path)).toContain(kept);
  });

  it("keeps what a waiting candidate holds when it comes again", async () => {
    const box = await withIdea();
    const notes = { title: "Wet Tuesday", tags: ["pricing"], pacing: "Slow", risks: "Needs a real moment" };
    const first = { url: linkTo(1), author: "The Mill", own: true, text: OUTSIDE, likes: 10, shares: 2, notes };
    const [key] = await propose(box, [first]);
    const path = `content/gold-candidates/${key}.md`;
    const before = box.read(path);
    expect(await propose(box, [{ text: OUTSIDE }])).toEqual([key]);
    expect(await propose(box, [{ url: linkTo(1), text: "I raised my prices …more" }])).toEqual([key]);
    expect(box.read(path)).toBe(before);

    await propose(box, [{ text: OUTSIDE, shares: 5, notes: { summary: "A price rise", pacing: "Quick" } }]);
    const [card, ...others] = (await gold(box, "list")).examples;
    expect([card.type, card.engagement.total, others]).toEqual(["personal_best", 15, []]);
    for (const line of ["- summary: A price rise", "- pacing: Quick", "- risks: Needs a real moment"])
      expect(box.read(path)).toContain(`${line}\n`);
  });

  it("drops the warning about a preview once the whole text comes", async () => {
    const box = await withIdea();
    const [key] = await propose(box, [{ url: linkTo(1), text: "I raised …more", notes: { risks: "Smug." } }]);
    await propose(box, [{ url: linkTo(1), text: OUTSIDE }]);
    for (const kept of [OUTSIDE, "- risks: Smug.\n"])
      expect(box.read(`content/gold-candidates/${key}.md`)).toContain(kept);
  });

  it("stops at 20, except by replacement or as an anti-example", async () => {
    const box = await withIdea();
    const keys = await propose(
      box,
      Array.from({ length: 23 }, (_, at) => ({ url: linkTo(at), text: `Post ${at}` })),
    );
    const [first = "", spare = "", bad = "", last = ""] = [keys[0], ...keys.slice(20)];
    expect(await gold(box, "approve", ...keys)).toMatchObject({ exitCode: 1, error: { code: "gold-full" } });
    expect(box.exists(FOLDER)).toBe(false);
    await gold(box, "approve", ...keys.slice(0, 19));
    const racing = await Promise.all([gold(box, "approve", keys[19] ?? ""), gold(box, "approve", last)]);
    expect(racing.map(({ exitCode }) => exitCode).sort()).toEqual([0, 1]);
    expect(await gold(box, "approve", spare, "--replace", first)).toMatchObject({ approved: 20, removed: [first] });
    const { approved, paths } = await gold(box, "approve", bad, "--anti");
    expect([approved, rowsOf(box).length]).toEqual([20, 21]);
    expect(box.read(INDEX)).not.toContain(first);

    box.edit(paths[0], "status: anti-example", "status: approved");
    expect(await box.codes("check")).toEqual(["gold-over-cap"]);
    expect((await gold(box, "remove", bad, "--candidates")).removed).toHaveLength(2);
    expect(await box.codes("check")).toEqual([]);
  });

  it("reports a candidate approved by hand, and does not use it", async () => {
    const box = await withIdea();
    const [key] = await propose(box, [{ text: OUTSIDE }]);
    box.edit(`content/gold-candidates/${key}.md`, "status: candidate", "status: approved");
    expect(await box.codes("check")).toEqual(["gold-misplaced"]);
    expect((await gold(box, "pick", IDEA)).picks).toEqual([]);
  });

  it("mends an index that fell behind", async () => {
    const box = await withIdea();
    await gold(box, "approve", ...(await propose(box, [{ text: OUTSIDE }])));
    box.write({ [INDEX]: "# Gold standards\n" });
    expect(await box.codes("check")).toEqual(["gold-not-indexed"]);
    await gold(box, "index");
    expect(await box.codes("check")).toEqual([]);
  });

  it("keeps only the hook and a summary of a distilled example", async () => {
    const box = await withIdea();
    const text = `${OUTSIDE}\n\nA third paragraph.`;
    const [key = ""] = await propose(box, [{ text }]);
    expect((await gold(box, "approve", key, "--distilled")).error.code).toBe("no-summary");
    await propose(box, [{ text, notes: { summary: "A price rise sorts customers." } }]);
    const { paths } = await gold(box, "approve", key, "--distilled");
    expect(box.read(paths[0])).not.toContain("third paragraph");
    expect(await propose(box, [{ text }])).toEqual([]);
  });
});

describe("post gold pick", () => {
  it("gives at most three on the topic, the user's own first, and never a private one", async () => {
    const box = await withIdea();
    const others = [1, 2, 3].map((id) => ({ text: `Discount ${id} and repeat orders` }));
    await gold(box, "approve", ...(await propose(box, [...others, { text: "My marathon", own: true }])));
    const own = await propose(box, [{ text: "Our discount and repeat orders", own: true }]);
    await gold(box, "approve", ...own);
    const { picks } = await gold(box, "pick", IDEA);
    expect([picks.length, picks[0].key]).toEqual([3, own[0]]);
    expect(JSON.stringify(picks)).not.toContain("marathon");
    await gold(box, "approve", ...own, "--use", "keep-private");
    expect(keysOf((await gold(box, "pick", IDEA)).picks)).not.toContain(own[0]);
  });

  it("gives one when none is on the topic, and does not block when the pack is empty", async () => {
    const box = await withIdea();
    expect(await gold(box, "pick", IDEA)).toMatchObject({ exitCode: 0, picks: [] });
    await gold(box, "approve", ...(await propose(box, [{ text: "My marathon" }, { text: "My garden" }])));
    expect((await gold(box, "pick", IDEA)).picks).toHaveLength(1);
  });

  it("can stand in for research", async () => {
    const box = await withIdea();
    const keys = await propose(box, [{ text: OUTSIDE, shares: 12 }]);
    await gold(box, "approve", ...keys);
    expect((await box.ok("post", "research", IDEA, "--gold")).selected_hook_basis).toBe(keys[0]);
    await gold(box, "approve", ...keys, "--use", "keep-private");
    const { sources } = await box.json("post", "research", IDEA, "--gold");
    expect(sources).toEqual([]);
  });
});
