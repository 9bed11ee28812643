import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { addDays } from "../../src/base/dates.ts";

const PARAGRAPH = "The opening names one mistake, and the rest shows the cure in three short steps. ".repeat(8);
const TOPICS = "refunds pricing hiring invoices shipping security travel support releases branding".split(" ");

const dayOf = (n: number): string => addDays("2022-01-01", n % 1400);
export const betPath = (n: number): string => `bets/${dayOf(n)}-bet-${n}.md`;
export const predictionPath = (n: number): string => `predictions/${dayOf(n)}_${String(n).padStart(12, "0")}_post.md`;
const decisionPath = (n: number): string => `decisions/${dayOf(n)}-decision-${n}.md`;
const researchPath = (n: number): string => `research/${dayOf(n)}-research-${n}.md`;
const related = (...paths: string[]): string =>
  `## Related links\n\n${paths.map((path) => `- [Note](../${path})\n`).join("")}`;

/** Writes `records` invented records, of which six in ten are of a sealed kind, with links among them. */
export function inventWorkspace(root: string, records: number): void {
  for (let n = 0; n < records / 10; n++) {
    const task = `.agents/tasks/${dayOf(n)}-task-${n}-a1`;
    const files: [string, string][] = [
      ...[0, 1].flatMap((half): [string, string][] => {
        const at = 2 * n + half;
        return [
          [predictionPath(at), prediction(at)],
          [betPath(at), bet(at)],
          [decisionPath(at), decision(at)],
          [
            researchPath(at),
            `---\ndate: ${dayOf(at)}\ntopic: Research ${at}\nsource: web\nstatus: complete\n---\n\n${PARAGRAPH}\n`,
          ],
        ];
      }),
      [
        `${task}/brief.md`,
        `## User Goal\n\n${PARAGRAPH}\n\n## Deliverables\n\n- A page\n\n## Success Criteria\n\n- It loads\n`,
      ],
      [`${task}/journal.md`, `## ${dayOf(n)}T09:00:00+00:00 — task-brief\ntask_created: brief.md\n`],
    ];
    for (const [path, text] of files) write(join(root, path), text);
  }
}

/** The most that a report has to hold: every record is a prediction of about 7 KB, the size of a long real one. */
export function inventLongPredictions(root: string, count: number): void {
  const factors = `| Factor | Weight | Why |\n| --- | --- | --- |\n${"| The **opening** | high | 开头点出一个常见的错误，观众会留下来看答案 |\n".repeat(12)}`;
  const reasoning = `### Factors\n\n${factors}\n${PARAGRAPH}\n\n`.repeat(4);
  for (let n = 0; n < count; n++) {
    write(join(root, predictionPath(n)), prediction(n).replace("## Retrospective", `${reasoning}$&`));
  }
}

export function inventGuidelines(root: string, count: number): void {
  for (let n = 0; n < count; n++) {
    const topic = TOPICS[n % TOPICS.length];
    const sections = ["Scope", "Approval", "Time limits", "Exceptions", "Records"].map(
      (title) => `## ${title}\n\nFor ${topic} in region${n}, ${title.toLowerCase()} is set by the lead. ${PARAGRAPH}\n`,
    );
    const text = `---\ndescription: Rules for ${topic} in region${n}\n---\n\n# ${topic} in region${n}\n\n${sections.join("\n")}`;
    write(join(root, `governance/variables/${topic}-region${n}.md`), text);
  }
}

function write(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

function prediction(n: number): string {
  const odds = ["`<100` → 20%", "`100-1k` → 45%", "`1k-10k` → 25%", "`10k-100k` → 8%", "`>100k` → 2%"];
  const retrospective = n % 20 === 0 ? "(Not yet.)" : `- Views: ${100 + ((n * 37) % 5000)}`;
  const header = `**Title**: Post ${n}\n**Predicted at**: ${dayOf(n)}\n**Published at**: ${dayOf(n)}`;
  const forecast = `**Bucket**: \`100-1k\`\n\n${odds.map((line) => `- ${line}\n`).join("")}\n${PARAGRAPH}`;
  return `# Post ${n}\n\n${header}\n\n## Prediction v1\n\n${forecast}\n\n## Retrospective\n\n${retrospective}\n`;
}

function bet(n: number): string {
  const fields = [
    `status: ${n % 20 === 0 ? "open" : "closed"}\nopened: ${dayOf(n)}\ndeadline: ${addDays(dayOf(n), 30)}`,
    `appetite: two weeks\nhypothesis: Change ${n} lifts sign-ups\nmetric: sign-ups\ntarget: 20\nresult: Twenty-two`,
    `linked_decisions:\n  - ${decisionPath(n)}\nlinked_research: []\nlinked_pushes: []\nlinked_outcomes: []`,
    "public: false\nchannels: []\ntags: []",
  ];
  const log = `## Evidence Log\n\n- ${dayOf(n)}: Opened.\n`;
  return `---\n${fields.join("\n")}\n---\n\n# Bet ${n}\n\n## Why\n\n${PARAGRAPH}\n\n${log}\n${related(decisionPath(n))}`;
}

function decision(n: number): string {
  const fields = `date: ${dayOf(n)}\nstatus: codified\nlinked_bets:\n  - ${betPath(n)}\nlinked_research:\n  - ${researchPath(n)}`;
  return `---\n${fields}\n---\n\n# Decision ${n}\n\n${PARAGRAPH}\n\n## What Changes\n\n- The offer\n\n${related(betPath(n), researchPath(n))}`;
}
