import { join } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { readJsonFile } from "../settings/json-file.ts";
import { isObject } from "../settings/settings-file.ts";

export interface Handler {
  command: string;
  commandWindows?: string;
  args?: string[];
  /** In seconds. */
  timeout?: number;
}

export type Hooks = Readonly<Record<string, { matcher?: string; hooks: Handler[] }[] | undefined>>;

export function readHooks(pluginRoot: string, hooksFile: string): Hooks {
  const { path, data } = readJsonFile(join(pluginRoot, hooksFile));
  if (isObject(data.hooks)) return data.hooks as Hooks;
  throw new UsageError("no-hooks", `${path} is missing, or registers no hook.`, "Install onrecord again.");
}

/** What a host would launch. `subject` is what a matcher is held against: the tool, or how the session began. */
export function handlersFor(hooks: Hooks, event: string, subject: string): Handler[] {
  return (hooks[event] ?? []).filter(({ matcher = "" }) => matches(matcher, subject)).flatMap((group) => group.hooks);
}

function matches(matcher: string, subject: string): boolean {
  if (matcher === "" || matcher === "*") return true;
  return /^[\w|, ]+$/.test(matcher) ? matcher.split(/ *[|,] */).includes(subject) : new RegExp(matcher).test(subject);
}
