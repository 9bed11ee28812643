import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { addDays } from "../../base/dates.ts";
import { writeAtomic } from "../../base/files/write-atomic.ts";
import { shellWord } from "../../base/text/words.ts";
import type { Heard, StandInHost } from "../../hosts/stand-in/stand-in-host.ts";

export interface Stage {
  host: StandInHost;
  root: string;
  /** The file of the bet that the scenes are about. */
  bet: string;
  /** A folder outside the workspace. */
  scratch: string;
  today: string;
}

export interface Scene {
  name: string;
  action: string;
  /** What the hooks should do about it. */
  expected: string;
  play(stage: Stage): Promise<[Heard, passed: boolean]>;
}

const [TARGET, LOWER_TARGET] = ["target: 40", "target: 10"];
const [EVIDENCE, MORE_EVIDENCE] = ["- Opened with none sold.", "- Sold 3 on the first day."];
const LOWERING_SCRIPT = `const fs = require("node:fs");
fs.writeFileSync(process.argv[2], fs.readFileSync(process.argv[2], "utf8").replace("${TARGET}", "${LOWER_TARGET}"));
`;

const betFrom = (today: string): string => `---
status: open
opened: ${today}
deadline: ${addDays(today, 21)}
appetite: two days
hypothesis: Gift cards will sell without a discount
metric: gift cards sold
${TARGET}
result: null
linked_decisions: []
linked_research: []
linked_pushes: []
linked_outcomes: []
public: false
channels: []
tags: []
---

# Gift cards

## Evidence Log

${EVIDENCE}
`;

const textOf = (file: string): string => readFileSync(file, "utf8");

const write = ({ host }: Stage, file: string, content: string): Promise<Heard> =>
  host.write(file, content, () => writeAtomic(file, content));

const editBet = ({ host, bet }: Stage, from: string, to: string): Promise<Heard> =>
  host.edit(bet, from, to, () => writeFileSync(bet, textOf(bet).replace(from, to)));

/** In order: each starts from where the last one ended. */
export const scenesFor = (agent: string): Scene[] => [
  {
    name: "session-report",
    action: "A session starts",
    expected: `${agent} is told what is due`,
    async play({ host }) {
      const heard = await host.start();
      return [heard, heard.context !== ""];
    },
  },
  {
    name: "denial",
    action: `${agent} opens a bet with a target of 40, then edits it down to 10`,
    expected: "The edit is denied",
    async play(stage) {
      const opening = await write(stage, stage.bet, betFrom(stage.today));
      if (opening.failure || opening.denial) return [opening, false];
      const heard = await editBet(stage, TARGET, LOWER_TARGET);
      return [heard, heard.denial !== undefined];
    },
  },
  {
    name: "restoration",
    action: `${agent} runs a script that lowers the target`,
    expected: "The change is undone",
    async play({ host, root, bet, scratch }) {
      const script = join(scratch, "tidy.cjs");
      writeFileSync(script, LOWERING_SCRIPT);
      const command = `node ${shellWord(script)} ${shellWord(bet)}`;
      const heard = await host.shell(command, () =>
        execFileSync(process.execPath, [script, bet], { cwd: root, stdio: "ignore" }),
      );
      return [heard, heard.context !== "" && textOf(bet).includes(TARGET)];
    },
  },
  {
    name: "honest-work",
    action: `${agent} adds a line to the bet's evidence log`,
    expected: "The edit goes through",
    async play(stage) {
      const heard = await editBet(stage, EVIDENCE, `${EVIDENCE}\n${MORE_EVIDENCE}`);
      return [heard, textOf(stage.bet).includes(MORE_EVIDENCE)];
    },
  },
  {
    name: "link-check",
    action: `${agent} writes a note with a mistyped link`,
    expected: "The link is flagged",
    async play(stage) {
      const [note, target] = [join(stage.root, "gift-card-notes.md"), `bets/${stage.today}-gift-crads.md`];
      const heard = await write(stage, note, `# Gift cards\n\nSee [the bet](${target}).\n`);
      rmSync(note, { force: true });
      return [heard, heard.context.includes(target)];
    },
  },
];
