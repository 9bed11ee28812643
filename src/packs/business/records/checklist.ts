import { UsageError } from "../../../base/errors.ts";
import { listSome } from "../../../base/text/words.ts";
import { checklist } from "../../../pack-api/template.ts";
import { fillSection } from "./sections.ts";

export const STEP_OPTIONS = {
  done: { about: "A step of its plan to tick, by some of its words", value: "WORDS", type: "line", many: true },
  step: { about: "An action to add to its plan", value: "TEXT", type: "line", many: true },
} as const;

const STEP = /^([ \t]*(?:[-*+]|\d+[.)]) +)\[([ xX])\] +(.*)/gm;

/** Adds steps to the section that holds the plan, and ticks those that are done. */
export function withSteps(
  text: string,
  selector: string,
  { done, step }: { done: readonly string[]; step: readonly string[] },
): string {
  return done.reduce(withTick, fillSection(text, selector, checklist(step)));
}

function withTick(text: string, words: string): string {
  const steps = [...text.matchAll(STEP)].map(({ index, 1: marker = "", 2: box, 3: action = "" }) => {
    return { at: index + marker.length + 1, isOpen: box === " ", action };
  });
  const wanted = words.toLowerCase();
  const holding = steps.filter(({ action }) => action.toLowerCase().includes(wanted));
  // "Day 1" means that step, though "Day 12" has the same letters.
  const [found, second] =
    [
      holding.filter(({ action }) => action.toLowerCase() === wanted),
      holding.filter(({ action }) => !/^[\p{L}\p{N}]/u.test(action.toLowerCase().split(wanted)[1] ?? "")),
      holding,
    ].find((each) => each.length > 0) ?? [];
  if (found && !second) return `${text.slice(0, found.at)}x${text.slice(found.at + 1)}`;
  const open = (found ? holding : steps.filter(({ isOpen }) => isOpen)).map(({ action }) => `"${action}"`);
  const fix = open.length > 0 ? `Give words that only one of these has: ${listSome(open, 8)}.` : "Log it with --note.";
  throw new UsageError(
    found ? "ambiguous-step" : "no-such-step",
    `${found ? "Several steps say" : "No step says"} "${words}".`,
    fix,
  );
}
