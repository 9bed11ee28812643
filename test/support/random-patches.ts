import fc from "fast-check";

/** Few and alike, so that a hunk often fits in several places, and only loosely. */
const LINES = [
  ...["one", "one ", "  one", "\tone\t", "two", "One", "", "", " ", "---", "- item", "+ plus", "@@", "@@ one"],
  ...["“a” – b", '"a" - b', "it’s", "it's", "a\u00a0b", "a b", "\u00a0one", "one\u0085", "one\ufeff", "a\u2028b"],
  ...["*** End of File", "*** Delete File: b.md", "*** End Patch"],
];
const STRAYS = ["", " ", "@@", "@@ ", "@@one", "*** End of File", "*** Move to: c.md", "stray", " *** End Patch"];

const line = fc.constantFrom(...LINES);
const rarely = <T>(usual: T, rare: fc.Arbitrary<T>, odds = 6) =>
  fc.oneof({ weight: odds, arbitrary: fc.constant(usual) }, { weight: 1, arbitrary: rare });
const loosely = fc.constantFrom<(text: string) => string>(
  (text) => text.trim(),
  (text) => `${text} `,
  (text) => ` ${text}`,
  (text) => text.replace(/[“”]/g, '"').replace("–", "-").replace("’", "'").replace("\u00a0", " "),
  (text) => text.toUpperCase(),
);

const file = fc.record({
  lines: fc.array(line, { maxLength: 10, size: "max" }),
  mark: rarely("", fc.constant("\ufeff"), 9),
  lineEnd: rarely("\n", fc.constantFrom("\r\n", "\r\n", "\r")),
  isEnded: rarely(true, fc.constant(false)),
});

const hunk = fc.record({
  skip: fc.nat(2),
  header: fc.constantFrom("@@", "@@", "@@", "named", "none"),
  steps: fc.array(
    fc.record({ sign: fc.constantFrom(" ", "-", "+"), line, reword: rarely((text: string) => text, loosely, 3) }),
    { minLength: 1, maxLength: 4 },
  ),
  ending: rarely<string[]>(
    [],
    fc.constantFrom([""], [" "], ["-"], ["", "+x"], ["*** End of File"], ["", "*** End of File"]),
    2,
  ),
});

type Hunk = typeof hunk extends fc.Arbitrary<infer Shape> ? Shape : never;

/** The hunks follow the file's own lines, so that most of them fit. */
function hunkLines(lines: string[], hunks: Hunk[]) {
  let at = 0;
  return hunks.flatMap(({ skip, header, steps, ending }) => {
    at += skip;
    const head = { "@@": ["@@"], named: [`@@ ${lines[at - 1] ?? ""}`], none: [] }[header];
    const body = steps.map(({ sign, line, reword }) =>
      sign === "+" || at >= lines.length ? `+${line}` : sign + reword(lines[at++]),
    );
    return [...head, ...body, ...ending];
  });
}

/** Two files, and a patch for them in `FOLDER/` that may be slightly wrong. */
export const patchCase = fc
  .record({
    a: file,
    hunks: fc.array(hunk, { minLength: 1, maxLength: 3 }),
    move: rarely("", fc.constantFrom("b.md", "new/c.md", "a.md"), 4),
    second: rarely<string[]>([], fc.constantFrom(...secondFiles()), 2),
    stray: rarely<[number, string] | undefined>(undefined, fc.tuple(fc.nat(), fc.constantFrom(...STRAYS))),
    wrap: rarely(
      ["", ""],
      fc.constantFrom(["\n ", " \n\n"], ["<<'EOF'\n", "\nEOF"], ["text\n", ""], ["", "\ntext"]),
      9,
    ),
    lineEnd: rarely("\n", fc.constant("\r\n"), 9),
  })
  .map(({ a, hunks, move, second, stray, wrap, lineEnd }) => {
    const update = ["*** Update File: a.md", ...(move ? [`*** Move to: ${move}`] : []), ...hunkLines(a.lines, hunks)];
    const lines = [...update, ...second];
    if (stray) lines.splice(stray[0] % (lines.length + 1), 0, stray[1]);
    const placed = lines.map((each) => each.replace(/^( ?\*\*\* (\w+ File|Move to): )/, "$1FOLDER/"));
    return {
      files: { "a.md": a.mark + a.lines.join(a.lineEnd) + (a.isEnded ? a.lineEnd : ""), "b.md": "one\ntwo\n" },
      patch: wrap[0] + ["*** Begin Patch", ...placed, "*** End Patch"].join(lineEnd) + wrap[1],
    };
  });

function secondFiles() {
  return [
    ["*** Delete File: b.md"],
    ["*** Add File: b.md", "+over", "+"],
    ["*** Add File: d.md"],
    ["*** Add File: d.md", "+new", " *** Delete File: b.md "],
    ["*** Update File: b.md", "-one", "+uno"],
    ["*** Update File: b.md", "+more"],
    ["*** Update File: b.md", "*** Move to: e.md"],
  ];
}
