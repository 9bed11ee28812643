/** An invented business whose core files add up to over 130,000 characters, in the shapes that real ones have. */

const SUBJECTS = ["The workshop", "A weekday cook", "Our apprentice", "The morning post", "A keen host", "The bench"];
const VERBS = ["comes back to", "makes room for", "thinks about", "takes its time over", "is known for"];
const OBJECTS = ["a tidy drawer", "the Sunday roast", "a steady hand", "wet stones", "old steel", "herbs", "the board"];

function prose(seed: number, sentences: number): string {
  const pick = (list: string[], at: number) => list[(seed * 11 + at) % list.length];
  const sentence = (at: number) => `${pick(SUBJECTS, at)} ${pick(VERBS, at)} ${pick(OBJECTS, at)}.`;
  return Array.from({ length: sentences }, (_, at) => sentence(at)).join(" ");
}

const times = (count: number, write: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => write(at + 1)).join("\n\n");

const sections = (name: string, count: number) =>
  times(
    count,
    (at) =>
      `## ${name} ${at}\n\n${prose(at, 8)}\n\n- ${prose(at + 1, 3)}\n- ${prose(at + 2, 3)}\n\n${prose(at + 3, 8)}\n\n---`,
  );

const customer = (at: number) => `### Customer ${at}\n\n> "${prose(at, 9)}"\n\n**Date:** May 2025`;

/** What copy depends on, each buried deep in its file. */
export const BURIED = {
  price: "Sharpening costs $39 and takes 4 days.",
  extra: "| Cleaver | $14 |",
  guarantee: "We redo any edge that disappoints.",
  banned: "razor-sharp",
  rule: "Never joke about injuries.",
  typical: "Most edges last 7 months",
  withdrawn: "Do not use in ads",
  proof: "Our caterers cut their prep by 35 minutes a shift.",
};

export const LONG_BUSINESS = {
  "core/offer.md": `---\ntype: reference\n---\n\n# Knives by post\n\nWe sharpen kitchen knives by hand, on wet stones, and post them back in a padded envelope.

${sections("Background", 14)}

## The ladder\n\n${prose(1, 30)}\n\n${BURIED.price}\n\n${prose(2, 30)}

| Extra | Each |\n| --- | --- |\n| Wrapping | None |\n${BURIED.extra}

${sections("Operations", 14)}

## Guarantee\n\n${BURIED.guarantee}\n`,
  "core/audience.md": `# Audience\n\n${sections("Segment", 24)}\n\n## Safety worries\n\nA blunt blade slipped on an onion and cut their thumb.\n`,
  "core/voice.md": `# Voice\n\nPlain and dry.\n\n${sections("Habit", 10)}\n\n## Vocabulary\n\n${prose(3, 50)}

**Words to avoid:**\n\n- ${BURIED.banned}\n- artisanal\n\n${sections("Cadence", 8)}\n\n## Humour\n\n${prose(4, 50)}\n\n${BURIED.rule}\n`,
  "core/proof/testimonials.md": `# Testimonials\n\n${times(40, customer)}

### A canteen\n\n> "${BURIED.proof}"\n\n**Disclosure:** their first order was free.

### A former customer\n\n> "It changed my life."\n\n${BURIED.withdrawn}: she has asked us to stop.

${times(30, (at) => customer(at + 40))}\n`,
  "core/proof/typicality.md": `# Typical results\n\n${sections("Method", 3)}\n\n## Findings\n\n${BURIED.typical} in a home kitchen.\n`,
  ...Object.fromEntries(
    ["safety", "time", "heirlooms", "gifts", "waste"].map((angle) => [
      `core/proof/angles/${angle}.md`,
      `# Angle: ${angle}\n\nA reason to buy that is about ${angle}.\n\n${sections("Hook idea", 4)}\n`,
    ]),
  ),
  "core/brand/visual-style.md": `# Visual style\n\n## Colours\n\nSlate and cream.\n\n${sections("Scene", 7)}\n`,
};
