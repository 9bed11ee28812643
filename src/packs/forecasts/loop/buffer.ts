import { round } from "../../../stats/summarise.ts";
import { FINAL_SCRIPT } from "../kinds.ts";
import { isLive } from "../predictions/list.ts";
import type { Project } from "../project.ts";

export interface PostBuffer {
  /** Posts that are made and not yet published. */
  ready: number;
  /** How long they last. Absent, like the colour, when there is no cadence. */
  days?: number;
  colour?: "red" | "orange" | "green" | "blue";
}

export function bufferOf({ predictions, settings }: Project): PostBuffer {
  const ready = predictions.filter((each) => isLive(each) && each.stage === "shot").length;
  if (!settings.cadence_days) return { ready };
  const days = round(ready * settings.cadence_days, 1);
  return { ready, days, colour: days < 1 ? "red" : days < 3 ? "orange" : days <= 5 ? "green" : "blue" };
}

/** Someone who publishes without `forecast shoot` always has an empty buffer, which says nothing about their work. */
export function keepsBuffer({ catalog }: Project): boolean {
  return catalog.ofKind(FINAL_SCRIPT.name).length > 0;
}
