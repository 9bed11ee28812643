import { EARLIER_VIDEOS, VIDEOS } from "./sample-videos.ts";

/** One command of the story. Days are counted from today, so the past is negative. */
export interface Step {
  day: number;
  /** `pathOf` gives the record that an earlier step made under a title. */
  call(pathOf: (title: string) => string): string[];
  /** The title of the record that the call makes. */
  makes?: string;
  /** Written before the call. */
  files?: Record<string, string>;
}

type Bet = [
  title: string,
  target: number,
  metric: string,
  chance: number,
  opened: number,
  days: number,
  result?: number,
];

/** A bet with no result is still running. One that reaches its target is won. */
const BETS: readonly Bet[] = [
  ["Saturday market stall", 200, "loaves sold", 70, -110, 28, 236],
  ["Office deliveries", 5, "offices signed", 60, -98, 35, 2],
  ["Starter kits by post", 50, "kits sold", 40, -80, 21, 71],
  ["Late opening on Fridays", 120, "evening orders", 30, -66, 28, 64],
  ["Weekend baking class", 16, "seats booked", 80, -48, 24, 18],
  ["Picnic boxes", 40, "boxes sold", 65, -24, 21, 26],
  ["Bread subscription", 30, "subscribers", 55, -34, 21],
  ["Wholesale to cafés", 3, "cafés ordering", 45, -25, 21],
];

/** The bets whose deadlines were moved, two days before they came. */
const EXTENSIONS: Readonly<Record<string, { days: number; why: string }>> = {
  "Starter kits by post": { days: 14, why: "The jars came late" },
  "Bread subscription": { days: 25, why: "The payment page was down for nine days" },
};

const DAYS_BETWEEN_VIDEOS = 4;
const LAST_VIDEO_DAY = -1;
const RETRO_DAYS = 3;
const FIRST_DAY = -120;

const flagsOf = (terms: Record<string, string | number>): string[] =>
  Object.entries(terms).flatMap(([name, value]) => [`--${name}`, `${value}`]);

function predict(day: number, title: string, estimate: number, claudeEstimate: number): Step {
  const script = `scripts/${title.toLowerCase().replace(/\W+/g, "-")}.md`;
  const reason = estimate > 2000 ? "It settles a question that home bakers ask" : "Mostly our regulars will watch it";
  const calls = ["--estimate", `${estimate}`, "--claude-estimate", `${claudeEstimate}`];
  return {
    day,
    makes: title,
    files: { [script]: `# ${title}\n\nAn invented script stands here.\n` },
    call: () => ["forecast", "predict", script, ...calls, "--reason", reason, "--yes"],
  };
}

function videoSteps([title, estimate, claudeEstimate, views, lesson]: (typeof VIDEOS)[number], at: number): Step[] {
  const day = LAST_VIDEO_DAY - DAYS_BETWEEN_VIDEOS * (VIDEOS.length - 1 - at);
  const steps: Step[] = [
    predict(day, title, estimate, claudeEstimate),
    { day, call: (pathOf) => ["forecast", "publish", pathOf(title)] },
  ];
  if (views === undefined) return steps;
  const found = ["--actual", `${views}`, ...(lesson ? ["--observation", lesson] : [])];
  return [...steps, { day: day + RETRO_DAYS, call: (pathOf) => ["forecast", "retro", pathOf(title), ...found] }];
}

function betSteps([title, target, metric, chance, opened, days, result]: Bet): Step[] {
  const hypothesis = `If we try it for ${days} days, we reach ${target} ${metric}`;
  const terms = {
    hypothesis,
    metric,
    target,
    deadline: `${days}d`,
    appetite: "a day a week",
    probability: `${chance}%`,
  };
  const open: Step = { day: opened, makes: title, call: () => ["bet", "new", title, ...flagsOf(terms)] };
  const { days: more = 0, why = "" } = EXTENSIONS[title] ?? {};
  const move = flagsOf({ deadline: `${more + 2}d`, note: why });
  const extend: Step[] = why
    ? [{ day: opened + days - 2, call: (pathOf) => ["bet", "update", pathOf(title), ...move] }]
    : [];
  if (result === undefined) return [open, ...extend];
  const ending = ["--verdict", result >= target ? "won" : "lost", "--result", `${result} ${metric}`];
  const [day, note] = [opened + days + more, `We counted ${result} ${metric}.`];
  return [
    open,
    ...extend,
    { day, call: (pathOf) => ["log", "add", `${title} results`, "--note", note, "--link", pathOf(title)] },
    { day, call: (pathOf) => ["bet", "close", pathOf(title), ...ending] },
  ];
}

function decisionSteps(): Step[] {
  const title = "Close on Mondays";
  const terms = {
    situation: "Monday takings no longer cover the early shift",
    choice: "We close on Mondays and film that morning",
    change: "None",
    revisit: "6w",
    "reverse-if": "Weekly takings fall by more than a tenth",
  };
  return [
    { day: -5, makes: title, call: () => ["decision", "new", title, ...flagsOf(terms)] },
    { day: -5, call: (pathOf) => ["decision", "accept", pathOf(title)] },
  ];
}

/** Four months of a small bakery that makes videos, in order. */
export function sampleStory(): Step[] {
  const history = "exports/earlier-videos.csv";
  const rows = EARLIER_VIDEOS.map(([title, views]) => `"${title}",${views}\n`);
  const shelved = "Gluten-free, honestly";
  const steps: Step[] = [
    { day: FIRST_DAY, call: () => ["init", ".", "--yes"] },
    { day: FIRST_DAY, call: () => ["forecast", "setup", "--track", "videos", "--form", "opinion-video"] },
    {
      day: FIRST_DAY,
      files: { [history]: `Title,Views\n${rows.join("")}` },
      call: () => ["forecast", "history", history, "--age", "3"],
    },
    ...VIDEOS.flatMap(videoSteps),
    ...BETS.flatMap(betSteps),
    predict(-43, shelved, 3500, 2600),
    { day: -38, call: (pathOf) => ["void", pathOf(shelved), "--reason", "The recipe failed, so it was never filmed"] },
    {
      day: -27,
      call: (pathOf) => ["amend", pathOf("How we price a loaf"), "--note", "It went out with a shorter ending"],
    },
    ...decisionSteps(),
    {
      day: -8,
      call: () => ["review", "--save", "--next", "Ask the three nearest cafés for a trial order"],
    },
  ];
  return steps.sort((a, b) => a.day - b.day);
}
