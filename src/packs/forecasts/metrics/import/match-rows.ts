import { type Hint, hintAt, type Identity, identify, type Naming, PROOFS, type Proof } from "./compare.ts";

export interface Match<Row> {
  row: Row;
  by: Proof | "flag";
}

export interface Candidate<Row> {
  row: Row;
  why: Hint;
}

export interface Matching<Post, Row> {
  matches: Map<Post, Match<Row>>;
  /** The rows that are left and might be this post, likeliest first. */
  candidatesFor(post: Post): Candidate<Row>[];
}

/**
 * Pairs posts with rows. A pair needs a proof that neither of the two shares with a third; anything less makes only
 * a candidate. `settled` holds the pairs that the user has named.
 */
export function matchRows<Post extends Naming, Row extends Naming>(
  posts: readonly Post[],
  rows: readonly Row[],
  settled: ReadonlyMap<Post, Row> = new Map(),
): Matching<Post, Row> {
  const matches = new Map([...settled].map(([post, row]): [Post, Match<Row>] => [post, { row, by: "flag" }]));
  const taken = new Set(settled.values());
  const identified = <Item extends Naming>(item: Item): { item: Item; identity: Identity } => ({
    item,
    identity: identify(item),
  });
  const allRows = rows.map(identified);
  let openPosts = posts.filter((post) => !settled.has(post)).map(identified);
  let openRows = allRows.filter(({ item }) => !taken.has(item));
  for (const [by, holds] of PROOFS) {
    const found = openPosts.map((post) => openRows.filter((row) => holds(post.identity, row.identity)));
    const claims = new Map<Row, number>();
    for (const { item } of found.flat()) claims.set(item, (claims.get(item) ?? 0) + 1);
    for (const [at, { item: post }] of openPosts.entries()) {
      const [only, ...others] = found[at] ?? [];
      if (!only || others.length > 0 || claims.get(only.item) !== 1) continue;
      matches.set(post, { row: only.item, by });
      taken.add(only.item);
    }
    // What a strong proof left in dispute, a weaker one must not decide.
    openPosts = openPosts.filter((_, at) => found[at]?.length === 0);
    openRows = openRows.filter(({ item }) => !claims.has(item));
  }
  const left = allRows.filter(({ item }) => !taken.has(item));
  const candidatesFor = (post: Post): Candidate<Row>[] => {
    const identity = identify(post);
    const hinted = left.flatMap((row) => {
      const hint = hintAt(identity, row.identity);
      return hint ? { row: row.item, ...hint } : [];
    });
    return hinted.sort((a, b) => b.weight - a.weight).map(({ row, why }) => ({ row, why }));
  };
  return { matches, candidatesFor };
}
