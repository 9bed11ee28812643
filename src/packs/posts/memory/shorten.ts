import { type Selected, selectSources } from "../../../pack-api/offers/select-sources.ts";
import { shareOf, termsOf } from "../library/terms.ts";
import type { MemoryFile } from "./memory.ts";

export interface Shown {
  text: string;
  /** How many entries of a bank, or passages of a business file. */
  left_out: number;
  lines_left_out?: Selected["left_out"];
}

const MOST_ENTRIES = 12;
const ALWAYS_WHOLE: readonly string[] = ["identity", "private"];
/** It leaves room for the banks in the 30,000 characters of a command's output that Claude Code shows. */
const BUSINESS = { budget: 18_000, shares: { voice: 8, proof: 3, offer: 2, angle: 1, typicality: 1 } };

/** By path, what to show of each file that is too long to give whole for one post. */
export function shorten(files: readonly MemoryFile[], about: string): Map<string, Shown> {
  const banks = files.filter(({ part, role }) => !role && !ALWAYS_WHOLE.includes(part));
  const shown = new Map<string, Shown>(banks.map(({ path, text }) => [path, nearest(text, about)]));
  const shared = files.flatMap(({ path, role, whole }) => (role ? { path, role, text: whole } : []));
  for (const { path, text, left_out } of selectSources(shared, { ...BUSINESS, about }))
    if (left_out.length > 0) shown.set(path, { text, left_out: left_out.length, lines_left_out: left_out });
  return shown;
}

/** Keeps the entries nearest to the topic, in their order. A tie goes to the later entry, which is newer. */
function nearest(text: string, about: string): Shown {
  const wanted = termsOf(about);
  const [preamble = "", ...entries] = `\n${text}`.split(/^## /m.test(text) ? /(?=^## )/m : /(?=^[-*] )/m);
  const kept = entries
    .map((entry, at) => ({ entry, at, share: shareOf(wanted, termsOf(entry)) }))
    .sort((a, b) => b.share - a.share || b.at - a.at)
    .slice(0, MOST_ENTRIES)
    .sort((a, b) => a.at - b.at);
  return { text: (preamble + kept.map(({ entry }) => entry).join("")).trim(), left_out: entries.length - kept.length };
}
