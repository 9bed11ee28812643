import { clip, lines, plural } from "../../../base/text/words.ts";
import { readRecord } from "../../../records/read-record.ts";
import { unmarked } from "../markdown-table.ts";
import { partsOf } from "../predictions/inspect.ts";
import { isLive } from "../predictions/list.ts";
import type { Project, TrackState } from "../project.ts";
import { itemsUnder } from "./comments.ts";

const TAGS_SHOWN = 8;
const UNTAGGED = "untagged";
const STAGES = ["seen once", "recurring", "ready to test as a dimension"];

export interface Lesson {
  tag: string;
  posts: number;
  stage?: string;
  notes: { path: string; text: string }[];
}

/** What the retros of a track observed, by tag, with the commonest first. */
export function lessonsOf({ catalog }: Project, { predictions }: TrackState): Lesson[] {
  const byTag = new Map<string, Lesson["notes"]>();
  for (const { path } of predictions.filter((each) => isLive(each) && each.hasOutcome)) {
    for (const item of itemsUnder(partsOf(readRecord(catalog.workspace.root, path)).outcome, /observations|新观察/i)) {
      const [, tag = UNTAGGED, text = item] = /^([\p{L}\p{N}_-]{1,24})(?:: |：)(.+)/u.exec(item) ?? [];
      byTag.set(tag.toLowerCase(), [...(byTag.get(tag.toLowerCase()) ?? []), { path, text: unmarked(text) }]);
    }
  }
  return [...byTag]
    .map(([tag, notes]): Lesson => {
      const posts = new Set(notes.map(({ path }) => path)).size;
      return { tag, posts, stage: tag === UNTAGGED ? undefined : STAGES[Math.min(posts, STAGES.length) - 1], notes };
    })
    .sort((a, b) => b.posts - a.posts);
}

/** The last note under each of the commonest tags, for a step that builds on earlier retros. */
export function describeLatestLessons(lessons: readonly Lesson[]): string {
  const latest = lessons
    .slice(0, TAGS_SHOWN)
    .map(({ tag, posts, notes }) => `  ${tag} (${plural(posts, "post")}): ${clip(notes.at(-1)?.text ?? "", 160)}`);
  return lines(latest.length > 0 && "What your retros observed, by tag:", ...latest);
}
