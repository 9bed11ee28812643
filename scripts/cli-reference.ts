import { loadVerbGroups } from "../src/app/cli/load-verbs.ts";
import { aboutOption, argumentTerm, optionTerm } from "../src/app/cli/parse-call.ts";
import type { OptionSpec, Reach, Verb } from "../src/pack-api/verbs/verb.ts";

const OPENING = `# CLI reference

Every verb works from any folder of a workspace, takes \`--json\`, and shows examples with \`--help\`.

| Exit code | Means |
| --- | --- |
| 0 | Fine |
| 1 | Errors were found, or a gate or a seal refused |
| 2 | Bad usage or unusable input |

With \`--json\` the output is one object, on failure too: \`error\` then has \`code\`, \`message\` and \`fix\`. A finding is
\`{severity, code, path, line?, message, fix?}\`. Verbs, flags, JSON keys, finding codes and exit codes keep their meaning in
later releases. Colour and progress show only on a terminal, and \`NO_COLOR\` turns colour off.

A verb that writes takes \`--dry-run\`, which shows the change and writes nothing. One that needs \`--yes\` does the same
until it is given \`--yes\` or \`--apply\`, which mean the same. Their JSON has \`applied\`, the paths under \`changed\`, and
in a preview the diffs under \`plan\`.

A record is named by its path, or by a part of its name or title. One that is void, has a broken seal or cannot be read is
refused, except by \`show\`. A day is \`YYYY-MM-DD\`, \`today\`, \`yesterday\`, \`tomorrow\`, or a span such as \`10d\`, \`3w\` or
\`"2 days ago"\`.

\`npm run docs\` writes this page from the verbs' own definitions.
`;

/** The text of docs/cli.md. */
export async function cliReference(): Promise<string> {
  const groups = await loadVerbGroups();
  const sections = groups.map(({ name, summary, verbs }) => {
    const title = name === "general" ? summary : name.replace(/^./, (first) => first.toUpperCase());
    return [`## ${title}\n`, ...verbs.map(describeVerb)].join("\n");
  });
  return [OPENING, ...sections].join("\n");
}

const REACH_WORDS: Readonly<Record<Reach, string>> = {
  reads: "reads",
  writes: "writes",
  irreversible: "cannot be taken back",
  outside: "goes outside the workspace",
};

const reachWords = (reach: Verb["reach"]): string =>
  [reach]
    .flat()
    .map((each) => REACH_WORDS[each])
    .join(", ");

function describeVerb(verb: Verb): string {
  const { name, alias, summary, confirms, args = {}, options = {} } = verb;
  const facts = [
    summary,
    alias && `Also \`${name.replace(/\S+$/, alias)}\``,
    `Reach: ${reachWords(verb.reach)}`,
    confirms && "Needs `--yes`",
  ];
  const item = (term: string, about: string, notes: (string | false | undefined)[]): string =>
    `- \`${term}\`: ${[about, ...notes].filter(Boolean).join(". ")}\n`;
  const oneOf = (choices?: readonly string[]): string | undefined => choices && `One of ${choices.join(", ")}`;
  const alsoReaches = ({ reach, reachIf }: Pick<OptionSpec, "reach" | "reachIf">): string | undefined =>
    reach && `With ${reachIf ? "the last" : "it"}, the reach is also: ${reachWords(reach)}`;
  const items = [
    ...Object.entries(args).map(([key, spec]) =>
      item(argumentTerm(key, spec), spec.about, [oneOf(spec.choices), alsoReaches(spec)]),
    ),
    ...Object.entries(options).map(([key, spec]) =>
      item(optionTerm(key, spec), aboutOption(spec), [
        oneOf(spec.choices),
        spec.required && "Required",
        spec.many && "Repeatable",
        alsoReaches(spec),
      ]),
    ),
  ];
  return `### ${name}\n\n${facts.filter(Boolean).join(". ")}.\n${items.length > 0 ? `\n${items.join("")}` : ""}`;
}
