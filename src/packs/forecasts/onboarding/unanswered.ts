import type { Project, TrackState } from "../project.ts";
import { knownResults } from "../tracks/history.ts";

const FILMED = ["opinion-video", "podcast", "other"];

/** The onboarding questions that the files do not answer yet, in the order in which they are asked. */
export function unanswered(project: Project, track: TrackState): string[] {
  const { settings } = project;
  const hasForm =
    settings.tracks.some(({ name }) => name === track.name) && (track.form !== "other" || track.rubric.path);
  const hasStarted = track.predictions.length > 0;
  const answers = {
    form: hasForm,
    duration: !hasForm || !FILMED.includes(track.form) || track.duration_seconds,
    cadence: settings.cadence_days !== undefined || settings.legacy,
    platform: track.platform ?? track.predictions.some(({ platform }) => platform),
    history: hasStarted || track.typical || knownResults(project, track).length > 0,
    collect: settings.collect,
    benchmark: settings.benchmark ?? project.catalog.get("benchmark.md"),
  };
  return Object.entries(answers).flatMap(([question, answer]) => (answer ? [] : question));
}
