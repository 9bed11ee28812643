import { daysBetween, localDateTime } from "../../../base/dates.ts";
import { UsageError } from "../../../base/errors.ts";
import { stemOf } from "../../../base/files/paths.ts";
import { fenced } from "../../../base/markdown/quote.ts";
import { formatTable, lines, plural } from "../../../base/text/words.ts";
import { TABLE_FLAGS } from "../../../pack-api/verbs/table-flags.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { goldAsSources } from "../gold/read-gold.ts";
import { topicOf } from "../ideas/idea.ts";
import { IDEA, RESEARCH } from "../kinds.ts";
import { libraryRecord, openLibrary } from "../library/library.ts";
import { platformOf, previewOf } from "../library/naming.ts";
import { keywordsOf } from "../library/terms.ts";
import { createWithFreeId, datedId } from "../library/write.ts";
import { readSources, SOURCE_FILES } from "../sources/read-sources.ts";
import { engagementOf, type SourcePost } from "../sources/source-post.ts";
import { conclude } from "./conclude.ts";
import { rankPosts, type Scored } from "./score.ts";

const DEFAULT_MAX_AGE_DAYS = 120;
const MOST_KEYWORDS = 8;
const SHORTLIST = 20;
const EMPTY_PACK_FIX = "The pack has no example to draft from. Name a file of posts, or - for pasted text.";

export const researchVerb = defineVerb({
  name: "post research",
  summary: "Rank posts that you bring by how much their hooks can teach, and save that for an idea",
  reach: "writes",
  args: { idea: libraryRecord(IDEA), files: { ...SOURCE_FILES, optional: true } },
  options: {
    keyword: { about: "A search term; by default, the idea's main words", value: "TEXT", many: true },
    filter: { about: "A limit of the search, for the record", value: "TEXT", many: true },
    maxAge: { about: `Leave out older posts; ${DEFAULT_MAX_AGE_DAYS} by default`, value: "DAYS", type: "count" },
    select: { about: "The post whose hook pattern to follow; by default, the best", value: "KEY" },
    gold: { about: "Rank the approved gold standards too" },
    own: { about: "The posts in the files are your own" },
    leadMagnet: { about: "You want a giveaway, so do not penalise one" },
    failed: { about: "A search tool failed, and why. The research then needs a retry", value: "TEXT", many: true },
    ...TABLE_FLAGS,
  },
  examples: [
    "onrecord post research dropping-the-discount pasted.txt --dry-run",
    "onrecord post research dropping-the-discount posts.csv notes.json --keyword pricing --max-age 60",
    "onrecord post research dropping-the-discount --gold",
  ],
  async run({ files, keyword, maxAge = DEFAULT_MAX_AGE_DAYS, failed, ...options }, context) {
    if (files.length + failed.length === 0 && !options.gold) {
      const fix = "Name a file of posts, - for pasted text, or --gold.";
      throw new UsageError("usage", "There are no posts to rank.", fix);
    }
    const library = await openLibrary(context);
    const idea = library.read(options.idea.path);
    const sources = await readSources(files, options, context, options.gold ? goldAsSources(library) : []);
    const ageOf = ({ published }: SourcePost): number =>
      published === undefined ? 0 : daysBetween(published.slice(0, 10), library.catalog.today);
    const isRecent = (post: SourcePost): boolean => ageOf(post) <= maxAge;
    const selected = sources.posts.find(({ key }) => key === options.select);
    if (selected && !isRecent(selected)) {
      const message = `${selected.key} is ${plural(ageOf(selected), "day")} old, and posts over ${maxAge} are left out.`;
      throw new UsageError("unknown-key", message, `Add --max-age ${ageOf(selected)}, or select another post.`);
    }
    const keywords = keyword.length > 0 ? keyword : keywordsOf(topicOf(idea), MOST_KEYWORDS);
    const ranked = rankPosts(sources.posts.filter(isRecent), { keywords, wantsLeadMagnet: options.leadMagnet });
    const { status, reasons, basis, fix } = conclude(ranked, options.select, failed);
    const shortlist = ranked.filter((each, at) => at < SHORTLIST || each === basis);
    const research = {
      source_idea_id: stemOf(idea.path),
      created_at: localDateTime(context.now()),
      reasons,
      keywords,
      filters: { max_age_days: maxAge, lead_magnet: options.leadMagnet, gold: options.gold, other: options.filter },
      searches: sources.searches,
      left_out: {
        too_old: sources.posts.length - ranked.length,
        no_text: sources.withoutText,
        below_shortlist: ranked.length - shortlist.length,
      },
      selected_hook_basis: basis?.post.key ?? null,
      sources: shortlist.map(describeSource),
    };
    const body = shortlist.map(({ post }) => `## ${post.key}\n\n${fenced(post.text)}`).join("\n\n");
    const fields = { id: datedId("research", context.now(), idea.title), type: "hook-research", title: idea.title };
    const { result } = await change(library.workspace, (tx) =>
      createWithFreeId(
        tx,
        RESEARCH,
        { platform: platformOf(idea.path) },
        { status, fields: { ...fields, ...research }, body },
      ),
    );
    const saved = context.isPreview
      ? { id: null, path: null }
      : { id: result.id, path: library.displayPath(result.path) };
    const { findings } = sources;
    if (fix) {
      const isGoldEmpty = files.length + failed.length + sources.posts.length === 0;
      findings.push({
        severity: "error",
        code: `research-${status}`,
        path: saved.path ?? library.displayPath(idea.path),
        message: `The research is ${status}: ${reasons.join("; ")}.`,
        fix: isGoldEmpty ? EMPTY_PACK_FIX : fix,
      });
    }
    const tooOld = research.left_out.too_old;
    const preview = lines(
      ...sources.understood,
      `Ranked ${plural(ranked.length, "post")} on: ${keywords.join(", ")}.`,
      tooOld > 0 && `Left out ${plural(tooOld, "post")} older than ${maxAge} days.`,
      shortlist.length > 0 && formatRanking(shortlist),
      basis && `Hook basis: ${basis.post.key}.`,
    );
    const next = `Next, with the text of the post: onrecord post draft ${research.source_idea_id} - --audit`;
    const text = lines(preview, `Saved ${saved.id}, in ${saved.path}.`, status === "complete" && next);
    return { path: result.path, data: { ...saved, status, ...research }, text, preview, findings };
  },
});

function describeSource({ post, score, signals, missing, bait, otherWinners, preview }: Scored): object {
  const { key, url = null, author = null, author_url = null, published = null, own = false, full_text, notes } = post;
  const { hook, line_count_estimate, mobile_preview_fit } = preview;
  return {
    key,
    score,
    url,
    author,
    author_url,
    own,
    published,
    full_text,
    engagement: engagementOf(post),
    creator_other_winners: otherWinners,
    hook: previewOf(hook, 240),
    line_count_estimate,
    mobile_preview_fit,
    signals,
    bait,
    missing,
    notes,
  };
}

function formatRanking(shortlist: readonly Scored[]): string {
  const rows = shortlist.map(({ post, score, bait, preview }) => [
    post.key,
    score.toFixed(2),
    ...[post.shares, post.comments, post.likes].map((count) => String(count ?? "unknown")),
    `${previewOf(preview.hook, 56)}${bait.length > 0 ? " [bait]" : ""}${post.full_text ? "" : " [preview only]"}`,
  ]);
  return formatTable([["key", "score", "reposts", "comments", "reactions", "hook"], ...rows]);
}
