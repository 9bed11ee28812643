import { daysBetween } from "../../base/dates.ts";
import { clip, listSome, plural, shellWord } from "../../base/text/words.ts";
import { type NextAction, type PackStatus, reminder } from "../../pack-api/overview.ts";
import { skill } from "../../pack-api/skill.ts";
import { TOPICS_PATH } from "./kinds.ts";
import { creatorsBelow } from "./legacy/check.ts";
import { STATE_PATH } from "./legacy/read-state.ts";
import { bufferOf, keepsBuffer, type PostBuffer } from "./loop/buffer.ts";
import { isLive, type Prediction } from "./predictions/list.ts";
import type { Project } from "./project.ts";
import { whyBump } from "./rubrics/why-bump.ts";
import { type PoolFacts, unpredicted } from "./topics/pool.ts";
import { confidenceOf, describeConfidence } from "./tracks/confidence.ts";

const SKILL = skill("forecast");
/** From this many graded posts on, a creator's own results say more than a benchmark's. */
const BENCHMARK_USEFUL_UNTIL = 10;

const titles = (items: readonly { title: string }[]): string => listSome(items.map(({ title }) => clip(title, 40)));

export function forecastsStatus(project: Project): PackStatus {
  const { catalog, settings, predictions, tracks } = project;
  const { notes, actions } = creatorsBelow(catalog);
  const status: PackStatus = { notes, actions, due: [] };
  if (settings.legacy?.problem) {
    status.notes.push({ text: `${STATE_PATH} cannot be read, so its preferences are not used`, urgency: 40 });
  }
  const isSetUp = settings.tracks.length > 0;
  if (!isSetUp && predictions.length === 0) {
    if (catalog.workspace.isEnabled("forecasts")) suggest(status, 25, "Set up your first forecast", "setup");
    return status;
  }
  const live = predictions.filter(isLive);
  const at = (stage: Prediction["stage"]): Prediction[] => live.filter((each) => each.stage === stage);
  const due = addRetros(status, at("published"), catalog.today);
  addWorkInProgress(status, project, at("predicted"), at("shot"));
  addLearning(status, project);
  const paths = (list: readonly Prediction[]): string[] => list.map(({ path }) => path);
  const data = {
    buffer: bufferOf(project),
    predicted: paths(at("predicted")),
    shot: paths(at("shot")),
    awaiting_retro: paths(at("published")),
    retros_due: paths(due),
    tracks: tracks.map(({ name, metric, rubric, graded }) => {
      return { name, metric, rubric: rubric.version, ...confidenceOf(graded) };
    }),
  };
  return { ...status, data };
}

function suggest(status: PackStatus, urgency: number, title: string, step: string, plain?: string): void {
  status.actions.push({ title, plain, command: `${SKILL} ${step}`, urgency });
}

const stepFor =
  (todo: string, step: string, urgency: number) =>
  ({ title, path }: Prediction): NextAction => ({
    title: `${todo} ${clip(title, 60)}`,
    command: `${SKILL} ${step} ${shellWord(path)}`,
    urgency,
  });

function addRetros(status: PackStatus, published: readonly Prediction[], today: string): Prediction[] {
  // A prediction with no date is due today.
  const wait = ({ dueOn = today }: Prediction): number => daysBetween(today, dueOn);
  const waiting = published.toSorted((a, b) => wait(a) - wait(b));
  const [due, coming] = [waiting.filter((each) => wait(each) <= 0), waiting.filter((each) => wait(each) > 0)];
  status.due = waiting.map(({ title, path, dueOn = today }) => ({ title: `Retro: ${title}`, path, on: dueOn }));
  status.reminders = [
    reminder({
      topic: "retro",
      urgency: 90,
      items: due,
      most: 3,
      note: (items) => `${plural(items.length, "retro")} due: ${titles(items)}`,
      action: ({ title, path, dueOn = today }) => ({
        title: `Do the retro of ${clip(title, 60)}`,
        plain: `Record the result of ${clip(title, 60)}`,
        on: dueOn,
        command: `${SKILL} retro ${shellWord(path)}`,
      }),
    }),
  ];
  const [next] = coming;
  if (next) status.notes.push({ text: `Next retro on ${next.dueOn}: ${clip(next.title, 40)}`, urgency: 55 });
  return due;
}

function addWorkInProgress(status: PackStatus, project: Project, predicted: Prediction[], shot: Prediction[]): void {
  const shoots = keepsBuffer(project);
  const { ready, days, colour }: PostBuffer = shoots ? bufferOf(project) : { ready: 0 };
  const hasStarted = project.predictions.length > 0;
  if (hasStarted && (colour || ready > 0)) {
    const cover = colour ? `, ${plural(days ?? 0, "day")} (${colour})` : "";
    const text = `Buffer: ${plural(ready, "post")} ready${cover}`;
    status.notes.push({ text, urgency: colour === "red" ? 45 : 25 });
  }
  const steps = (from: number, to?: number): NextAction[] => [
    ...shot.slice(from, to).map(stepFor("Publish", "publish", 35)),
    ...predicted.slice(from, to).map(shoots ? stepFor("Finish", "shoot", 34) : stepFor("Publish", "publish", 34)),
  ];
  status.actions.push(...steps(0, 1));
  status.more = () => steps(1);
  const [oldest] = predicted;
  if (oldest) {
    status.notes.push({ text: `Predicted and not yet ${shoots ? "made" : "out"}: ${titles(predicted)}`, urgency: 30 });
  }
  const topics = project.catalog.get<PoolFacts>(TOPICS_PATH)?.facts?.open.filter(unpredicted(project.predictions));
  if (topics?.length) {
    status.notes.push({ text: `${plural(topics.length, "open topic")}: ${titles(topics)}`, urgency: 12 });
  }
  if (!hasStarted) suggest(status, 30, "Predict your first post", "predict");
  else if (!oldest && colour !== "blue") suggest(status, colour === "red" ? 33 : 15, "Choose the next topic", "topics");
}

function addLearning(status: PackStatus, { tracks, settings, predictions }: Project): void {
  for (const track of tracks.filter((each) => each.predictions.length > 0)) {
    const on = tracks.length > 1 ? ` on ${track.name}` : "";
    status.notes.push({ text: `Track record${on}: ${describeConfidence(confidenceOf(track.graded))}`, urgency: 15 });
    const reason = whyBump(track);
    const plain = `Use your latest results${on} to improve how scripts are scored`;
    if (reason) suggest(status, 22, `Try a rubric bump${on}: ${reason}`, `bump ${shellWord(track.name)}`, plain);
  }
  if (settings.benchmark === "pending" && tracks.every(({ graded }) => graded.length < BENCHMARK_USEFUL_UNTIL)) {
    suggest(status, 14, "Import a benchmark account", "benchmark");
  }
  const last = predictions.findLast(isLive);
  if (last?.scoredBy === "self" && last.stage !== "done") {
    status.notes.push({ text: "The last script was not scored blind", urgency: 11 });
  }
}
