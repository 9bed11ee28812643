import type { Finding } from "../../../../base/findings.ts";

/** From this day, a view is counted when playback starts. The earlier measure lives on as "Engaged views". */
export const VIEWS_CHANGED_ON = "2026-08-24";

export const KEEPING_LIMIT =
  "YouTube's developer policies allow statistics fetched with a key to be kept for 30 days at most.";

/** A warning if views of YouTube videos from before and after the change stand side by side. */
export function viewsAcrossChange(
  path: string,
  platform: string | undefined,
  metric: string,
  days: readonly (string | undefined)[],
): Finding[] {
  if (!/you ?tu\.?be|\byt\b/i.test(platform ?? "") || !metric.split("+").includes("views")) return [];
  const sides = new Set(days.flatMap((day) => (day ? day >= VIEWS_CHANGED_ON : [])));
  if (sides.size < 2) return [];
  const message = `This compares videos from before and after ${VIEWS_CHANGED_ON}, when YouTube began to count a view as soon as playback starts. Except for Shorts, later videos get more views for the same audience.`;
  const fix =
    'To compare like with like, export "Engaged views" from YouTube Studio, and use the metric engaged_views. A key cannot fetch it.';
  return [{ severity: "warning", code: "views-redefined", path, message, fix }];
}

/** For a verb that writes fetched counts into a record. */
export function keepingLimit(): Finding {
  const message = `${KEEPING_LIMIT} onrecord deletes nothing that it records.`;
  const fix = "For numbers that you mean to keep, use an export from YouTube Studio.";
  return { severity: "warning", code: "youtube-30-days", path: "YouTube Data API", message, fix };
}
