import { appendToSection } from "../../../base/markdown/sections.ts";
import { clip, formatTable, lines, plural } from "../../../base/text/words.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { formatAmount } from "../../../stats/format.ts";
import { median } from "../../../stats/summarise.ts";
import { readInheritedLessons } from "../legacy/read-lessons.ts";
import { openProject, openTrack, TRACK_FLAG } from "../open-project.ts";
import { languageFor } from "../predictions/headings.ts";
import { blocks, bullets, inline } from "../predictions/prose.ts";
import { commandOn } from "../project.ts";
import { describeWhatWorks } from "./describe.ts";
import { type KnownPost, knownPosts } from "./known-posts.ts";
import { type Lesson, lessonsOf } from "./observed.ts";
import { whatWorks } from "./what-works.ts";

const PATTERNS_PATH = "script_patterns.md";
const PATTERNS_OPENING = {
  en: "# Script patterns\n\nPredict with `--trait pattern=NAME`, and `onrecord forecast lessons` shows how each one does.\n",
  zh: "# 写稿套路\n\n预测时加上 `--trait pattern=NAME`，`onrecord forecast lessons` 就会列出每种套路的表现。\n",
};
const TRAITS_SHOWN = 15;

export const lessonsVerb = defineVerb({
  name: "forecast lessons",
  summary: "Show what has worked: the best and worst posts, the effects told from chance, and what retros observed",
  reach: "reads",
  options: TRACK_FLAG,
  examples: ["onrecord forecast lessons"],
  async run(input, context) {
    const { project, track } = await openTrack(context, input.track);
    const posts = knownPosts(project, track);
    const [lessons, traits, found] = [lessonsOf(project, track), traitsOf(posts), whatWorks(posts)];
    const described = lessons.map(({ tag, posts, stage, notes }) =>
      lines(
        `${tag}: ${plural(posts, "post")}${stage ? `, ${stage}` : ""}`,
        ...notes.slice(-5).map(({ text }) => `  ${clip(text, 200)}`),
      ),
    );
    const inherited =
      track.name === project.settings.legacyTrack ? readInheritedLessons(project.catalog.workspace.root) : [];
    const carried = inherited.map(({ tag, notes }) =>
      lines(
        `${tag}, by your notes in ${[...new Set(notes.map(({ path }) => path))].join(" and ")}:`,
        ...notes.map(({ text }) => `  ${clip(text, 200)}`),
      ),
    );
    // The notes do not say in any fixed form how many posts each rests on.
    const all = [...lessons, ...inherited.map((each): Lesson => ({ ...each, posts: 0 }))];
    const rows = traits.map((each) => [each.trait, `${each.posts}`, formatAmount(each.median)]);
    const medians = formatTable([["Trait", "Posts", `Median ${track.metric}`], ...rows.slice(0, TRAITS_SHOWN)]);
    const text = blocks(
      describeWhatWorks(found, track.metric),
      rows.length > 0 &&
        lines(
          "Plain medians, which allow for neither chance nor drift:",
          medians,
          rows.length > TRAITS_SHOWN && `And ${rows.length - TRAITS_SHOWN} more, in --json.`,
        ),
      described.length > 0 && "What your retros observed:",
      ...described,
      ...carried,
    );
    const none = `There is no result to learn from yet. Import past posts with ${commandOn(project, track.name, "history FILE")}.`;
    return { data: { track: track.name, metric: track.metric, ...found, lessons: all, traits }, text: text || none };
  },
});

function traitsOf(posts: readonly KnownPost[]): { trait: string; posts: number; median: number }[] {
  const values = new Map<string, number[]>();
  for (const { traits = {}, value } of posts) {
    for (const trait of Object.entries(traits).map((pair) => pair.join("="))) {
      if (!values.get(trait)?.push(value)) values.set(trait, [value]);
    }
  }
  return [...values]
    .map(([trait, all]) => ({ trait, posts: all.length, median: median(all) }))
    .sort((a, b) => b.median - a.median);
}

export const patternVerb = defineVerb({
  name: "forecast pattern",
  summary: `Note a way of writing in ${PATTERNS_PATH}, which guides drafts and is never shown to the scorer`,
  reach: "writes",
  args: { name: { about: "A short name. A second note under it is added to the first" } },
  options: {
    note: { about: "How it is done, and when it fits", value: "TEXT", required: true },
    from: { about: "The post or account in which it was seen", value: "TEXT" },
  },
  examples: [
    "onrecord forecast pattern flaw-first --note 'Show the damage before naming its cause' --from 'Knife care'",
  ],
  async run({ name, note, from }, context) {
    const { workspace, today } = await context.catalog();
    const opening = PATTERNS_OPENING[languageFor(await openProject(context), note)];
    const item = bullets([`${today}: ${note}${from ? ` (seen in ${from})` : ""}`]);
    await change(workspace, (tx) =>
      tx.write(PATTERNS_PATH, appendToSection(tx.read(PATTERNS_PATH) ?? opening, `## ${inline(name)}`, item)),
    );
    return { path: PATTERNS_PATH, data: { name }, text: `Noted "${name}" in ${PATTERNS_PATH}.` };
  },
});
