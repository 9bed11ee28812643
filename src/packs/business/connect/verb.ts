import { accessSync, constants, readFileSync, statSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";
import { readText } from "../../../base/files/read-text.ts";
import { isMapping } from "../../../base/markdown/parse-yaml.ts";
import { normalise } from "../../../base/text/line-ends.ts";
import { lines } from "../../../base/text/words.ts";
import type { VerbContext } from "../../../pack-api/verbs/context.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { CAPABILITIES, type Capability } from "./capabilities.ts";

export const connectVerb = defineVerb({
  name: "connect",
  summary: "Show which optional tools and keys are present, and the next step for each. None is required",
  reach: "outside",
  args: { capability: { about: "Only this one", optional: true, choices: CAPABILITIES.map(({ id }) => id) } },
  examples: ["onrecord connect", "onrecord connect transcription --json"],
  async run({ capability }, context) {
    const detect = detector((await context.workspaceIfAny())?.root ?? context.cwd, context.env);
    const capabilities = CAPABILITIES.filter(({ id }) => !capability || id === capability).map((each) => ({
      id: each.id,
      purpose: each.purpose,
      ...detect(each),
      fallback: each.fallback,
    }));
    const blocks = capabilities.map(({ id, purpose, state, found, next, fallback }) =>
      lines(
        `${id}: ${state}${found.length > 0 ? ` (${found.join(", ")})` : ""}`,
        `  ${purpose}.`,
        next && `  Next: ${next}\n  Without it: ${fallback}`,
      ),
    );
    return {
      data: { capabilities },
      text: [...blocks, "Only names were looked for. No key was tried or shown."].join("\n\n"),
    };
  },
});

type Env = VerbContext["env"];

interface Detected {
  /** `partial`: something is there, and one step is left. */
  state: "present" | "partial" | "missing";
  /** Names only, never a value. */
  found: string[];
  next?: string;
}

/** Looks for names. It runs no program, calls no service and keeps no value. */
function detector(root: string, env: Env): (capability: Capability) => Detected {
  const [servers, unloaded] = [serverNames(root, env), keysInEnvFile(root)];
  return ({ programs = [], keys = [], servers: pattern, alsoNeeds, setup }) => {
    const found = [
      ...programs.filter((program) => isOnPath(program, env)),
      ...keys.filter((key) => env[key]?.trim()),
      ...servers.filter((name) => pattern?.test(name)).map((name) => `${name} (MCP)`),
    ];
    if (found.length > 0) {
      const isComplete = !alsoNeeds || isOnPath(alsoNeeds, env);
      return isComplete
        ? { state: "present", found }
        : { state: "partial", found, next: `Install ${alsoNeeds} as well.` };
    }
    const key = keys.find((name) => unloaded.has(name));
    if (!key) return { state: "missing", found, next: setup };
    const next = `${key} is in .env, which nothing loads. Export it in your shell's profile, and start Claude Code again.`;
    return { state: "partial", found: [`${key} (.env)`], next };
  };
}

function isOnPath(program: string, env: Env): boolean {
  const endings = process.platform === "win32" ? (env.PATHEXT ?? ".EXE;.CMD;.BAT").split(";") : [""];
  const folders = (env.PATH ?? env.Path ?? "").split(delimiter).filter(isAbsolute);
  return folders.some((folder) => endings.some((ending) => isProgram(join(folder, program + ending))));
}

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

function keysInEnvFile(root: string): Set<string> {
  const text = normalise(readText(root, ".env").text ?? "");
  return new Set(text.match(/(?<=^(?:export )?)\w+(?= ?= ?["']?[^\s"'#])/gm));
}

/** Those of the project, and those that the user has added for themselves or for this folder. */
function serverNames(root: string, env: Env): string[] {
  const home = env.CLAUDE_CONFIG_DIR ?? env.HOME ?? env.USERPROFILE;
  const user = home ? jsonOf(() => readFileSync(join(home, ".claude.json"), "utf8")) : undefined;
  const project = jsonOf(() => readText(root, ".mcp.json").text ?? "");
  const inner = (value: unknown, key: string): unknown => (isMapping(value) ? value[key] : undefined);
  const lists = [project, user, inner(inner(user, "projects"), root)].map((scope) => inner(scope, "mcpServers"));
  return [...new Set(lists.filter(isMapping).flatMap(Object.keys))];
}

/** A file that is absent or broken names no server. */
function jsonOf(read: () => string): unknown {
  try {
    return JSON.parse(normalise(read()));
  } catch {
    return undefined;
  }
}
