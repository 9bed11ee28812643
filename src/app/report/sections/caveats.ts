import { capitalised } from "../../../base/text/words.ts";
import type { Calibration } from "../../../stats/calibrate.ts";
import type { FlagReason, LeftOutReason } from "../../../stats/track.ts";
import { type Content, type Html, html } from "../html.ts";
import type { Pen } from "../pen.ts";
import type { Report } from "../report.ts";
import { fold, list } from "./parts.ts";

/** Each reads after a count and alone. The most worrying come first. */
const FLAGS: Readonly<Record<FlagReason, string>> = {
  regraded: "regraded after its first result",
  overruled: "overruled against its own numbers",
  "after-publishing": "forecast after publishing",
  "late-revision": "revised too late",
  "late-reading": "read late",
  "lifetime-baseline": "not comparable with older posts",
  "same-link": "sharing a post with another forecast",
  "same-day": "won on the day it opened",
};

const LEFT_OUT: Readonly<Record<LeftOutReason, string>> = {
  deleted: "deleted",
  "broken-seal": "with a broken seal",
  void: "withdrawn",
  "not-blind": "written with the result in sight",
  unreadable: "unreadable",
  "no-odds": "with no stated chance",
  ambiguous: "with no clear result",
  draft: "still in draft",
  pending: "waiting for a result",
};

/** Where a pack's own detail would need a glossary. */
const EXPLAINED: Readonly<Partial<Record<FlagReason, string>>> = {
  "lifetime-baseline": "The baseline came from the lifetime totals of older posts, so the two are not compared.",
  "late-revision": "The last version that was sealed before publishing is the one that counts.",
};

/** Imported posts are listed among those that are left out, but they were never forecasts. */
export function leftOutRecords({ leftOut }: Calibration): Calibration["leftOut"] {
  return leftOut.filter(({ path }) => !/^forecasts\/[^/]+\/history\.md$/.test(path));
}

function counts(labels: Readonly<Record<string, string>>, records: readonly { reason: string }[]): string {
  return Object.entries(labels)
    .map(([reason, label]) => [records.filter((each) => each.reason === reason).length, label] as const)
    .flatMap(([count, label]) => (count > 0 ? `${count} ${label}` : []))
    .join(", ");
}

/** Whatever could flatter a score stands beside it. */
export function caveatCounts(track: Calibration): string | undefined {
  const dropped = leftOutRecords(track).filter(({ reason }) => !/^(pending|draft)$/.test(reason));
  const parts = [
    dropped.length > 0 && `Not counted: ${counts(LEFT_OUT, dropped)}.`,
    track.flagged.length > 0 && `Flagged: ${counts(FLAGS, track.flagged)}.`,
  ];
  return parts.filter(Boolean).join(" ") || undefined;
}

export function caveatFolds(track: Calibration, { isShared, seals }: Report, pen: Pen): Content {
  if (isShared) return false;
  const causes = new Map(seals.broken.map(({ path, cause }) => [path, cause]));
  const group = (
    title: string,
    labels: Readonly<Record<string, string>>,
    records: readonly { path: string; reason: string; detail?: string }[],
  ): Content => {
    const row = ({ path, reason, detail }: (typeof records)[number]): Html => {
      const why = causes.get(path) ?? EXPLAINED[reason as FlagReason] ?? detail;
      return html`<li><div class="line"><p>${pen.link(path)}</p><small>${capitalised(labels[reason] ?? "")}</small></div>
        ${why && html`<small>${pen.prose(/^\S+\.md/.test(why) ? why : capitalised(why))}</small>`}</li>`;
    };
    const order = Object.keys(labels);
    const sorted = records.toSorted((a, b) => order.indexOf(a.reason) - order.indexOf(b.reason));
    return records.length > 0 && fold(`${title}: ${counts(labels, records)}`, list(sorted, row, { shown: 20 }));
  };
  const waiting = track.leftOut.filter(({ reason }) => reason === "pending");
  const dropped = leftOutRecords(track).filter(({ reason }) => reason !== "pending");
  const pending = ({ path }: { path: string }): Html => html`<li>${pen.link(path)}</li>`;
  return [
    waiting.length > 0 && fold(`${waiting.length} ${LEFT_OUT.pending}`, list(waiting, pending, { shown: 20 })),
    group("Flagged", FLAGS, track.flagged),
    group("Not counted", LEFT_OUT, dropped),
  ];
}
