import { clip, listSome } from "../../base/text/words.ts";
import type { Source } from "../../copy/check-numbers.ts";
import { termsOf } from "../../copy/similar.ts";
import { amountsIn, isClaim } from "../../copy/stated-numbers.ts";
import { mustShow, type Role } from "./must-show.ts";
import { type Block, type Piece, splitSource } from "./split-source.ts";

export interface RoleSource extends Source {
  role: Role;
}

export interface Need {
  /** In characters. What must be shown is shown even beyond it. */
  budget: number;
  /** How the room is divided. A role's unused share goes to the others. */
  shares: Partial<Record<Role, number>>;
  /** The topic, or the copy that is to be checked. */
  about?: string;
  /** Further pieces that must be shown. */
  dependsOn?(text: string): boolean;
}

export interface Selected extends RoleSource {
  /** Each gap, which `text` also marks in its place. Lines count from 1. */
  left_out: { from: number; to: number; sections: string[] }[];
}

interface File extends RoleSource {
  lines: string[];
  pieces: Piece[];
  shown: Set<number>;
}

/** About what the mark of a gap takes. */
const GAP_COST = 70;
/** However much must be shown, this part of the budget is left for the rest. */
const LEAST_ROOM = 0.25;
const USEFUL_HEADING =
  /promise|mechanism|how it works|includ|deliver|summary|who |pain|objection|their words|language|tone|sample|example|enem|against|colou?r|photo/im;

/** The parts of some files that one task needs. Files that fit the budget together are given whole. */
export function selectSources(sources: readonly RoleSource[], need: Need): Selected[] {
  const files = sources.map((source): File => ({ ...source, ...splitSource(source.text), shown: new Set() }));
  const fits = files.reduce((size, { lines }) => size + lines.join("\n").length, 0) <= need.budget;
  if (fits) return files.map(({ path, role, lines }) => ({ path, role, text: tidy(lines), left_out: [] }));

  const used = new Map<Role, number>();
  const show = (file: File, blocks: readonly Block[]): number => {
    const cost = costOf(file, blocks);
    for (const at of linesOf(blocks)) file.shown.add(at);
    used.set(file.role, (used.get(file.role) ?? 0) + cost);
    return cost;
  };
  let room = need.budget - files.reduce((size, { path }) => size + path.length + GAP_COST, 0);
  for (const file of files) {
    for (const piece of file.pieces) {
      const isNeeded = need.dependsOn?.(`${piece.title}\n${piece.text}`);
      room -= show(file, isNeeded ? piece.blocks : mustShow(file.role, piece, file.lines));
    }
  }
  room = Math.max(room, need.budget * LEAST_ROOM);

  const ranked = rank(files, need.about ?? "");
  const queues = new Map(files.map(({ role }) => [role, ranked.filter(({ file }) => file.role === role)]));
  const fullness = (role: Role): number => (used.get(role) ?? 0) / (need.shares[role] ?? 1);
  while (queues.size > 0) {
    const role = [...queues.keys()].reduce((least, other) => (fullness(other) < fullness(least) ? other : least));
    const next = queues.get(role)?.shift();
    if (!next) queues.delete(role);
    else if (costOf(next.file, next.piece.blocks) <= room) room -= show(next.file, next.piece.blocks);
  }
  return files.map(render);
}

const linesOf = (blocks: readonly Block[]): number[] => blocks.flatMap(({ lines, context }) => [...context, ...lines]);

function costOf({ lines, shown }: File, blocks: readonly Block[]): number {
  const added = [...new Set(linesOf(blocks))].filter((at) => !shown.has(at));
  return added.reduce((size, at) => size + (lines[at]?.length ?? 0) + 2, added.length > 0 ? GAP_COST : 0);
}

/** Best first. The topic's rare words count most, then proof with a figure, a file's opening and a telling heading. */
function rank(files: readonly File[], about: string): { file: File; piece: Piece }[] {
  const all = files.flatMap((file) => {
    const opening = file.pieces.find(({ text }) => !text.startsWith("---\n"));
    return file.pieces.map((piece) => {
      return {
        file,
        piece,
        isOpening: piece === opening,
        terms: termsOf(`${piece.trail}\n${piece.title}\n${piece.text}`),
      };
    });
  });
  const rarities = [...termsOf(about)].map((term) => {
    return { term, rarity: Math.log((all.length + 1) / (all.filter(({ terms }) => terms.has(term)).length + 1)) };
  });
  const scored = all.map(({ file, piece, isOpening, terms }) => {
    const nearness = rarities.reduce((sum, { term, rarity }) => sum + (terms.has(term) ? rarity : 0), 0);
    const hasFigure = file.role === "proof" && amountsIn(piece.text).some(isClaim);
    const merit = 3 * Number(hasFigure) + 2 * Number(isOpening) + Number(USEFUL_HEADING.test(piece.trail));
    return { file, piece, score: nearness + merit };
  });
  return scored.sort((a, b) => b.score - a.score);
}

function render({ path, role, lines, pieces, shown }: File): Selected {
  const titles = new Map(
    pieces.flatMap(({ blocks, title }) => blocks.flatMap((block) => block.lines.map((at) => [at, title]))),
  );
  const gaps: Selected["left_out"] = [];
  const kept: (string | Selected["left_out"][number])[] = [];
  let gap: Selected["left_out"][number] | undefined;
  for (const [at, line] of lines.entries()) {
    if (shown.has(at)) gap = undefined;
    if (shown.has(at) || (!gap && !/[\p{L}\p{N}]/u.test(line) && !titles.has(at))) {
      kept.push(line);
      continue;
    }
    if (!gap) {
      gap = { from: at + 1, to: at + 1, sections: [] };
      gaps.push(gap);
      kept.push(gap);
    }
    if (line !== "") gap.to = at + 1;
    const title = titles.get(at);
    if (title && !gap.sections.includes(title)) gap.sections.push(title);
  }
  return {
    path,
    role,
    text: tidy(kept.map((each) => (typeof each === "string" ? each : markOf(each)))),
    left_out: gaps,
  };
}

function markOf({ from, to, sections }: Selected["left_out"][number]): string {
  const names = listSome(sections.map((title) => clip(title, 30)));
  return `[Left out: ${from === to ? `line ${from}` : `lines ${from}-${to}`}${names && `, ${names}`}]\n`;
}

const tidy = (lines: readonly string[]): string =>
  lines
    .join("\n")
    .replace(/\n{3,}/g, "\n\n")
    .trim();

export const LEFT_OUT =
  "Parts of long files are left out, each marked with its lines: read those lines of the file if you need them. Prices, terms, typical results and bans are kept, and the checks read every file whole.";
