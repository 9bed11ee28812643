import { localDateTime } from "../../../base/dates.ts";
import { Refusal, UsageError } from "../../../base/errors.ts";
import { stemOf } from "../../../base/files/paths.ts";
import { hasErrors } from "../../../base/findings.ts";
import { fenced } from "../../../base/markdown/quote.ts";
import { shellWord } from "../../../base/text/words.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import type { ParsedRecord } from "../../../records/parse-record.ts";
import { linkKey, postIdOf } from "../../../tables/exports/post-id.ts";
import { auditPost } from "../audit/audit.ts";
import { criteriaFor } from "../audit/criteria.ts";
import { draftHash, inspectDraft } from "../drafts/draft.ts";
import { DRAFT, type Platform, PUBLISHED } from "../kinds.ts";
import { givenText } from "../library/input.ts";
import { type Library, libraryRecord, openLibrary } from "../library/library.ts";
import { platformOf, titleOf } from "../library/naming.ts";
import { createWithFreeId } from "../library/write.ts";
import { urlKey } from "../sources/source-post.ts";
import { listPublished, POST_TEXT, RESULTS } from "./published.ts";

const HOSTS: readonly [RegExp, Platform][] = [
  [/^([\w-]+\.)*(linkedin\.com|lnkd\.in)\//, "linkedin"],
  [/^([\w-]+\.)*(x|twitter)\.com\//, "x"],
];

export const publishVerb = defineVerb({
  name: "post publish",
  summary: "Seal the record of a post that you have put out. It sends nothing anywhere",
  reach: "writes",
  args: { draft: { ...libraryRecord(DRAFT, "The id or path of a draft that is ready"), optional: true } },
  options: {
    url: { about: "The post's link", value: "URL", required: true },
    date: { about: "The day it went out; today by default", value: "DAY", type: "past-date" },
    unaudited: { about: "In place of a draft: the text of a post that went out without a receipt", value: "FILE" },
  },
  examples: [
    "onrecord post publish draft_20260310_dropping-the-discount_v2 --url https://www.linkedin.com/feed/update/urn:li:activity:7300000000000000001",
    "onrecord post publish --unaudited old-post.txt --url https://x.com/bakery/status/1900000000000000001 --date 2026-02-03",
  ],
  async run({ draft, url, date, unaudited }, context) {
    if ((draft === undefined) === (unaudited === undefined)) {
      const fix = "Name a draft that is ready, or give --unaudited FILE.";
      throw new UsageError("usage", "Say what went out in one way.", fix);
    }
    const platform = HOSTS.find(([host]) => host.test(linkKey(url) ?? ""))?.[1];
    if (!platform)
      throw new UsageError("bad-url", `${url} is no link to LinkedIn or X.`, "Copy the link from the post's menu.");
    const library = await openLibrary(context);
    const { today } = library.catalog;
    const published = date ?? today;
    if (published > today)
      throw new UsageError("future-date", `${published} is still to come.`, "Record the post once it is out.");
    const { text, ...origin } = draft
      ? readyDraft(library, library.read(draft.path), platform)
      : { text: await givenText({ file: unaudited }, context) };
    const platform_id = postIdOf(url);
    const fields = {
      id: `post_${platform_id ?? urlKey(url)}`,
      type: "published-post",
      title: titleOf(text),
      platform,
      url,
      platform_id,
      published,
      ...origin,
      created_at: localDateTime(context.now()),
    };
    const body = `${POST_TEXT}\n\n${fenced(text.trim())}\n\n${RESULTS}`;
    const { result } = await change(library.workspace, async (tx) => {
      refuseRepeat(await library.reloaded(), url, draft && stemOf(draft.path));
      return createWithFreeId(tx, PUBLISHED, { platform, year: published.slice(0, 4) }, { fields, body });
    });
    const { id } = result;
    const path = library.displayPath(result.path);
    const message = "The link holds no post id, so an export will not match it.";
    const fix = `Record the full link: \`onrecord amend ${shellWord(path)} --set url=URL --note TEXT\`.`;
    return {
      path: result.path,
      data: { id, path, platform, platform_id: platform_id ?? null, published },
      text: `Sealed ${id}, in ${path}.\nWhen you have an export of its numbers: onrecord post results FILE`,
      findings: platform_id ? [] : [{ severity: "warning", code: "no-post-id", path, message, fix }],
    };
  },
});

function readyDraft(library: Library, draft: ParsedRecord, platform: Platform) {
  const id = stemOf(draft.path);
  const { facts, findings } = inspectDraft(draft);
  const fix = `Run \`onrecord post receipt ${id} NOTES\`. If it has gone out as it is, record it with --unaudited FILE.`;
  if (facts?.state !== "ready") throw new Refusal("not-ready", `${id} is not ready: ${facts?.state}.`, fix, findings);
  // A receipt's hashes can be forged, so the text is audited again.
  const audit = auditPost(library.passageOf(draft), criteriaFor(library, draft));
  if (hasErrors(audit.findings))
    throw new Refusal("not-ready", `${id} no longer passes the audit.`, fix, audit.findings);
  if (platformOf(draft.path) !== platform) {
    const message = `${id} was audited for ${platformOf(draft.path)}, and the link is to ${platform}.`;
    throw new UsageError("wrong-platform", message, "Check the link, or record a cross-post with --unaudited FILE.");
  }
  return {
    text: draft.body,
    title: draft.title,
    source_draft_id: id,
    source_idea_id: facts.idea,
    draft_hash: draftHash(draft),
  };
}

function refuseRepeat(library: Library, url: string, draft: string | undefined): void {
  const same = listPublished(library).find(
    (post) => urlKey(post.url) === urlKey(url) || (draft && post.draft === draft),
  );
  if (!same) return;
  const fix = `Correct it with \`onrecord amend\`, or withdraw it with \`onrecord void\`.`;
  throw new Refusal("already-published", `This post is already recorded, in ${library.displayPath(same.path)}.`, fix);
}
