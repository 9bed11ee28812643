import { addDays } from "../../../base/dates.ts";
import { clip, compareText, listSome, plural, shellWord } from "../../../base/text/words.ts";
import { type Due, type PackStatus, reminder } from "../../../pack-api/overview.ts";
import { skill } from "../../../pack-api/skill.ts";
import type { Bet } from "../bets/bet.ts";
import type { Push } from "../pushes/push.ts";
import { relativeDay } from "../records/wording.ts";
import type { Vocabulary } from "../vocabulary.ts";

const SOON_DAYS = 7;
const ACTIONS_EACH = 3;

interface Group {
  topic: string;
  items: readonly Due[];
  note(count: number): string;
  urgency: number;
  /** What to do about one of them: a title that is made from its name, and the command before its path. */
  remedy: readonly [todo: (name: string) => string, command: string];
}

/** Bets and pushes that are late, nearly due or in trouble. The longest wait comes first. */
export function deadlineStatus(
  today: string,
  bets: Bet[],
  pushes: Push[],
  words: Vocabulary,
): Required<Pick<PackStatus, "reminders" | "due">> {
  const dueOn = ({ title, path }: Bet | Push, on?: string): Due[] => (on ? [{ title, path, on }] : []);
  const byDay = (a: Due, b: Due): number => compareText(a.on, b.on);
  const dueBets = bets.flatMap((bet) => (bet.running ? dueOn(bet, bet.deadline) : [])).sort(byDay);
  const duePushes = pushes.flatMap((push) => (push.live ? dueOn(push, push.by) : [])).sort(byDay);
  const horizon = addDays(today, SOON_DAYS);
  const isLate = ({ on }: Due): boolean => on < today;
  const isSoon = ({ on }: Due): boolean => on >= today && on <= horizon;
  const atRisk = new Set(
    pushes.filter(({ health = "" }) => /^(blocked|at-risk)$/.test(health)).map(({ path }) => path),
  );

  const [lateBets, soonBets] = [dueBets.filter(isLate), dueBets.filter(isSoon)];
  const [latePushes, soonPushes] = [duePushes.filter(isLate), duePushes.filter(isSoon)];
  const troubled = duePushes.filter((push) => atRisk.has(push.path) && !isLate(push));
  const groups: Group[] = [
    {
      topic: "overdue",
      items: lateBets,
      note: (count) => plural(count, "overdue bet"),
      urgency: 90,
      remedy: [(name) => `Close the bet ${name}`, `${skill("bet")} close`],
    },
    {
      topic: "overdue",
      items: latePushes,
      note: (count) => words.count(count, "overdue"),
      urgency: 88,
      remedy: [(name) => `Record how the ${words.push} ${name} went`, `${skill("push")} close`],
    },
    {
      topic: "at_risk",
      items: troubled,
      note: (count) => `${words.count(count)} blocked or at risk`,
      urgency: 65,
      remedy: [(name) => `Get the ${words.push} ${name} back on track`, `${skill("push")} update`],
    },
    {
      topic: "due_soon",
      items: soonBets,
      note: (count) => `${plural(count, "bet")} due within a week`,
      urgency: 55,
      remedy: [(name) => `Add evidence to the bet ${name}`, `${skill("bet")} update`],
    },
    {
      topic: "due_soon",
      items: soonPushes,
      note: (count) => `${words.count(count)} due within a week`,
      urgency: 54,
      remedy: [(name) => `Check on the ${words.push} ${name}`, `${skill("push")} update`],
    },
  ];
  return {
    reminders: groups.map(({ note, remedy: [todo, command], ...group }) =>
      reminder({
        ...group,
        most: ACTIONS_EACH,
        note: (items) => `${note(items.length)}: ${listSome(items.map(({ title }) => clip(title, 40)))}`,
        action: ({ title, on, path }) => ({
          title: `${todo(`"${clip(title, 50)}"`)}, due ${relativeDay(today, on)}`,
          plain: todo(`"${clip(title, 50)}"`),
          on,
          command: `${command} ${shellWord(path)}`,
        }),
      }),
    ),
    due: [...dueBets, ...duePushes],
  };
}
