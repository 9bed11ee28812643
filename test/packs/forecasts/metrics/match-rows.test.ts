import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Naming } from "../../../../src/packs/forecasts/metrics/import/compare.ts";
import { matchRows } from "../../../../src/packs/forecasts/metrics/import/match-rows.ts";

const KNIVES = { title: "Knife care", published: "2026-05-04" };

/** For each post, `ROW by PROOF`, or its candidates as `ROW? HINT`. */
function verdicts(posts: Naming[], rows: Naming[], settled?: Map<Naming, Naming>): (string | string[])[] {
  const { matches, candidatesFor } = matchRows(posts, rows, settled);
  return posts.map((post) => {
    const match = matches.get(post);
    if (match) return `${rows.indexOf(match.row)} by ${match.by}`;
    return candidatesFor(post).map(({ row, why }) => `${rows.indexOf(row)}? ${why}`);
  });
}

describe("a match", () => {
  it.each<[Naming, Naming, string]>([
    [{ ...KNIVES, id: "kN1feCare_0" }, { id: "kN1feCare_0", title: "Retitled", published: "2026-06-01" }, "id"],
    [{ url: "https://youtu.be/kN1feCare_0?si=abc" }, { id: "kN1feCare_0" }, "id"],
    [{ url: "https://twitter.com/example/status/91" }, { url: "https://x.com/i/status/91" }, "id"],
    [{ url: "http://www.blog.example/knives/?utm_source=mail" }, { url: "blog.example/knives" }, "url"],
    [KNIVES, { title: "KNIFE CARE! ❄️", published: "2026-05-05" }, "title-and-date"],
    [{ ...KNIVES, title: "磨刀，入门" }, { ...KNIVES, title: "磨刀入门 #厨房\n第二行" }, "title-and-date"],
    [KNIVES, { title: "Knife care" }, "title"],
  ])("of %j with %j is by %s", (post, row, by) => {
    expect(verdicts([post], [{ title: "Stock", published: "2026-05-04" }, row])).toEqual([`1 by ${by}`]);
  });

  it("tells a series with one title apart by date", () => {
    const [first, second] = [KNIVES, { ...KNIVES, published: "2026-05-11" }];
    expect(verdicts([first, second], [{ ...second }, { ...first }])).toEqual([
      "1 by title-and-date",
      "0 by title-and-date",
    ]);
  });

  it("by id takes its row away from a post that only shares the title", () => {
    expect(verdicts([KNIVES, { id: "7" }], [{ ...KNIVES, id: "7" }])).toEqual([[], "0 by id"]);
  });
});

describe("no guess", () => {
  it.each<[Naming, Naming, string]>([
    [KNIVES, { ...KNIVES, published: "2026-05-20" }, "title-but-other-date"],
    [{ ...KNIVES, id: "1" }, { ...KNIVES, id: "2" }, "title-but-other-id"],
    [{ ...KNIVES, url: "blog.example/?p=1" }, { ...KNIVES, url: "blog.example/?p=2" }, "title-but-other-id"],
    [KNIVES, { ...KNIVES, title: "Knife care, part 2" }, "similar-title"],
    [{ ...KNIVES, title: "Knife care #1" }, { ...KNIVES, title: "Knife care #2" }, "similar-title"],
    [{ title: "Stock in 1.5 hours" }, { title: "Stock in 15 hours" }, "similar-title"],
    [KNIVES, { ...KNIVES, title: "You sharpen it wrong" }, "date"],
    [{ ...KNIVES, id: "1" }, { id: "2", published: "2026-05-04" }, "date"],
    [KNIVES, {}, "unnamed-row"],
  ])("between %j and %j: %s", (post, row, why) => {
    expect(verdicts([post], [row])).toEqual([[`0? ${why}`]]);
  });

  it.each<[Naming, Naming]>([
    [KNIVES, { title: "Stock", published: "2026-05-11" }],
    [{ id: "7400000000000000001" }, { id: "7400000000000000002" }],
    [{ title: "🔪" }, { title: "🥄", id: "2" }],
  ])("and no candidate between %j and %j", (post, row) => {
    expect(verdicts([post], [row])).toEqual([[]]);
  });

  it("when two rows or two posts have the same proof", () => {
    expect(verdicts([{ id: "7" }], [{ id: "7" }, { id: "7" }])).toEqual([["0? id", "1? id"]]);
    expect(verdicts([KNIVES, { ...KNIVES }], [KNIVES])).toEqual([["0? title-and-date"], ["0? title-and-date"]]);
  });

  it("but the likeliest candidate comes first, and the user's word settles it", () => {
    const rows = [
      { ...KNIVES, title: "Stock" },
      { ...KNIVES, title: "Knife care in ten minutes" },
    ] as const;
    expect(verdicts([KNIVES], [...rows])).toEqual([["1? similar-title", "0? date"]]);
    expect(verdicts([KNIVES], [...rows], new Map([[KNIVES, rows[0]]]))).toEqual(["0 by flag"]);
  });
});

it("gives a row to one post at most, whatever the order", () => {
  const naming = fc.record(
    {
      id: fc.constantFrom("1", "2", "3"),
      title: fc.constantFrom("Knife care", "Knife care 2", "Stock"),
      published: fc.constantFrom("2026-05-04", "2026-05-05", "2026-05-11"),
    },
    { requiredKeys: [] },
  );
  const property = fc.property(
    fc.array(naming, { maxLength: 5 }),
    fc.array(naming, { maxLength: 5 }),
    (posts, rows) => {
      const { matches } = matchRows(posts, rows);
      const reversed = matchRows([...posts].reverse(), [...rows].reverse()).matches;
      expect(new Set([...matches.values()].map(({ row }) => row)).size).toBe(matches.size);
      for (const post of posts) expect(reversed.get(post)?.row).toBe(matches.get(post)?.row);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});
