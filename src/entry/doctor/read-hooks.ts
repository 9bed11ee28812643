import { join } from "node:path";
import { minimatch } from "minimatch";
import { UsageError } from "../../core/errors.ts";
import { isObject, readJsonFile } from "../installer/json-file.ts";

export interface Handler {
  command: string;
  args?: string[];
  /** A permission rule, such as `Write(*.md)`. */
  if?: string;
  /** In seconds. */
  timeout?: number;
}

export type Hooks = Readonly<Record<string, { matcher?: string; hooks: Handler[] }[] | undefined>>;

export function readHooks(pluginRoot: string): Hooks {
  const { path, data } = readJsonFile(join(pluginRoot, "hooks", "hooks.json"));
  if (isObject(data.hooks)) return data.hooks as Hooks;
  throw new UsageError("no-hooks", `${path} is missing, or registers no hook.`, "Install onrecord again.");
}

/** What Claude Code would launch. `subject` is what a matcher is held against: the tool, or how the session began. */
export function handlersFor(hooks: Hooks, event: string, subject: string, path = ""): Handler[] {
  return (hooks[event] ?? [])
    .filter(({ matcher = "" }) => matches(matcher, subject))
    .flatMap((group) => group.hooks)
    .filter((handler) => handler.if === undefined || ruleCovers(handler.if, subject, path));
}

function matches(matcher: string, subject: string): boolean {
  if (matcher === "" || matcher === "*") return true;
  return /^[\w|, ]+$/.test(matcher) ? matcher.split(/ *[|,] */).includes(subject) : new RegExp(matcher).test(subject);
}

function ruleCovers(rule: string, tool: string, path: string): boolean {
  const [, name, glob] = /^(\w+)(?:\((.*)\))?$/.exec(rule) ?? [];
  return name === tool && (!glob || !path || minimatch(path, glob.replace(/^\/+/, ""), { dot: true, matchBase: true }));
}
