import { clip, plural } from "../../../base/text/words.ts";
import type { Mismatch } from "../../../packs/forecasts/lessons/mismatches.ts";
import type { Standout } from "../../../packs/forecasts/lessons/what-works.ts";
import { formatAmount, formatPercent } from "../../../stats/format.ts";
import { LEAST_FOR_EFFECTS } from "../../../stats/lessons/effects.ts";
import { date } from "../format-day.ts";
import { type Content, type Html, html } from "../html.ts";
import type { Pen } from "../pen.ts";
import type { Channel, Report } from "../report.ts";
import { against, shortRatio, spaced, trackName } from "../wording.ts";
import { effectRanges, postsWith } from "./effects.ts";
import { type Answer, fold, list, type Section } from "./parts.ts";

export function worksAnswer(channel: Channel, pen: Pen): Answer {
  const { effects, best } = channel;
  const metric = pen.plain(spaced(channel.metric));
  const effect = effects.find(({ ratio }) => ratio > 1) ?? effects[0];
  if (effect) {
    const verdict = `Posts ${pen.plain(postsWith(effect))} do ${effect.ratio > 1 ? "better" : "worse"}.`;
    return {
      tone: effect.ratio > 1 ? "good" : "wary",
      verdict,
      detail: `They have come in ${effect.ratio >= 2 ? "at " : ""}about ${against(effect.ratio, `the ${metric} of your other posts`)}.`,
    };
  }
  const [top] = best;
  const detail = top?.title
    ? html`Your best post, ${nameOf(top, pen)}, came in ${top.ratio >= 2 && "at "}${against(top.ratio, `your usual ${metric}`)}.`
    : whyNoEffect(channel);
  return {
    tone: "plain",
    verdict: channel.posts < LEAST_FOR_EFFECTS && !top ? "Too early to say." : "No pattern stands out yet.",
    detail,
  };
}

export function worksSection({ channels }: Report, pen: Pen): Section | undefined {
  const shown = channels.filter(({ best, worst, effects }) => best.length + worst.length + effects.length > 0);
  if (shown.length === 0) return undefined;
  return {
    id: "works",
    title: "What works",
    lead: "Each post is compared with those from around the same time, so a growing audience does not flatter the newer ones.",
    body: html`<div class="stack">${shown.map((channel) => channelCard(channel, pen))}</div>`,
  };
}

function channelCard(channel: Channel, pen: Pen): Html {
  const { name, posts, effects, best, worst } = channel;
  const metric = pen.plain(spaced(channel.metric));
  const row = (post: Standout): Html =>
    html`<li><div class="line tight"><p>${nameOf(post, pen)}</p><b class="ratio ${post.ratio > 1 ? "good" : "bad"}">${shortRatio(post.ratio)}</b></div>
      <small>${formatAmount(post.value)} ${metric}, against a usual ${formatAmount(post.usual)}${post.published && html` · ${date(post.published)}`}</small></li>`;
  const standouts = (title: string, some: readonly Standout[]): Content =>
    some.length > 0 && html`<div><h4>${title}</h4>${list(some, row)}</div>`;
  const patterns = effects.length > 0 ? effectRanges(effects, pen) : html`<p class="muted">${whyNoEffect(channel)}</p>`;
  return html`<div class="card stack">
    <div class="heading"><h3>${pen.text(trackName(name))}</h3><small>${formatAmount(posts)} posts</small></div>
    <div><h4>Which posts get more or fewer ${metric}</h4>${patterns}</div>
    <div class="pair">${standouts("Best posts", best)}${standouts("Worst posts", worst)}</div>
    <div class="folds">${mismatches(channel, pen)}</div>
  </div>`;
}

function whyNoEffect({ posts, tested }: Channel): string {
  if (posts < LEAST_FOR_EFFECTS)
    return `It takes ${LEAST_FOR_EFFECTS} results to tell a pattern from luck, and you have ${posts}.`;
  if (tested === 0) return "Too few of these posts share a title word, a length or a weekday to look for a pattern.";
  return "No title word, length, weekday or kind of post stands out from luck. A small effect would not show yet.";
}

function nameOf({ path, title, traits = {} }: Pick<Standout, "path" | "title" | "traits">, pen: Pen): Html {
  if (path) return pen.link(path, title);
  const kind = Object.entries(traits).map(([trait, value]) => `${spaced(trait)}: ${value}`);
  return html`<bdi class="name">${clip(pen.plain(title ?? (kind.join(", ") || "A post with no title")), 140)}</bdi>`;
}

function mismatches({ clicked_not_watched, watched_not_clicked, retention_unit }: Channel, pen: Pen): Content {
  const clicks = (rate: number): string => `${(100 * rate).toFixed(1)}%`;
  const watched = (value: number): string =>
    retention_unit === "share" ? formatPercent(value) : `${Math.round(value)} seconds`;
  const row = (post: Mismatch): Html =>
    html`<li><p>${nameOf(post, pen)}</p><small>${clicks(post.ctr)} clicked, against a usual ${clicks(post.usual_ctr)}.
      ${watched(post.retention)} watched, against a usual ${watched(post.usual_retention)}.</small></li>`;
  const group = (posts: readonly Mismatch[], what: string, advice: string): Content =>
    posts.length > 0 &&
    fold(
      `${plural(posts.length, "post")} that people ${what}`,
      html`<p class="muted">${advice}</p>${list(posts, row)}`,
    );
  return [
    group(clicked_not_watched, "clicked, then left", "The title or cover may promise more than the post gives."),
    group(watched_not_clicked, "watched, but seldom clicked", "A new title or cover may help."),
  ];
}
