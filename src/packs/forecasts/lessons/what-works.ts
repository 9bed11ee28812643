import type { Traits } from "../../../stats/baseline/forecast.ts";
import { type Effect, findEffects } from "../../../stats/lessons/effects.ts";
import { usualAmongNeighbours } from "../../../stats/lessons/local-trend.ts";
import { readTitle } from "../../../stats/titles/terms.ts";
import type { KnownPost } from "./known-posts.ts";
import { findMismatches, type Mismatches } from "./mismatches.ts";

export interface Standout {
  /** Of its prediction. An imported post has none. */
  path?: string;
  title?: string;
  published?: string;
  /** What there is to know a post by, when it has no title. */
  traits?: Traits;
  value: number;
  /** The median of the posts before and after it. */
  usual: number;
  ratio: number;
}

/** What a track's results show. The keys are those of the JSON. */
export interface WhatWorks extends Mismatches {
  posts: number;
  best: Standout[];
  worst: Standout[];
  effects: Effect[];
  tested: number;
}

const LEAST_FOR_STANDOUTS = 5;
const MOST_STANDOUTS = 5;
/** A post nearer than this to the usual is an ordinary one. */
const LEAST_GAP = 1.25;

export function whatWorks(posts: readonly KnownPost[]): WhatWorks {
  const usuals = posts.length < LEAST_FOR_STANDOUTS ? [] : usualAmongNeighbours(posts.map(({ value }) => value));
  const ranked = posts
    .flatMap(({ path, title, on, value, traits }, at): Standout | [] => {
      const usual = usuals[at] ?? 0;
      if (usual <= 0 || value < 0) return [];
      return {
        path,
        title,
        published: on,
        traits: title ? undefined : traits,
        value,
        usual,
        ratio: Number((value / usual).toPrecision(3)),
      };
    })
    .sort((a, b) => b.ratio - a.ratio);
  const shown = Math.min(MOST_STANDOUTS, Math.ceil(posts.length / 8));
  return {
    posts: posts.length,
    best: ranked.slice(0, shown).filter(({ ratio }) => ratio >= LEAST_GAP),
    worst: ranked
      .toReversed()
      .slice(0, shown)
      .filter(({ ratio }) => ratio <= 1 / LEAST_GAP),
    ...findEffects(posts),
    ...findMismatches(posts),
  };
}

/** The effects of the words in this title. */
export function effectsOn(title: string, effects: readonly Effect[]): Effect[] {
  const { terms } = readTitle(title);
  return effects.filter(({ term }) => term !== undefined && terms.has(term));
}
