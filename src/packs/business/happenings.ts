import { dayInPath, dayOf } from "../../base/dates.ts";
import { textOf } from "../../base/markdown/field-values.ts";
import { sectionText, withoutSection } from "../../base/markdown/sections.ts";
import type { Happening } from "../../pack-api/overview.ts";
import { writtenIn } from "../../pack-api/template.ts";
import type { Catalog } from "../../records/catalog/catalog.ts";
import { DEFAULT_LOG } from "../../records/kinds/kind.ts";
import { RELATED_LINKS } from "../../records/links/link.ts";
import type { ParsedRecord } from "../../records/parse-record.ts";
import { readRecord } from "../../records/read-record.ts";
import { type Bet, listBets, wonInTime } from "./bets/bet.ts";
import { measuresOf } from "./bets/evidence.ts";
import { listPushes } from "./pushes/push.ts";
import { writtenUnder } from "./records/sections.ts";
import { type Decision, IN_FORCE, listDecisions } from "./think/decisions.ts";
import { SYNTHESIS } from "./think/synthesis.ts";

type Found = [what: Happening["what"], on: string | undefined, detail?: string];

export function businessHappenings(catalog: Catalog, since: string): Happening[] {
  const from = <Item extends { path: string; title: string }>(
    items: readonly Item[],
    find: (record: ParsedRecord, item: Item) => Found[],
  ): Happening[] =>
    items
      .filter(({ path }) => !catalog.get(path)?.unreadable)
      .flatMap((item) =>
        find(readRecord(catalog.workspace.root, item.path), item).flatMap(([what, on, detail]) =>
          on ? { what, on, detail, path: item.path, title: item.title } : [],
        ),
      );
  const isRecent = (...days: (string | undefined)[]): boolean => days.some((day = "") => day >= since);
  const bets = listBets(catalog).filter(
    ({ standing, running, opened, closed }) =>
      standing !== "void" && standing !== "draft" && (running || isRecent(opened, closed)),
  );
  return [
    ...from(
      listDecisions(catalog).filter(({ on, facts }) => isRecent(on, facts.revisited)),
      ofDecision,
    ),
    ...from(bets, ofBet),
    ...from(
      listPushes(catalog).filter(({ touched }) => isRecent(touched)),
      ofPush,
    ),
    ...from(catalog.ofKind("research"), ofResearch),
    ...from(catalog.ofKind("log"), ofLogEntry),
  ];
}

function logged({ text }: ParsedRecord, opening: RegExp): { on: string; words: string }[] {
  const entries = [...(sectionText(text, DEFAULT_LOG) ?? "").matchAll(/^[-*+] (\d{4}-\d\d-\d\d): (.*)/gm)];
  return entries.flatMap(([, on = "", words = ""]) => (opening.test(words) ? { on, words } : []));
}

function ofDecision(record: ParsedRecord, { status, on }: Decision): Found[] {
  const choice = writtenUnder(record, /^(the )?decision( outcome)?$/i);
  const looks = logged(record, /^Second look/).map(({ on: day, words }): Found => ["decided", day, words]);
  if (status === "rejected")
    return [["decided", on, `Rejected${/^Rejected on \S+(: .*)/m.exec(choice)?.[1] ?? ""}`], ...looks];
  if (status === "superseded") return record.fields.decided ? [["decided", on, "Since replaced"], ...looks] : looks;
  return [
    IN_FORCE.includes(status) ? ["decided", on, choice.split("\n\n")[0]] : ["started", on, "a proposal"],
    ...looks,
  ];
}

function ofBet(record: ParsedRecord, bet: Bet): Found[] {
  const { opened, closed, verdict, status, target, deadline } = bet;
  const started: Found = ["started", opened, `a bet on ${target} (${bet.metric}) by ${deadline}`];
  if (!closed) {
    const latest = new Map(measuresOf(record).map((measure) => [measure.name.trim(), measure]));
    return [started, ...[...latest].map(([name, { on, value }]): Found => ["measured", on, `${name}: ${value}`])];
  }
  const result = textOf(record.fields.result)?.replace(/\.$/, "") ?? "no result";
  const late = verdict === "won" && !wonInTime(bet) ? ", after its first deadline" : "";
  const edited = bet.disputed ? ", but its verdict differs from its Evidence Log" : "";
  const ending: Found =
    (verdict === "won" || verdict === "lost") && !edited
      ? [verdict, closed, `${result} (target: ${target})${late}`]
      : ["ended", closed, `${verdict ?? status}, ${result}${edited}`];
  const lesson = writtenUnder(record, /^(learnings?|lessons?)\b/i);
  return [started, ending, ["learned", lesson ? closed : undefined, lesson]];
}

function ofPush(record: ParsedRecord): Found[] {
  const endings = logged(record, /^(Completed|Canceled)\./).map(({ on, words }): Found => ["ended", on, words]);
  return [["started", dayInPath(record.path), "a push"], ...endings];
}

function ofResearch(record: ParsedRecord): Found[] {
  const summary = writtenUnder(record, SYNTHESIS.summary.pattern);
  const on = dayOf(record.fields.date) ?? dayInPath(record.path);
  const isOpen = /^(draft|in[- _]progress)$/i.test(textOf(record.fields.status) ?? "");
  return [isOpen ? ["started", on, "research"] : ["learned", dayOf(record.fields.finished) ?? on, summary]];
}

function ofLogEntry({ path, fields, body }: ParsedRecord): Found[] {
  if (fields.type === "review") return [];
  // It is told on one line, where paragraphs would run into each other.
  const note = writtenIn(withoutSection(body, RELATED_LINKS)).replace(/(?<=[\p{L}\p{N}%)])\n{2,}(?=\S)/gu, ". ");
  return [["noted", dayOf(fields.date) ?? dayInPath(path), note]];
}
