import { existsSync } from "node:fs";
import { posix } from "node:path";
import matter from "gray-matter";
import { parse } from "unbash";
import { expect, test } from "vitest";
import { cliReference } from "../../scripts/cli-reference.ts";
import { loadVerbGroups } from "../../src/app/cli/load-verbs.ts";
import { parseCall } from "../../src/app/cli/parse-call.ts";
import { parseYaml } from "../../src/base/markdown/parse-yaml.ts";
import { withSharedVerbs } from "../../src/pack-api/verbs/shared/shared-verbs.ts";
import { declaredKinds } from "../../src/records/config/declared-kinds.ts";
import { PLUGIN_ROOT } from "../support/sandbox.ts";
import { filesIn, textOf } from "./files.ts";

/** The manual also shows the verbs of the kind that it declares. */
const [, config] = /```yaml\n(kinds:\n {2}experiment:.*?)```/s.exec(textOf("docs/records.md"));
const declared = withSharedVerbs([], declaredKinds(parseYaml(config).fields, []));
const groups = [...(await loadVerbGroups()), { name: "declared", summary: "", verbs: declared }];
const verbs = groups.flatMap((group) => group.verbs);
const PROMPTS = filesIn(["skills", "commands", "agents"], /\.md$/);
const LISTED = PROMPTS.filter((path) => !path.startsWith("skills/") || path.endsWith("/SKILL.md"));
const PAGES = ["README.md", ...filesIn(["docs"], /\.md$/), ...PROMPTS];
const FENCED = /^ *(`{3,})(\w*).*\n([\s\S]*?)^ *\1 *$/gm;

/** Whole calls stand in code blocks. One in a sentence may name a verb and leave out what it needs. */
function callsIn(text: string) {
  const blocks = [...text.matchAll(FENCED)].map(([, , , code]) => code.replace(/\\\n/g, " "));
  const lines = blocks.flatMap((code) => code.match(/(?<=^ *(?:\$ |- run: |npx )?|[|&] )onrecord (?!\w+:).*/gm) ?? []);
  const spans = text.replace(FENCED, "").match(/(?<=`)onrecord [^`]+(?=`)/g) ?? [];
  return [
    ...lines.map((call) => ({ call, isWhole: true })),
    ...spans.map((call) => ({ call: call.replace(/\s*\n\s*/g, " "), isWhole: false })),
  ];
}

function argvOf(call: string): string[] {
  let [{ command }] = parse(call).commands;
  while (command.type !== "Command") command = command.commands[0];
  return command.args.map((word) => word.value);
}

/** A placeholder in capitals stands for a value that the CLI accepts. */
function filledIn(argv: string[]) {
  const verb = verbs.findLast(({ name }) => `${argv.join(" ")} `.startsWith(`${name} `));
  const camel = (flag = "") => flag.slice(2).replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  return argv.map((word, at) => {
    const positional = Object.values(verb?.args ?? {})[at - (verb?.name.split(" ").length ?? 0)];
    const spec = argv[at - 1]?.startsWith("--") ? verb?.options?.[camel(argv[at - 1])] : positional;
    if (!/^[A-Z][A-Z\d_-]*$/.test(word) || !spec) return word;
    return spec.choices?.[0] ?? { number: "1", count: "1" }[spec.type] ?? word;
  });
}

function faultIn(call: string, isWhole: boolean) {
  try {
    parseCall(groups, filledIn(argvOf(call)), () => {});
    return [];
  } catch (error) {
    const isOnlyShort = /missing required|required option|argument missing|Choose a verb/.test(error.message);
    return isOnlyShort && !isWhole ? [] : [`${call}: ${error.message}`];
  }
}

test("every call in the skills, commands, agents, docs and examples is one that the CLI takes", () => {
  const texts = [...PAGES, ...filesIn(["examples"], /\.ya?ml$/)].map((path) => {
    return { path, text: path.endsWith(".md") ? textOf(path) : `\`\`\`\n${textOf(path)}\`\`\`` };
  });
  const calls = texts.flatMap(({ path, text }) => callsIn(text).map((found) => ({ path, ...found })));
  expect(calls.length).toBeGreaterThan(100);
  expect(
    calls.flatMap(({ path, call, isWhole }) => faultIn(call, isWhole).map((fault) => `${path}: ${fault}`)),
  ).toEqual([]);
});

test("so is every example in the help", () => {
  expect(verbs.filter(({ examples }) => examples.length === 0)).toEqual([]);
  const calls = verbs.flatMap(({ examples }) => examples.map((example) => example.slice(example.indexOf("onrecord "))));
  expect(calls.flatMap((call) => faultIn(call, true))).toEqual([]);
});

test("every link and slash command leads somewhere, and every reference file is reached", () => {
  const reached = new Set<string>();
  const broken = PAGES.flatMap((path) => {
    const prose = textOf(path).replace(FENCED, "");
    const links = [...prose.replace(/`[^`\n]*\]\([^`\n]*`/g, "").matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)].map(
      ([, link]) => posix.join(posix.dirname(path), link),
    );
    const inPlugin = [...textOf(path).matchAll(/\$\{CLAUDE_PLUGIN_ROOT\}\/([\w./-]*\w)/g)].map(([, file]) => file);
    for (const file of [...links, ...inPlugin]) reached.add(file);
    return [...links, ...inPlugin]
      .filter((file) => !existsSync(`${PLUGIN_ROOT}/${file}`))
      .map((file) => `${path}: ${file}`);
  });
  const named = new Set(
    [...PAGES, ...filesIn(["src"], /\.ts$/)].flatMap(
      (path) => textOf(path).match(/(?<=\/onrecord:|\bskill\(")[a-z-]+/g) ?? [],
    ),
  );
  const unknown = [...named].filter(
    (name) => !LISTED.includes(`commands/${name}.md`) && !LISTED.includes(`skills/${name}/SKILL.md`),
  );
  const unreached = PAGES.filter((path) => path !== "README.md" && !LISTED.includes(path) && !reached.has(path));
  expect({ broken, unknown, unreached }).toEqual({ broken: [], unknown: [], unreached: [] });
});

test("the names and descriptions that every conversation carries add up to at most 4,000 characters", () => {
  const lines = LISTED.map((path) => {
    const { description, when_to_use = "" } = matter(textOf(path)).data;
    expect(description, path).toMatch(path.startsWith("agents/") ? /\w/ : /^Use /);
    return `- onrecord:${path.split("/")[1].replace(".md", "")}: ${description}${when_to_use}\n`;
  });
  expect(lines.join("").length).toBeLessThanOrEqual(4000);
});

test("docs/cli.md is what `npm run docs` writes", async () => {
  expect(textOf("docs/cli.md")).toBe(await cliReference());
});
