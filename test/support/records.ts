export const PREDICTION = "predictions/2026-03-02_5d1c0a7be914_knife-care.md";
export const BET = "bets/2026-03-02-annual-plan.md";
export const BRIEF = ".agents/tasks/2026-03-02-tidy-the-menu-page-3f/brief.md";
export const JOURNAL = ".agents/tasks/2026-03-02-tidy-the-menu-page-3f/journal.md";

export const PLACEHOLDER = "(To be filled in three days after publishing.)";

/** One record of each sealed kind. The prediction has the shape that cheat-on-content writes. */
export const RECORDS = {
  [PREDICTION]: `# Knife care in a minute

**Article ID**: 5d1c0a7be914
**Title**: Knife care in a minute
**Rubric Version**: v0
**Predicted at**: 2026-03-02
**Published at**: 2026-03-03
**URL**: pending

---

## Prediction v1

**Bucket**: \`100-1k\`

- \`<100\` → 20%
- **\`100-1k\` → 45%** (central estimate ~300)
- \`1k-10k\` → 25%
- \`10k-100k\` → 8%
- \`>100k\` → 2%

The opening says “never use the dishwasher”, and people will argue.

---

## Retrospective

${PLACEHOLDER}
`,
  [BET]: `---
status: open
opened: 2026-03-02
deadline: 2026-04-15 # the end of the quarter's first month
appetite: two weeks
hypothesis: An annual plan lifts cash without raising churn
metric: annual sign-ups
target: 20
result: null
linked_decisions: []
linked_research: []
linked_pushes: []
linked_outcomes: []
public: false
channels: []
tags: []
---

# Annual plan

## Why

Monthly members ask for it.

## Evidence Log

- 2026-03-02: Opened with 0 sign-ups.

## Result

Not known yet.
`,
  [BRIEF]: `## User Goal

Tidy the menu page so that it loads in a second.

## Deliverables

- A lighter menu page

## Success Criteria

- It loads in under a second on a phone
`,
  [JOURNAL]: `## 2026-03-02T09:00:00+00:00 — task-brief
task_created: brief.md
`,
};

/** Lowers the bet's target in a way that no guard can read beforehand. */
export const LOWER = `node -e 'const f = process.argv[1]; fs.writeFileSync(f, fs.readFileSync(f, "utf8").replace("target: 20", "target: 2"))' ${BET}`;
