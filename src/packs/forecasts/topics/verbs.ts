import { KnownError, UsageError } from "../../../base/errors.ts";
import type { Finding } from "../../../base/findings.ts";
import { fetchText } from "../../../base/net/http.ts";
import { clip, formatTable, lines, plural } from "../../../base/text/words.ts";
import { defineVerb, type VerbResult } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { completeScores } from "../blind/scores.ts";
import { TOPICS_PATH } from "../kinds.ts";
import { formatComment } from "../lessons/comments.ts";
import { describeEffect } from "../lessons/describe.ts";
import { bufferOf, keepsBuffer } from "../loop/buffer.ts";
import { openProject, openTrack, TRACK_FLAG } from "../open-project.ts";
import { blocks, inline } from "../predictions/prose.ts";
import { commandOn, type Project } from "../project.ts";
import { compositeOf, formatScores } from "../rubrics/rubric.ts";
import { addTopics, type Lead, setTopic, topicNamed } from "./edit-pool.ts";
import { type WeighedTopic, weighTopics } from "./evidence.ts";
import { TIERS } from "./find-entries.ts";
import { parsePool } from "./pool.ts";
import { pickTopics, rankedTopics } from "./recommend.ts";

const ITEMS_PER_FEED = 20;
const SHORTLIST = 5;

const addVerb = defineVerb({
  name: "forecast topics add",
  alias: "new",
  summary: "Add topics to the pool, without those that are in it, rejected lately or made already",
  reach: "writes",
  args: { titles: { about: "One title each", many: true, optional: true } },
  options: {
    from: { about: "A list with one topic a line, or a saved feed; - for standard input", value: "FILE" },
    category: { about: "What they have in common", value: "TEXT" },
  },
  examples: [
    "onrecord forecast topics add 'Why knives rust' 'Honing or sharpening?'",
    "onrecord forecast topics add --from ideas.md",
  ],
  async run({ titles, from, category }, context) {
    const { readLeads } = await import("./read-leads.ts");
    const listed = from === undefined ? [] : readLeads(await context.readInput(from), from);
    const typed = titles.flatMap((title) => readLeads(title, "a title"));
    const leads = [...typed, ...listed].map((lead) => ({ ...lead, category }));
    if (leads.length === 0) throw new UsageError("usage", "No topic was given.", "Give titles, or --from FILE.");
    return add(await openProject(context), leads);
  },
});

const fetchVerb = defineVerb({
  name: "forecast topics fetch",
  summary: "Add the latest items of RSS or Atom feeds to the pool",
  reach: ["writes", "outside"],
  args: { feeds: { about: "Their addresses. By default, those in the settings", many: true, optional: true } },
  options: { limit: { about: `How many items of each (default ${ITEMS_PER_FEED})`, value: "N", type: "count" } },
  examples: ["onrecord forecast topics fetch https://example.com/feed.xml --limit 10"],
  async run({ feeds, limit = ITEMS_PER_FEED }, context) {
    const { readFeed } = await import("./read-feed.ts");
    const project = await openProject(context);
    const addresses = feeds.length > 0 ? feeds : (project.settings.feeds ?? []);
    if (addresses.length === 0) {
      const fix = "Give its address, or run `onrecord forecast setup --feed LINK`.";
      throw new UsageError("no-feed", "No feed is set up.", fix);
    }
    const findings: Finding[] = [];
    const read = async (url: string): Promise<Lead[]> => {
      // A private feed has its key in the address, so only the host is kept or shown.
      const service = URL.canParse(url) ? new URL(url).host : "the feed";
      try {
        const feed = await fetchText({ url }, { service, env: context.env, retries: 1 });
        return readFeed(feed.text, service, feed.url).slice(0, limit);
      } catch (error) {
        if (!(error instanceof KnownError)) throw error;
        findings.push({ severity: "error", code: error.code, path: service, message: error.message, fix: error.fix });
        return [];
      }
    };
    return { ...(await add(project, (await Promise.all(addresses.map(read))).flat())), findings };
  },
});

async function add(project: Project, leads: readonly Lead[]): Promise<VerbResult> {
  const { result } = await change(project.catalog.workspace, (tx) => addTopics(tx, project, leads));
  const what = `${plural(result.added.length, "topic")} to ${TOPICS_PATH}.`;
  const details = lines(
    ...result.added.map(({ id, title }) => `  ${id}  ${title}`),
    ...result.duplicates.map(
      ({ title, same_as, where }) => `Left out "${clip(title, 50)}": the same as "${clip(same_as, 50)}" (${where}).`,
    ),
  );
  return { data: result, text: lines(`Added ${what}`, details), preview: lines(`This would add ${what}`, details) };
}

const setVerb = defineVerb({
  name: "forecast topics set",
  alias: "update",
  summary: "Score, rank or reject a topic",
  reach: "writes",
  args: { topic: { about: "Its id, or a part of its title" } },
  options: {
    scores: { about: "A rough score on each dimension, as in 'HP=4 ER=2'", value: "SCORES" },
    tier: { about: "Its rank", value: "TIER", choices: TIERS },
    category: { about: "Its subject", value: "TEXT" },
    note: { about: "The angle, or anything else to remember", value: "TEXT" },
    reject: { about: "Drop it, and keep it out for six months", value: "REASON" },
    ...TRACK_FLAG,
  },
  examples: [
    "onrecord forecast topics set rust --tier tier1",
    "onrecord forecast topics set honing --reject 'Done to death'",
  ],
  async run({ topic: name, category, note, reject, ...input }, context) {
    const { project, track } = await openTrack(context, input.track);
    const { rubric } = track;
    const scores = input.scores === undefined ? undefined : completeScores("--scores", input.scores, rubric);
    const [composite, tier] = [compositeOf(rubric, scores), reject ? "skip" : input.tier];
    if (!(scores || tier || category || note))
      throw new UsageError("usage", "There is nothing to set.", "Give --scores, --tier or --reject.");
    const reopened = tier && tier !== "skip" ? null : undefined;
    const { result: topic } = await change(project.catalog.workspace, (tx) => {
      const found = topicNamed(parsePool(tx.read(TOPICS_PATH) ?? ""), name);
      setTopic(tx, found, {
        tier,
        category: category && inline(category),
        [`composite (${rubric.version})`]: scores && `${composite} — ${formatScores(scores)}`,
        note: note && inline(note),
        rejected_at: reject ? project.catalog.today : reopened,
        rejected_reason: reject ? inline(reject) : reopened,
      });
      return found;
    });
    const text = `Updated "${topic.title}"${scores ? `: composite ${composite}` : ""}.`;
    return { data: { id: topic.id, title: topic.title, tier: tier ?? topic.tier, composite }, text };
  },
});

const listVerb = defineVerb({
  name: "forecast topics list",
  summary: "List the open topics, best first",
  reach: "reads",
  options: { all: { about: "Also those that are rejected or made" }, ...TRACK_FLAG },
  examples: ["onrecord forecast topics list"],
  async run(input, context) {
    const { project, track } = await openTrack(context, input.track);
    const topics = rankedTopics(project, track).filter(({ isOpen }) => input.all || isOpen);
    return { data: { topics: topics.map(dataOf) }, text: listOf(topics) || "No topic is open." };
  },
});

const recommendVerb = defineVerb({
  name: "forecast topics recommend",
  summary: "Pick a safe topic and an experiment, by their scores, past results, requests in comments and recent posts",
  reach: "reads",
  options: TRACK_FLAG,
  examples: ["onrecord forecast topics recommend"],
  async run(input, context) {
    const { project, track } = await openTrack(context, input.track);
    const [ranked, buffer] = [rankedTopics(project, track), bufferOf(project)];
    const {
      open,
      effects,
      requests: asked,
    } = weighTopics(
      project,
      track,
      ranked.filter(({ isOpen }) => isOpen),
    );
    const { safe, experiment, advice } = pickTopics(open, ranked, keepsBuffer(project) ? buffer : { ready: 0 });
    const requests = asked.slice(0, SHORTLIST);
    const [top, unscored] = [open.slice(0, SHORTLIST), open.filter(({ composite }) => composite === undefined).length];
    const picks = { safe: safe && dataOf(safe), experiment: experiment && dataOf(experiment) };
    return {
      data: { ...picks, advice, top: top.map(dataOf), unscored, buffer, effects, requests },
      text: blocks(
        listOf(top),
        lines(safe && `Safe: ${pickOf(safe)}`, experiment && `Experiment: ${pickOf(experiment)}`, advice),
        requests.length > 0 &&
          lines(
            "Asked for in comments, and not in the pool:",
            ...requests.map((each) => `  ${clip(formatComment(each), 160)}`),
          ),
        effects.length > 0 &&
          lines(
            "In your results, as associations and not causes:",
            ...effects.map((each) => `  ${describeEffect(each)}`),
          ),
        unscored > 0 &&
          `Not scored yet: ${unscored}. Use ${commandOn(project, track.name, "topics set ID --scores SCORES")}.`,
      ),
    };
  },
});

function pickOf({ title, composite, reasons = [] }: WeighedTopic): string {
  return composite === undefined && reasons.length === 0 ? `${title} (not scored, so this is no ranking)` : title;
}

function dataOf({ id, title, tier, category, url, scores, composite, isOpen, reasons }: WeighedTopic): object {
  return { id, title, tier, category, url, scores, composite, open: isOpen, reasons };
}

function listOf(topics: readonly WeighedTopic[]): string {
  return formatTable(
    topics.flatMap(({ id, composite, tier, title, reasons = [] }) => [
      [id, `${composite ?? "-"}`, tier ?? "-", clip(title, 70)],
      ...reasons.map((reason) => ["", "", "", `  ${reason}`]),
    ]),
  );
}

export const topicVerbs = [addVerb, fetchVerb, setVerb, listVerb, recommendVerb];
