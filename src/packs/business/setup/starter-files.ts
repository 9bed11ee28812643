import { skill } from "../../../pack-api/skill.ts";

/** Git keeps no empty folder, so each starts with a line on what goes in it. */
export const FOLDER_NOTES: Readonly<Record<string, string>> = {
  research: `One file for each question and source. Start one with \`${skill("think")}\`.`,
  decisions: `Choices, with their reasons and the core files that they change. Start one with \`${skill("think")}\`.`,
  bets: `Claims with a target and a deadline, sealed when they are made. Open one with \`${skill("bet")}\`.`,
  pushes: `A folder for each launch, promotion or event. Plan one with \`${skill("push")}\`.`,
  log: "What happened, day by day. Bets and pushes name these entries as their outcomes.",
  documents: "Writing that lasts and is neither research nor a decision.",
  "core/proof/angles": "One file for each way into the offer that has worked. Add to them, and replace none.",
  "core/brand": "How the business looks. Put colours, type and the style of images in `visual-style.md`.",
  "core/finance": "Summaries only. Keep statements, account numbers and customers' details out of this repository.",
};

export const IGNORED = [".env", ".env.*", ".claude/settings.local.json", ".DS_Store"];

export const BET_ATTRIBUTES = "# Two people who add evidence to one bet both keep their lines.\n*.md merge=union\n";

export function claudeFile(name: string, about?: string): string {
  return `# ${name}

This folder is the memory of the business, kept with onrecord.

## The business

${about ?? "<!-- Three lines: what it sells, to whom, and how it sounds. The details belong in core/. -->"}

## What to read

| When | Read |
| --- | --- |
| Before writing anything that a customer will see | The files that \`onrecord offer context\` names |
| Before advising on what to do next | \`onrecord status\` |
| When asked why something is so | \`decisions/\`, then the \`research/\` that it links to |
| Only when the task needs it | \`core/operations/\`, \`pushes/\`, \`log/\`, \`documents/\` |

## Rules

- \`core/\` holds what is true today. A change of price, promise or audience starts as a decision.
- Take figures and testimonials from the files. Where there is none, say so.
- A bet's terms are sealed. Add evidence with \`onrecord bet update\`, and correct it with \`onrecord amend\`.
- Keys, account numbers and lists of customers stay out of this folder.
- Offer to save finished work with \`onrecord checkpoint\`.
`;
}

export function readmeFile(name: string): string {
  return `# ${name}

What we sell, what we have learned and what we are trying next.

| Folder | Holds |
| --- | --- |
| \`core/\` | What is true today: offer, audience, voice and proof |
| \`research/\`, \`decisions/\` | What we found out, and what we chose |
| \`bets/\`, \`pushes/\` | What we expect, and what we are doing about it |
| \`log/\`, \`documents/\` | What happened, and writing that lasts |

Start \`claude\` in this folder, and it opens with what is due. \`onrecord status\` shows the same in a terminal.
`;
}
