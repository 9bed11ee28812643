import { clip, compareText, listSome, plural, shellWord } from "../../../base/text/words.ts";
import { type Due, type Reminder, reminder } from "../../../pack-api/overview.ts";
import { skill } from "../../../pack-api/skill.ts";
import type { Bet } from "../bets/bet.ts";
import type { Push } from "../pushes/push.ts";
import { relativeDay } from "../records/wording.ts";
import { type Decision, IN_FORCE } from "../think/decisions.ts";
import { nextRevisit, type SecondLook } from "../think/second-looks.ts";
import type { Vocabulary } from "../vocabulary.ts";

const NAMED = 2;

interface Records {
  bets: readonly Bet[];
  pushes: readonly Push[];
  decisions: readonly Decision[];
  words: Vocabulary;
}

function newest<Item>(items: readonly Item[], dayOf: (item: Item) => string | undefined): Item | undefined {
  return items.reduce<Item | undefined>(
    (best, item) => (!best || (dayOf(item) ?? "") >= (dayOf(best) ?? "") ? item : best),
    undefined,
  );
}

/** What is under way, what was last decided, and how the last bet ended. */
export function leadLines(today: string, { bets, pushes, decisions, words }: Records): string[] {
  const dated = (items: { title: string; on?: string }[]): string => {
    const soonest = items.sort((a, b) => compareText(a.on ?? "9", b.on ?? "9"));
    const name = ({ title, on }: { title: string; on?: string }, at: number): string =>
      at < NAMED ? `${clip(title, 45)}${on ? ` (due ${relativeDay(today, on)})` : ""}` : "";
    return listSome(soonest.map(name), NAMED);
  };
  const running = bets.filter((bet) => bet.running).map(({ title, deadline }) => ({ title, on: deadline }));
  const live = pushes.filter((push) => push.live).map(({ title, by }) => ({ title, on: by }));
  const decided = newest(
    decisions.filter(({ status }) => IN_FORCE.includes(status)),
    ({ on }) => on,
  );
  const ended = newest(
    bets.filter(({ verdict, standing }) => verdict && standing !== "void"),
    ({ closed }) => closed,
  );
  const when = (day?: string): string => (day ? ` (${day})` : "");
  return [
    running.length > 0 && `${plural(running.length, "bet")} running: ${dated(running)}`,
    live.length > 0 && `${words.count(live.length)} under way: ${dated(live)}`,
    decided && `Last decided: ${clip(decided.title, 90)}${when(decided.on)}`,
    ended && `Last bet, ${ended.verdict}: ${clip(ended.title, 70)}${when(ended.closed)}`,
  ].filter((line) => typeof line === "string");
}

/** Decisions that a date or a result has reopened, and open bets that are past a line at which they were to stop. */
export function setbackReminders(looks: readonly SecondLook[], bets: readonly Bet[]): Reminder[] {
  const names = (items: readonly { title: string }[]): string => listSome(items.map(({ title }) => clip(title, 40)));
  return [
    reminder({
      topic: "second_look",
      urgency: 87,
      items: looks,
      most: 3,
      note: (items) => `${plural(items.length, "decision")} due a second look: ${names(items)}`,
      action: ({ title, path, causes, reverseIf }) => ({
        title: `Take a second look at "${clip(title, 50)}": ${causes[0]?.text}${reverseIf ? `. Reverse it if: ${reverseIf}` : ""}`,
        on: causes.find(({ bet }) => !bet)?.on,
        command: `${skill("think")} revisit ${shellWord(path)}`,
      }),
    }),
    reminder({
      topic: "stop_signal",
      urgency: 86,
      items: bets.flatMap(({ path, title, status, running, stops }) => {
        const stop = running && status === "open" ? stops?.findLast(({ cleared }) => !cleared) : undefined;
        return stop ? { path, title, since: stop.on, signal: stop.signal } : [];
      }),
      most: 3,
      note: (items) => `${plural(items.length, "bet")} past a stop signal: ${names(items)}`,
      action: ({ title, path, signal }) => ({
        title: `Stop or pause the bet "${clip(title, 50)}": ${signal}`,
        command: `${skill("bet")} close ${shellWord(path)}`,
      }),
    }),
  ];
}

export function revisitDates(decisions: readonly Decision[]): Due[] {
  return decisions.flatMap((decision) => {
    const on = nextRevisit(decision);
    return on ? { title: `Second look: ${decision.title}`, path: decision.path, on } : [];
  });
}
