import { capitalised } from "../../../base/text/words.ts";
import { type Calibration, ENOUGH_TO_TELL } from "../../../stats/calibrate.ts";
import { ifEnough } from "../../../stats/figures.ts";
import { judgeClaude } from "../../../stats/interpret.ts";
import type { Skill } from "../../../stats/skill.ts";
import { sideOf } from "../../../stats/uncertainty.ts";
import { type Content, type Html, html } from "../html.ts";
import { errorGap } from "../wording.ts";

/** Each forecaster's error as a bar. Claude has one once it has forecast enough of the same posts. */
export function sideBySide(track: Calibration): Content {
  const [all, own] = [ifEnough(track.sideBySide), ifEnough(track.skill)];
  const title = track.sideBySide ? "You, Claude and the baseline" : "You and the baseline";
  const waiting =
    track.sideBySide &&
    !all &&
    `Claude is scored once you have both forecast ${ENOUGH_TO_TELL} of the same posts. So far there are ${track.sideBySide.n}, and the table of results has each guess.`;
  const entrants: [who: string, skill?: Skill][] = all
    ? [
        ["You", all.you.skill],
        ["Claude", all.claude.skill],
      ]
    : [["You", own]];
  if (entrants.some(([, skill]) => !skill))
    return waiting && html`<div><h4>${title}</h4><p class="muted">${waiting}</p></div>`;
  const longest = Math.max(1, ...entrants.map(([, skill]) => 1 - (skill?.value ?? 0)));
  const bar = ([who, skill]: [string, Skill?]): Html => {
    const width = ((100 * (1 - (skill?.value ?? 0))) / longest).toFixed(1);
    const luck = skill && sideOf(skill, 0) === 0 && ", which could be luck";
    const told = skill ? `${capitalised(errorGap(skill.value))} the baseline${luck || ""}` : "The naive guess";
    return html`<div class="${who.toLowerCase()}"><dt>${who}</dt><dd><span class="bar"><i style="--to:${width}%"></i></span><span>${told}</span></dd></div>`;
  };
  return html`<div><h4>${title}</h4>
    <small>How far off each was, on the same ${(all ?? own)?.n} ${track.metric ? "posts" : "bets"}. A shorter bar is better.</small>
    <dl class="duel">${[...entrants.map(bar), bar(["Baseline"])]}</dl>
    ${all ? html`<p>${judgeClaude(track)}</p>` : waiting && html`<p class="muted">${waiting}</p>`}</div>`;
}
