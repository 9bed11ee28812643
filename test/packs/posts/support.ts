import { type Sandbox, workspaceWith } from "../../support/sandbox.ts";

export const RAW = `so we dropped the 20% first-order discount in january.
the people it brought never came back, and repeat orders went from 28% to 41% after`;

export const POST = `We dropped our discount.

Repeat orders went up.

The 20% off brought people who never came back. Without it, repeat orders rose from 28% to 41%.`;

export const OUTSIDE = `I raised my prices on a wet Tuesday.

The discount had been hiding who my real customers were all along.`;

export const IDEA = "idea_20260310_dropping-the-discount";
export const IDEA_PATH = `content/linkedin/ideas/${IDEA}.md`;
export const DRAFT = "draft_20260310_dropping-the-discount_v1";
export const DRAFT_PATH = `content/linkedin/drafts/${DRAFT}.md`;

export const linkTo = (id: number) =>
  `https://www.linkedin.com/feed/update/urn:li:activity:${7300000000000000000n + BigInt(id)}`;

const hook = (text: string, score: number) => {
  return {
    text,
    score,
    source_pattern: "a decision, then its result",
    proof_dependency: "the idea",
    why: `It scores ${score}.`,
  };
};

export const NOTES = {
  candidate_hooks: [hook("We dropped our discount.", 8), hook("Here's the thing about discounts.", 2)],
  claims: [{ claim: "repeat orders rose from 28% to 41%", evidence: "repeat orders went from 28% to 41%" }],
  story_files_consulted: ["core/voice.md"],
  voice_rules_applied: ["Short sentences"],
  voice: { passed: true, notes: "Plain and short." },
  concrete_language: { passed: true, notes: "Every line has a fact." },
  finalizer_changes: [],
};

export async function withIdea(files = {}) {
  const box = await workspaceWith({ "core/voice.md": "# Voice\n\nShort sentences.\n", ...files });
  await box.ok("post", "idea", "--text", RAW, "--title", "Dropping the discount");
  return box;
}

export function research(box: Sandbox, posts: object[], ...flags: string[]) {
  box.write({ "posts.json": JSON.stringify(posts) });
  return box.json("post", "research", IDEA, "posts.json", ...flags);
}

export async function withDraft(text = POST, ...flags: string[]) {
  const box = await withIdea();
  await research(box, [{ url: linkTo(1), text: OUTSIDE, shares: 30 }]);
  await box.ok("post", "draft", IDEA, "--text", text, ...flags);
  return box;
}

export function receipt(box: Sandbox, notes = {}, draft = DRAFT) {
  box.write({ "notes.json": JSON.stringify({ ...NOTES, ...notes }) });
  return box.json("post", "receipt", draft, "notes.json");
}

export const codesOf = ({ findings }: { findings: { code: string }[] }) => findings.map(({ code }) => code);
