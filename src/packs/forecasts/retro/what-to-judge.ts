import { outline } from "../../../base/markdown/outline.ts";
import { clip, lines, shellWord } from "../../../base/text/words.ts";
import { readRecord } from "../../../records/read-record.ts";
import { describeLatestLessons, lessonsOf } from "../lessons/observed.ts";
import { partsOf } from "../predictions/inspect.ts";
import type { Prediction } from "../predictions/list.ts";
import { blocks } from "../predictions/prose.ts";
import type { Project, TrackState } from "../project.ts";

const REASONING = /factors|would teach|scenario|counterfactual|hypothes|推理因素|反事实|假设/i;
const JUDGED = /^### (What held|What did not|Observations|.*(被验证|被推翻|新观察))/m;
const [LONGEST_LINE, MOST_LINES] = [400, 16];

/** The sealed reasoning and the earlier lessons, which is all that writing this post's lessons takes. */
export function describeWhatToJudge(project: Project, track: TrackState, { path, version }: Prediction): string {
  const { head, revisions, outcome } = partsOf(readRecord(project.catalog.workspace.root, path));
  // A v2 often gives only what changed, so the reasoning of the versions before it still stands.
  const reasoning = [head, ...revisions].slice(0, version).flatMap(reasoningIn);
  const next = `onrecord forecast retro ${shellWord(path)} --held TEXT --missed TEXT --observation 'TAG: TEXT'`;
  return blocks(
    reasoning.length > 0 && lines("Written beforehand:", ...reasoning.map((line) => `  ${line}`)),
    describeLatestLessons(lessonsOf(project, track)),
    !JUDGED.test(outcome) && `Next, what it teaches: \`${next}\`.`,
  );
}

function reasoningIn(version: string): string[] {
  const why = /^\*\*(?:Why|理由)\*\*: (.+)/m.exec(version)?.[1];
  const sections = outline(version)
    .filter(({ level, title }) => level > 1 && REASONING.test(title))
    .flatMap(({ title, contentStart, end }) => {
      const written = version
        .slice(contentStart, end)
        .split("\n")
        .filter((line) => /[\p{L}\p{N}]/u.test(line));
      return [`${title}:`, ...written.slice(0, MOST_LINES).map((line) => `  ${clip(line, LONGEST_LINE)}`)];
    });
  return [...(why ? [`Why: ${why}`] : []), ...sections];
}
