import { dayOf } from "../../../base/dates.ts";
import { findFrontmatter } from "../../../base/markdown/frontmatter-block.ts";
import { listSome } from "../../../base/text/words.ts";
import type { Catalog } from "../../../records/catalog/catalog.ts";
import { hasOutcome } from "../../../records/seals/divide-body.ts";
import { readVersions } from "../../../records/seals/versions.ts";
import type { Flag } from "../../../stats/track.ts";
import { linkKey, postIdOf } from "../../../tables/exports/post-id.ts";
import { RETROSPECTIVE } from "../kinds.ts";
import type { Reading } from "../predictions/facts.ts";
import { partsOf } from "../predictions/inspect.ts";
import { isLive, type Prediction } from "../predictions/list.ts";
import { digits } from "../predictions/prose.ts";
import { readResult } from "../predictions/read-result.ts";

/** The first result that its seal holds, where an amendment or a later retrospective has replaced it. */
export function replacedResult(catalog: Catalog, prediction: Prediction): Reading | undefined {
  const first = prediction.hasOutcome ? firstResult(catalog, prediction) : undefined;
  return first?.value === prediction.result?.value ? undefined : first;
}

function firstResult(
  { workspace, seals }: Catalog,
  { path, metric, reading, result }: Prediction,
): Reading | undefined {
  const versions = [...readVersions(workspace.root, path)];
  // The last version is the record as it stands, and the catalog has read that already.
  if (reading && !reading.early && !seals.get(path)?.grown) versions.pop();
  for (const { text } of versions) {
    const parts = partsOf({ body: text.slice(findFrontmatter(text)?.bodyStart) });
    const sealed = hasOutcome(RETROSPECTIVE, parts) ? readResult(parts.outcome, metric) : undefined;
    if (sealed && !sealed.early) return sealed;
  }
  if (reading || !result) return result && reading;
  // Its retrospective never gave a single number, so an amendment gave the first.
  const value = seals
    .get(path)
    ?.amendments?.map(({ set }) => Number(set?.actual))
    .find(Number.isFinite);
  return value === undefined ? undefined : { value };
}

export function regradeFlag({ seals }: Catalog, { path, metric, result }: Prediction, first: Reading): Flag {
  const why = seals.get(path)?.amendments?.findLast(({ set }) => set?.actual !== undefined)?.note;
  const now = result ? digits(result.value) : "without a result";
  const detail = `first ${digits(first.value)} ${metric}, now ${now}${why ? `: ${why}` : ""}`;
  return { path, reason: "regraded", detail, was: first.value, now: result?.value ?? null };
}

/** What was written once the post was out. */
export function timingFlags({ seals }: Catalog, prediction: Prediction): Flag[] {
  const { path, on = "", publishedOn, legacy, version, lateVersion } = prediction;
  const flags: Flag[] = [];
  // Older files are sealed on the day they are imported, which says nothing about when they were written.
  const sealedOn = (!legacy && dayOf(seals.get(path)?.sealedAt)) || "";
  if (publishedOn && (on > publishedOn || sealedOn > publishedOn)) {
    const made = on > publishedOn ? `predicted on ${on}` : `sealed on ${sealedOn}`;
    flags.push({ path, reason: "after-publishing", detail: `published on ${publishedOn}, ${made}` });
  }
  if (lateVersion) {
    const detail = `v${lateVersion} was not sealed before publishing, so v${version} is the one that counts`;
    flags.push({ path, reason: "late-revision", detail });
  }
  return flags;
}

/** By path: the predictions that are about one post, whatever their tracks and however its link is spelled. */
export function sameLinkFlags(predictions: readonly Prediction[]): Map<string, Flag> {
  const byPost = new Map<string, string[]>();
  for (const { path, url, platformId } of predictions.filter(isLive)) {
    for (const key of new Set([platformId, url && (postIdOf(url) ?? linkKey(url))])) {
      if (key && !byPost.get(key)?.push(path)) byPost.set(key, [path]);
    }
  }
  const flags = new Map<string, Flag>();
  for (const paths of [...byPost.values()].filter(({ length }) => length > 1)) {
    for (const path of paths) {
      const others = paths.filter((other) => other !== path);
      flags.set(path, { path, reason: "same-link", detail: `the same post as ${listSome(others)}` });
    }
  }
  return flags;
}
