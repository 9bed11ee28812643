import { UsageError } from "../../../base/errors.ts";
import { replaceSection } from "../../../base/markdown/sections.ts";
import { METRICS_FLAGS } from "../../../pack-api/verbs/table-flags.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { setConfig } from "../../../records/config/set-config.ts";
import { formatAmount } from "../../../stats/format.ts";
import { median } from "../../../stats/summarise.ts";
import { viewsAcrossChange } from "../metrics/youtube/notices.ts";
import { openProject, TRACK_FLAG } from "../open-project.ts";
import { languageFor } from "../predictions/headings.ts";
import { blocks, inline, table } from "../predictions/prose.ts";
import { trackNamed } from "../project.ts";
import { POSTS_ARGUMENT, readPosts } from "./read-posts.ts";

const PATH = "benchmark.md";
const OPENING = {
  en: "# Benchmark accounts\n\nTheir audience is not yours, so these numbers never enter your baseline.\n",
  zh: "# 对标账号\n\n他们的受众与你的不同，所以这些数字不计入你的基线。\n",
};
const LEAST_POSTS = 3;
/** A post this far above or below its account's median stands out. */
const OUTLIER_RATIO = 1.5;

export const benchmarkVerb = defineVerb({
  name: "forecast benchmark",
  summary: "Import posts of an account that you want to learn from, each ranked against that account's median",
  reach: "writes",
  args: POSTS_ARGUMENT,
  options: {
    account: { about: "Its name. Importing it again replaces its table", value: "NAME", required: true },
    metric: { about: "What its posts are ranked by. By default, the track's metric", value: "NAME" },
    ...TRACK_FLAG,
    ...METRICS_FLAGS,
  },
  examples: ["onrecord forecast benchmark their-posts.csv --account 'Knife channel'"],
  async run({ source, account, track, metric: given, ...options }, context) {
    const project = await openProject(context);
    const metric = given ?? trackNamed(project, track).metric;
    const otherMetric = "compare them on another number with --metric NAME";
    const { posts, platform, findings, understood } = await readPosts(
      source,
      metric,
      { ...options, otherMetric },
      context,
    );
    findings.push(
      ...viewsAcrossChange(
        source,
        platform,
        metric,
        posts.map(({ published }) => published),
      ),
    );
    if (posts.length < LEAST_POSTS) {
      const message = `A benchmark needs ${LEAST_POSTS} posts, and ${source} has ${posts.length}.`;
      throw new UsageError("too-few-posts", message, "Give five to ten, with hits and flops among them.");
    }
    const middle = median(posts.map(({ value }) => value));
    const ranked = posts
      .map(({ title, id, value }) => {
        const level = value > middle * OUTLIER_RATIO ? "high" : value < middle / OUTLIER_RATIO ? "low" : "middle";
        return { title: title ?? id ?? "Untitled", value, level };
      })
      .sort((a, b) => b.value - a.value);
    const content = blocks(
      `Read on ${project.catalog.today}. The median is ${formatAmount(middle)} ${metric}.`,
      table(
        ["Post", metric, "Level"],
        ranked.map(({ title, value, level }) => [title, formatAmount(value), level]),
      ),
    );
    await change(project.catalog.workspace, (tx) => {
      const opening = OPENING[languageFor(project, ranked.map(({ title }) => title).join("\n"))];
      tx.write(PATH, replaceSection(tx.read(PATH) ?? opening, `## ${inline(account)}`, content));
      if (project.settings.benchmark === "pending") setConfig(tx, ["forecasts", "benchmark"], "imported");
    });
    return {
      path: PATH,
      data: { understood, account, metric, median: middle, posts: ranked },
      text: blocks(understood ?? "", content, `Saved in ${PATH}.`),
      findings,
    };
  },
});
