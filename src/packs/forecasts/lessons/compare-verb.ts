import { UsageError } from "../../../base/errors.ts";
import { formatTable, lines, oneLine, plural } from "../../../base/text/words.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { compareTitles } from "../../../stats/baseline/compare.ts";
import { formatAmount, formatPercent, formatRounded } from "../../../stats/format.ts";
import { findEffects } from "../../../stats/lessons/effects.ts";
import { round } from "../../../stats/summarise.ts";
import { likenessTo, titleCoder } from "../../../stats/titles/likeness.ts";
import { TRAIT_FLAG, traitsFlag } from "../flags.ts";
import { openTrack, TRACK_FLAG } from "../open-project.ts";
import { blocks } from "../predictions/prose.ts";
import { commandOn } from "../project.ts";
import { likeForLike } from "../tracks/like-for-like.ts";
import { describeEffect, formatClickRate, formatTitle } from "./describe.ts";
import { type KnownPost, knownPosts } from "./known-posts.ts";
import { effectsOn } from "./what-works.ts";

const NEAREST = 3;
/** Less alike than this, two titles share only a common word. */
const LEAST_LIKENESS = 0.12;
const MOST_TITLES = 20;
/** With fewer titled results, a lead is luck. */
const LEAST_TITLED = 10;

interface Neighbour {
  title?: string;
  published?: string;
  value: number;
  ctr?: number;
  likeness: number;
}

export const compareVerb = defineVerb({
  name: "forecast compare",
  summary: "Compare titles for one post: each one's range, its chance of doing best, and the nearest past titles",
  reach: "reads",
  args: { titles: { about: "Each in its own quotes", many: true } },
  options: { ...TRAIT_FLAG, ...TRACK_FLAG },
  examples: ["onrecord forecast compare 'Why your knives rust' 'Knife care in five minutes'"],
  async run(input, context) {
    const titles = input.titles.map(oneLine);
    if (titles.length > MOST_TITLES || titles.some((title) => title.trim() === "")) {
      const fix = `Give up to ${MOST_TITLES} titles, each in its own quotes.`;
      throw new UsageError(
        "usage",
        titles.length > MOST_TITLES ? `There are ${titles.length} titles.` : "A title is empty.",
        fix,
      );
    }
    const { project, track } = await openTrack(context, input.track);
    const { metric, typical } = track;
    const posts = knownPosts(project, track);
    const { results, ages } = likeForLike(posts, track);
    const history = posts.length === 0 && typical !== undefined ? [{ value: typical }] : results;
    const importThem = `Import your past posts with their titles: ${commandOn(project, track.name, "history FILE")}.`;
    if (history.length === 0)
      throw new UsageError("no-baseline", "This track has no result to compare titles by.", importThem);

    const compared = compareTitles(history, titles, traitsFlag(input.trait));
    const [{ effects }, nearestTo] = [findEffects(posts), neighboursIn(posts)];
    const options = compared.options.map(({ chanceBest, ...range }, at) => {
      const title = titles[at] ?? "";
      return {
        title,
        ...range,
        chance_best: chanceBest,
        nearest: nearestTo(title),
        effects: effectsOn(title, effects),
      };
    });
    const titled = posts.filter(({ title }) => title).length;
    const leaders = titled < LEAST_TITLED ? [...titles.keys()] : compared.leaders;
    const verdict = titles.length > 1 ? verdictOn(leaders, titles.length) : undefined;
    const described = options.map(({ title, p10, p50, p90, chance_best, nearest, effects: own }, at) =>
      lines(
        `${at + 1}. ${title}`,
        `   About ${formatRounded(p50)} ${metric}, and 80% from ${formatRounded(p10)} to ${formatRounded(p90)}.${verdict ? ` Chance of doing best: ${formatPercent(chance_best)}.` : ""}`,
        ...own.map((effect) => `   So far, ${describeEffect(effect)}.`),
        nearest.length > 0
          ? `   Nearest past titles:\n${formatTable(nearest.map(rowOf))}`
          : "   No past title is like it.",
      ),
    );
    const basis =
      titled < LEAST_TITLED
        ? `With ${plural(titled, "titled result")}, titles cannot be told apart. ${importThem}`
        : `From ${plural(posts.length, "result")}. Past titles stand for their subjects too, so a new wording of one video may change less than this.`;
    return {
      data: { track: track.name, metric, n: posts.length, options, too_close: leaders.length > 1, verdict },
      text: blocks(
        ...described,
        lines(verdict, basis, ages.basis === "lifetime" && "The ranges are of lifetime totals."),
      ),
    };
  },
});

function verdictOn(leaders: readonly number[], count: number): string {
  const numbers = leaders.toSorted((a, b) => a - b).map((at) => `${at + 1}`);
  if (leaders.length === 1) return `Title ${numbers[0]} is the likeliest to do best.`;
  if (leaders.length === count) return "They are too close to call. Choose the one that is truest to the post.";
  return `Titles ${new Intl.ListFormat("en-GB").format(numbers)} lead, and are too close to call.`;
}

function neighboursIn(posts: readonly KnownPost[]): (title: string) => Neighbour[] {
  const termsOf = titleCoder();
  const past = posts.map(({ title }) => termsOf(title));
  return (wanted) => {
    const likeness = likenessTo(termsOf(wanted), past);
    return posts
      .map(({ title, on, value, metrics }, at) => ({
        title,
        published: on,
        value,
        ctr: metrics.ctr,
        likeness: round(likeness[at] ?? 0, 2),
      }))
      .filter((each) => each.likeness >= LEAST_LIKENESS)
      .reverse()
      .sort((a, b) => b.likeness - a.likeness)
      .slice(0, NEAREST);
  };
}

function rowOf({ title, published = "", value, ctr }: Neighbour): string[] {
  return [
    `     ${formatAmount(value)}`,
    ctr === undefined ? "" : `click rate ${formatClickRate(ctr)}`,
    published,
    formatTitle(title),
  ];
}
