import { plural } from "../../../base/text/words.ts";
import { date } from "../format-day.ts";
import { type Content, type Html, html } from "../html.ts";
import type { Pen } from "../pen.ts";
import type { Report, Todo } from "../report.ts";
import { type Answer, badge, fold, type ListOptions, list, type Section } from "./parts.ts";

const at = (todos: readonly Todo[], when: Todo["when"]): Todo[] => todos.filter((todo) => todo.when === when);

export function dueAnswer({ todos, today }: Report, pen: Pen): Answer {
  const [now, [next]] = [at(todos, "now"), at(todos, "later")];
  const isLate = ({ on }: Todo): boolean => on !== undefined && on < today;
  const [late, snoozed] = [now, at(todos, "snoozed")].map((some) => some.filter(isLate).length);
  const aside = snoozed ? `You snoozed ${plural(snoozed, "overdue thing")}.` : undefined;
  const [first] = now;
  if (!first) {
    const detail = next?.on && html`Next, on ${date(next.on)}: ${words(next, pen)}.`;
    return { tone: "good", verdict: "Nothing is due.", detail, aside };
  }
  const overdue = late === now.length ? " overdue" : late ? `, ${late} of them overdue` : " to do now";
  const verdict = `${plural(now.length, "thing")}${overdue}.`;
  return {
    tone: late ? "bad" : "wary",
    verdict,
    detail: html`${now.length > 1 && "First: "}${words(first, pen)}.`,
    aside,
  };
}

export function dueSection({ name, todos, today }: Report, pen: Pen): Section | undefined {
  if (todos.length === 0) return undefined;
  const row = (todo: Todo): Html =>
    html`<li><div class="line"><p>${words(todo, pen)}</p>${dueBadge(todo.on, today)}</div>
      ${todo.until && html`<small>Snoozed until ${date(todo.until)}</small>`}${todo.command && pen.command(todo.command)}</li>`;
  const [now, later, inHand, snoozed] = [
    at(todos, "now"),
    at(todos, "later"),
    at(todos, "in-hand"),
    at(todos, "snoozed"),
  ];
  // One of each kind comes first, so that a long queue of one chore does not bury the others.
  const suggestions = at(todos, "suggestion").sort((a, b) => Number(a.waits) - Number(b.waits));
  const hasDates = now.length + later.length > 0;
  const group = (title: string, some: readonly Todo[], options: ListOptions): Content =>
    some.length > 0 && html`<div>${hasDates && html`<h3 class="label">${title}</h3>`}${list(some, row, options)}</div>`;
  const folded = (title: string, some: readonly Todo[]): Content =>
    some.length > 0 && fold(title, list(some, row, { shown: 10 }));
  const open = [
    group("Now", now, { shown: 6, most: Infinity }),
    group("Coming up", later, { shown: 3, most: Infinity }),
    group("To pick up", hasDates ? inHand : [...inHand, ...suggestions], { shown: 3 }),
  ];
  const canWait = [
    hasDates && folded(`${plural(suggestions.length, "suggestion")} with no date`, suggestions),
    folded(`${snoozed.length} snoozed`, snoozed),
  ];
  return {
    id: "due",
    title: hasDates ? "What is due" : "What to do next",
    lead: todos.some(({ command }) => command) && html`Use these commands in your folder “${pen.text(name)}”.`,
    body: html`<div class="card stack">${open}<div class="folds">${canWait}</div></div>`,
  };
}

function words({ words: [before, after], path }: Todo, pen: Pen): Html {
  return html`${pen.prose(before)}${path && pen.link(path)}${pen.prose(after.replace(/\.$/, ""))}`;
}

/** `data-due` lets the page's script mark a date that has passed since the page was written. */
export function dueBadge(on: string | undefined, today: string): Content {
  if (!on) return false;
  if (on < today) return badge("bad", html`Overdue since ${date(on)}`);
  return html`<span class="badge ${on === today ? "wary" : "plain"}" data-due="${on}">Due ${date(on)}</span>`;
}
