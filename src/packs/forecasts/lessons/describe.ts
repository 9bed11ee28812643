import { clip, formatTable, lines, plural } from "../../../base/text/words.ts";
import { formatAmount, formatPercent, twoDigits } from "../../../stats/format.ts";
import { type Effect, LEAST_FOR_EFFECTS, MOST_FOR_EFFECTS } from "../../../stats/lessons/effects.ts";
import { blocks } from "../predictions/prose.ts";
import type { Mismatch } from "./mismatches.ts";
import type { Standout, WhatWorks } from "./what-works.ts";

export const formatRatio = (ratio: number): string => `${twoDigits(ratio)}×`;
export const formatClickRate = (rate: number): string => `${(100 * rate).toFixed(1)}%`;
export const formatTitle = (title = "(no title)"): string => clip(title, 70);

function nameOf({ trait, value, term }: Effect): string {
  if (term === undefined) return `${trait}: ${value}`;
  return `${/^[#?]$/.test(term) ? value : `"${clip(value, 60)}"`} in the title`;
}

function figuresOf({ ratio, interval, n }: Effect): [string, string, string] {
  return [formatRatio(ratio), interval.map(formatRatio).join(" to "), plural(n, "post")];
}

export function describeEffect(effect: Effect): string {
  const [ratio, interval, posts] = figuresOf(effect);
  return `${nameOf(effect)} has gone with ${ratio} the usual (${interval}, ${posts})`;
}

export function describeWhatWorks(found: WhatWorks, metric: string): string {
  if (found.posts === 0) return "";
  const standouts = (heading: string, posts: readonly Standout[]): string => {
    const rows = posts.map(({ ratio, value, usual, published = "", title, traits = {} }) => {
      const kind = Object.entries(traits).map((pair) => pair.join("="));
      return [
        `  ${formatRatio(ratio)}`,
        `${formatAmount(value)} against ${formatAmount(usual)}`,
        published,
        formatTitle(title ?? (kind.join(", ") || undefined)),
      ];
    });
    return listed(`${heading}, against the usual ${metric} at their time:`, rows);
  };
  const watched = (value: number): string =>
    found.retention_unit === "share" ? formatPercent(value) : `${Math.round(value)} s`;
  const mismatch = ({ ctr, usual_ctr, retention, usual_retention, title }: Mismatch): string[] => [
    `  click rate ${formatClickRate(ctr)} (usual ${formatClickRate(usual_ctr)})`,
    `retention ${watched(retention)} (usual ${watched(usual_retention)})`,
    formatTitle(title),
  ];
  return blocks(
    standouts("Best posts", found.best),
    standouts("Worst posts", found.worst),
    listed(
      "Clicked, then left. The title or cover may promise more than the post gives:",
      found.clicked_not_watched.map(mismatch),
    ),
    listed("Watched, but seldom clicked. A new title or cover may help:", found.watched_not_clicked.map(mismatch)),
    describeEffects(found, metric),
  );
}

function describeEffects({ effects, tested, posts }: WhatWorks, metric: string): string {
  if (posts < LEAST_FOR_EFFECTS) {
    return `Nothing stands out yet: telling an effect from chance takes ${LEAST_FOR_EFFECTS} results or more, and this track has ${posts}.`;
  }
  if (tested === 0)
    return "Nothing stands out: no title word, length, weekday or trait could be tested on these posts.";
  const among = posts > MOST_FOR_EFFECTS ? `the latest ${plural(MOST_FOR_EFFECTS, "post")}` : plural(posts, "post");
  const tried = `Title words, lengths, weekdays and traits tried: ${tested}, on ${among}.`;
  if (effects.length === 0) return `Nothing stands out from chance, though a small effect would not show. ${tried}`;
  const rows = effects.map((effect) => [`  ${nameOf(effect)}`, ...figuresOf(effect)]);
  return lines(
    listed(`What goes with more or fewer ${metric}, against other posts of their time, with 95% intervals:`, rows),
    `${tried} The rest could be chance.`,
    "These are associations, not causes: the same words on another subject may do nothing.",
  );
}

function listed(heading: string, rows: readonly string[][]): string {
  return rows.length > 0 ? lines(heading, formatTable(rows)) : "";
}
