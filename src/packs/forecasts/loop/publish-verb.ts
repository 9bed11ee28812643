import { Refusal, UsageError } from "../../../base/errors.ts";
import type { Finding } from "../../../base/findings.ts";
import { setFields } from "../../../base/markdown/edit-fields.ts";
import { clip, lines, shellWord } from "../../../base/text/words.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { describeFlag } from "../../../stats/flags.ts";
import { linkKey, postIdOf } from "../../../tables/exports/post-id.ts";
import { type Publication, withPublishLabels } from "../legacy/write-labels.ts";
import { openPrediction, PREDICTION_ARGUMENT } from "../open-project.ts";
import { isLive, isOut, type Prediction } from "../predictions/list.ts";
import type { Project } from "../project.ts";
import { timingFlags } from "../tracks/flags.ts";
import { scriptDrift } from "./script-change.ts";

const PLATFORMS: Readonly<Record<string, RegExp>> = {
  youtube: /(^|\.)(youtube\.com|youtu\.be)$/,
  x: /(^|\.)(x|twitter)\.com$/,
  linkedin: /(^|\.)(linkedin\.com|lnkd\.in)$/,
  douyin: /(^|\.)(ies)?douyin\.com$/,
  tiktok: /(^|\.)tiktok\.com$/,
  xiaohongshu: /(^|\.)(xiaohongshu|xhslink)\.com$/,
  bilibili: /(^|\.)(bilibili\.com|b23\.tv)$/,
  wechat: /(^|\.)weixin\.qq\.com$/,
  instagram: /(^|\.)instagram\.com$/,
  substack: /(^|\.)substack\.com$/,
  medium: /(^|\.)medium\.com$/,
};

export const publishVerb = defineVerb({
  name: "forecast publish",
  summary: "Record that a post is out, which starts the wait for its retro. Each value can be written once",
  reach: "writes",
  args: PREDICTION_ARGUMENT,
  options: {
    url: { about: "The link to the post. It can be added later", value: "LINK" },
    on: { about: "The day it went out. By default, today", value: "DAY", type: "past-date" },
    platform: { about: "By default, from the link or the track", value: "NAME" },
    id: { about: "The platform's id of the post. By default, from the link", value: "ID" },
    title: {
      about: "The title that it went out under. Lessons, the baseline and imports use it",
      value: "TEXT",
      type: "line",
    },
  },
  examples: ["onrecord forecast publish knife-care --url https://youtu.be/kN1feCare_0"],
  async run({ prediction: entry, url, on, platform, id, title }, context) {
    const { project, prediction: before, track } = await openPrediction(context, entry);
    const { workspace, today } = project.catalog;
    const { path } = before;
    if (on && on > today) throw new UsageError("future-date", `${on} has not come yet.`, "Record it once it is out.");
    const given = { published_at: on, platform: platform?.toLowerCase(), url, platform_id: id, published_title: title };
    const host = url === undefined ? "" : hostOf(url);
    const derived = {
      published_at: isOut(before) ? undefined : today,
      platform: Object.keys(PLATFORMS).find((each) => PLATFORMS[each]?.test(host)) ?? track.platform,
      platform_id: url && postIdOf(url),
    };
    const fresh = unwritten(before, given, derived);
    await change(workspace, (tx) => {
      tx.edit(path, (text) => (before.legacy ? withPublishLabels(text, fresh) : setFields(text, fresh)));
    });
    const findings = [...sameLink(project, path, url), ...(isOut(before) ? [] : scriptDrift(workspace.root, before))];
    if (context.isPreview) return { path, findings };
    const { project: now, prediction: after } = await openPrediction(context, entry);
    const flagged = after.notBlind ? [] : timingFlags(now.catalog, after);
    return {
      path,
      data: { ...publicationOf(after), retro_due: after.dueOn, blind: !after.notBlind, flagged },
      text: lines(
        `${path} is published${after.publishedOn ? `, on ${after.publishedOn}` : ""}.`,
        after.publishedTitle && `Its title is "${after.publishedTitle}".`,
        !after.result &&
          `Its retro is due on ${after.dueOn}: \`onrecord forecast retro ${shellWord(path)} --paste NUMBERS\`.`,
        after.notBlind && `It will not be graded: ${after.notBlind}.`,
        ...flagged.map(describeFlag),
      ),
      findings,
    };
  },
});

function hostOf(url: string): string {
  if (/^https?:\/\/\S+$/i.test(url) && URL.canParse(url)) return new URL(url).hostname;
  throw new UsageError("bad-url", `"${clip(url, 60)}" is not a link.`, "Give the whole address, from https:// on.");
}

function publicationOf({ publishedOn, platform, url, platformId, publishedTitle }: Prediction): Publication {
  return { published_at: publishedOn, platform, url, platform_id: platformId, published_title: publishedTitle };
}

/** The values that the record lacks. Saying a value again is fine, and changing one is not. */
function unwritten(prediction: Prediction, given: Publication, derived: Publication): Publication {
  const fresh: Publication = {};
  for (const [field, written] of Object.entries(publicationOf(prediction)) as [keyof Publication, string?][]) {
    const value = given[field] ?? derived[field];
    if (written === undefined && value) fresh[field] = clip(value, 2000);
    if (written === undefined || given[field] === undefined || given[field] === written) continue;
    const fix = `If it is wrong, say so with \`onrecord amend ${shellWord(prediction.path)} --note TEXT\`.`;
    throw new Refusal("write-once", `\`${field}\` is already ${written}, and is write-once.`, fix);
  }
  return fresh;
}

function sameLink({ predictions }: Project, path: string, url: string | undefined): Finding[] {
  const other =
    url &&
    predictions.find((each) => each.path !== path && isLive(each) && each.url && linkKey(each.url) === linkKey(url));
  if (!other) return [];
  const fix = "If both are about one post, void one of them.";
  return [{ severity: "warning", code: "same-link", path, message: `${other.path} has the same link.`, fix }];
}
