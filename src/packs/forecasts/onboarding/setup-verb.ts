import { UsageError } from "../../../base/errors.ts";
import type { Finding } from "../../../base/findings.ts";
import { formatTable, plural, shellWord } from "../../../base/text/words.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import type { Transaction } from "../../../records/change/transaction.ts";
import { CONFIG_PATH } from "../../../records/config/config.ts";
import { enablePack, setConfig } from "../../../records/config/set-config.ts";
import { recordPath } from "../../../records/kinds/kind.ts";
import { fieldOf } from "../../../tables/exports/fields.ts";
import { amountFlag } from "../flags.ts";
import { RUBRIC } from "../kinds.ts";
import { edgesFlag } from "../loop/state-forecast.ts";
import { openProject, openTrack } from "../open-project.ts";
import { blocks } from "../predictions/prose.ts";
import { commandOn, type Project, type TrackState } from "../project.ts";
import { formatRubric } from "../rubrics/save-rubric.ts";
import { starterRubric } from "../rubrics/starters.ts";
import { bucketLabels } from "../tracks/buckets.ts";
import { FORMS, type Form } from "../tracks/config.ts";
import { knownResults } from "../tracks/history.ts";

const FILMED = ["opinion-video", "podcast", "other"];

export const setupVerb = defineVerb({
  name: "forecast setup",
  summary: "Save answers about a track and your routine, and show which are still open. It can be run again",
  reach: "writes",
  options: {
    track: {
      about: "A platform or format with its own metric, rubric and baseline. A new name adds one",
      value: "NAME",
    },
    form: { about: "The kind of content, which picks the starter rubric", value: "FORM", choices: FORMS },
    platform: { about: "Where it is published", value: "NAME" },
    metric: { about: "What is predicted: views, impressions, clicks, likes+saves", value: "NAME" },
    duration: { about: "The usual length of a video", value: "SECONDS", type: "count" },
    retroDays: { about: "The days from publishing to the retro (default 3)", value: "N", type: "count" },
    typical: { about: "A usual result, which stands in until there is a real one", value: "NUMBER" },
    edges: { about: "Fixed values between the buckets, or auto", value: "LIST" },
    default: { about: "Make this the track that is meant when none is named" },
    cadence: { about: "The days between two posts, or none", value: "DAYS" },
    collect: { about: "How results come in", value: "WAY", choices: ["paste", "export", "youtube", "fetcher"] },
    language: { about: "The language of the headings in new predictions", value: "CODE", choices: ["en", "zh"] },
    benchmark: { about: "Whether to be reminded to import one", value: "STATE", choices: ["pending", "none"] },
    feed: { about: "Add an RSS or Atom feed of topics", value: "LINK", many: true },
  },
  examples: [
    "onrecord forecast setup --form opinion-video --platform youtube --duration 90 --cadence 2",
    "onrecord forecast setup --track linkedin --form short-text --metric impressions",
  ],
  async run(input, context) {
    const before = await openProject(context);
    const known = before.tracks.find(
      ({ name }) => name.toLowerCase() === (input.track ?? before.settings.default_track).toLowerCase(),
    );
    const name = known?.name ?? checkName(input.track ?? "");
    const ofTrack = defined({
      form: input.form,
      platform: input.platform?.toLowerCase(),
      metric: input.metric?.split("+").map(metricName).join("+"),
      duration_seconds: input.duration,
      retro_days: input.retroDays,
      typical: input.typical && amountFlag("--typical", input.typical),
      edges: input.edges === "auto" ? null : input.edges && edgesFlag(input.edges),
    });
    const general = defined({
      cadence_days: input.cadence === "none" ? null : input.cadence && amountFlag("--cadence", input.cadence),
      collect: input.collect,
      language: input.language,
      benchmark: input.benchmark,
      feeds: input.feed.length > 0 ? [...new Set([...(before.settings.feeds ?? []), ...input.feed])] : undefined,
      default_track: input.default ? name : keptDefault(before, name),
    });
    if (!known && !input.form) {
      throw new UsageError(
        "usage",
        `The new track "${name}" needs a form.`,
        `Add --form, one of: ${FORMS.join(", ")}.`,
      );
    }
    if (ofTrack.length + general.length > 0) {
      await change(before.catalog.workspace, (tx) => {
        for (const [key, value] of ofTrack) setConfig(tx, ["forecasts", "tracks", name, key], value ?? undefined);
        for (const [key, value] of general) setConfig(tx, ["forecasts", key], value);
        if (input.form) startRubric(tx, name, input.form, known);
        enablePack(tx, "forecasts");
      });
    }
    // A preview has not saved a new track, so there are no settings to read back.
    if (context.isPreview) return { data: { track: name } };
    const { project, track } = await openTrack(context, name);
    return { ...describe(project, track), findings: known && metricChanged(project, track, known.metric) };
  },
});

const defined = (values: object): [string, unknown][] =>
  Object.entries(values).filter(([, value]) => value !== undefined);

function metricName(typed: string): string {
  const name = typed.trim();
  return fieldOf(name) ?? name.toLowerCase().replace(/[\s-]+/g, "_");
}

function checkName(name: string): string {
  if (/^[\p{L}\p{N}][\p{L}\p{N}_-]{0,39}$/u.test(name)) return name;
  const fix = "Use letters, digits and hyphens, as in youtube-shorts.";
  throw new UsageError("usage", `"${name}" cannot name a track.`, fix);
}

/** The first track that is set up becomes the default, unless predictions were made on another before. */
function keptDefault({ settings, predictions }: Project, name: string): string | undefined {
  const isFirst = settings.tracks.length === 0 && name !== settings.default_track;
  return isFirst && predictions.length > 0 ? settings.default_track : undefined;
}

/** Writes the starter rubric of a form, unless the track has a rubric that was edited or used for scores. */
function startRubric(tx: Transaction, name: string, form: Form, known: TrackState | undefined): void {
  const path = recordPath(RUBRIC, { track: name, version: "v0" });
  const isUntouched = FORMS.some((each) => tx.read(path) === formatRubric(name, starterRubric(each)));
  const isUsed = known?.predictions.some(({ scores }) => scores);
  const isFree = known?.rubric.path ? known.rubric.path === path && isUntouched : !tx.exists(path);
  if (isFree && !isUsed) tx.write(path, formatRubric(name, starterRubric(form)));
}

/** A track's baseline goes on the results of its present metric alone. */
function metricChanged(project: Project, track: TrackState, earlier: string): Finding[] | undefined {
  const count = track.metric === earlier ? 0 : knownResults(project, track, earlier).length;
  if (count === 0) return undefined;
  const message = `The baseline now goes by ${track.metric}, and leaves out ${plural(count, "result")} in ${earlier}.`;
  const fix = `They are kept. To go by them again, run ${commandOn(project, track.name, `setup --metric ${shellWord(earlier)}`)}.`;
  return [{ severity: "warning", code: "metric-changed", path: CONFIG_PATH, message, fix }];
}

function describe(project: Project, track: TrackState) {
  const { cadence_days, collect, language, benchmark, feeds, default_track } = project.settings;
  const tracks = project.tracks.map(({ predictions, graded, rubric, ...settings }) => {
    return { ...settings, rubric: rubric.version, rubric_path: rubric.path, predictions: predictions.length };
  });
  const open = unanswered(project, track);
  const rows = tracks.map((each) => [
    each.name,
    each.form,
    each.platform ?? "-",
    each.metric,
    `day ${each.retro_days}`,
    each.rubric_path ?? "starter",
  ]);
  return {
    data: {
      track: track.name,
      default_track,
      cadence_days,
      collect,
      language,
      benchmark,
      feeds,
      tracks,
      unanswered: open,
    },
    text: blocks(
      formatTable([["Track", "Form", "Platform", "Metric", "Retro", "Rubric"], ...rows]),
      track.edges && `The buckets of ${track.name} are fixed: ${bucketLabels(track.edges).join("; ")}.`,
      open.length > 0 ? `Not set, and not needed to predict: ${open.join(", ")}.` : "Nothing is left to answer.",
    ),
  };
}

/** The onboarding questions that the files do not answer yet, in the order in which they are asked. */
function unanswered(project: Project, track: TrackState): string[] {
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
