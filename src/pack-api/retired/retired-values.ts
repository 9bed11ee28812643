import { compareText } from "../../base/text/words.ts";
import { findWords } from "../../copy/matching.ts";
import {
  findStillStated,
  findValue,
  isInside,
  type Quotations,
  type ValueChange,
  valueKey,
} from "../../copy/old-values.ts";
import { type CopyFinding, findingAt, type Passage } from "../../copy/passage.ts";
import type { Catalog } from "../../records/catalog/catalog.ts";
import { retiringDecisions } from "./retiring-decisions.ts";

/** A value that a decision in force has retired. `new` is what holds today, after any later decision. */
export interface Retired extends ValueChange {
  decision: string;
  /** The offers whose files the decision changes. With none, it holds for all. */
  offers: string[];
}

const SAME_DAY_ORDER = ["superseded", "codified", "active", "accepted"];

export const offerIn = (path: string): string | undefined => /(?:^|\/)offers\/([^/]+)\//.exec(path)?.[1];

export const offersIn = (paths: readonly string[]): string[] => paths.flatMap((path) => offerIn(path) ?? []);

/** Replays the decisions from the oldest, so that a later one can bring a value back or move it on. */
export function retiredValues(catalog: Catalog): Retired[] {
  const decisions = retiringDecisions(catalog).sort(
    (a, b) =>
      compareText(a.facts.decided ?? "", b.facts.decided ?? "") ||
      SAME_DAY_ORDER.indexOf(a.status ?? "") - SAME_DAY_ORDER.indexOf(b.status ?? ""),
  );
  let values: (Retired & { isInForce: boolean })[] = [];
  for (const { path, status, facts } of decisions) {
    const offers = offersIn(facts.names);
    const isInForce = status !== "superseded";
    const changes = facts.retires ?? [];
    const isSame = (a?: string, b?: string): boolean => !!a && !!b && valueKey(a) === valueKey(b);
    values = values.flatMap((earlier) => {
      if (offers.length > 0 && !offers.some((offer) => holdsFor(earlier, offer))) return earlier;
      if (changes.some((change) => isSame(change.new, earlier.old) || isSame(change.old, earlier.old))) return [];
      const next = changes.find((change) => isSame(change.old, earlier.new));
      return next ? { ...earlier, new: next.new, decision: path, isInForce } : earlier;
    });
    values.push(...changes.map((change) => ({ ...change, decision: path, offers, isInForce })));
  }
  return values.flatMap(({ isInForce, ...value }) => (isInForce ? value : []));
}

export function holdsFor({ offers }: Retired, offer: string | undefined): boolean {
  return offer === undefined || offers.length === 0 || offers.includes(offer);
}

/** An error for each place that gives a retired value as true today. `allow` has the user's `copy.allow` phrases. */
export function checkRetired(
  passage: Passage,
  retired: readonly Retired[],
  { quotations, allow }: { quotations: Quotations; allow: readonly string[] },
): CopyFinding[] {
  return retired.flatMap((value) => {
    const spans = findStillStated(passage.text, value, quotations);
    const allowed = spans.length > 0 ? allow.flatMap((phrase) => findWords(passage.text, phrase)) : [];
    const fault = {
      severity: "error",
      code: "retired-value",
      reason: `${value.decision} ${value.new ? `changed this to ${value.new}` : "retired this"}.`,
      fix: `${value.new ? `Write ${value.new}` : "Cut it"}. If it means something else here, add its phrase to \`copy.allow\` in the config.`,
    } as const;
    return spans.filter((span) => !isInside(span, allowed)).map((span) => findingAt(passage, span, fault));
  });
}

/** A retired value is either reported as that or told as history, so it is never also a number without a source. */
export function isRetiredNumber({ quote }: CopyFinding, retired: readonly Retired[]): boolean {
  return retired.some((value) => findValue(quote, value).length > 0);
}

/** For a writer, since an older file may still state one. Empty when there are none. */
export function describeRetired(retired: readonly Retired[]): string {
  const values = retired.map((value) => (value.new ? `${value.old} (now ${value.new})` : value.old));
  return values.length > 0 ? `Retired, whatever a file says: ${values.join("; ")}.` : "";
}
