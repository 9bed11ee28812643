import { readdirSync } from "node:fs";
import { basename, dirname, isAbsolute } from "node:path";
import { minimatch } from "minimatch";
import { statOf } from "../../base/files/paths.ts";
import { readText } from "../../base/files/read-text.ts";
import type { ShellAction, Write } from "../action.ts";
import { toolPath, writeOf } from "../tool-paths.ts";
import type { Argument, PlainCommand } from "./command.ts";
import { effectsOf } from "./command-effects.ts";
import { parseBash } from "./parse-bash.ts";
import { parsePowerShell } from "./parse-powershell.ts";

/**
 * The writes that a script plainly makes. No list of patterns is ever complete, so this claims only what is certain,
 * and leaves the rest to the check after the call.
 */
export function shellWrites(action: ShellAction, cwd: string, env: NodeJS.ProcessEnv): Write[] {
  const commands = (action.dialect === "powershell" ? parsePowerShell : parseBash)(action.command);
  const writes = commands.flatMap((command) => {
    const folder = folderOf(command, cwd, env);
    const byHost = (folder !== undefined && action.hostProgram?.(command, folder)) || [];
    if (byHost.length > 0) return byHost.map((each) => writeOf(each, cwd, env));
    const filesOf = (word: Argument | undefined, followsLink = true): string[] =>
      expand(word, folder, env, followsLink);
    return effectsOf(command).flatMap(({ target, effect, sparesFolders }): Write[] => {
      const files = filesOf(target, effect !== "removes").filter(
        (file) => !sparesFolders || !statOf(file)?.isDirectory(),
      );
      if (typeof effect !== "object") return files.map((file) => ({ file, effect }));
      // An earlier command may have made the source, or changed it.
      const [source] = commands.length === 1 ? filesOf(effect.copies) : [];
      const text = source && readText(dirname(source), basename(source)).text;
      return files.map((file) => ({ file, effect: text === undefined ? "unknown" : () => text }));
    });
  });
  // A file that is written in several steps may end as it should.
  const counts = new Map<string, number>();
  for (const { file } of writes) counts.set(file, (counts.get(file) ?? 0) + 1);
  return writes.filter(({ file }) => counts.get(file) === 1);
}

function folderOf({ folders }: PlainCommand, cwd: string, env: NodeJS.ProcessEnv): string | undefined {
  return folders.reduce<string | undefined>((from, to) => {
    const isKnown = to !== undefined && to !== "-" && (from !== undefined || isAbsolute(to));
    return isKnown ? toolPath(to, from ?? cwd, env) : undefined;
  }, cwd);
}

function expand(
  word: Argument | undefined,
  folder: string | undefined,
  env: NodeJS.ProcessEnv,
  followsLink: boolean,
): string[] {
  if (!word?.value || (folder === undefined && !isAbsolute(word.value))) return [];
  const file = toolPath(word.value, folder ?? "", env, { followsLink });
  if (!word.isGlob) return [file];
  const names = statOf(dirname(file))?.isDirectory() ? readdirSync(dirname(file)) : [];
  return minimatch.match(names, basename(file)).map((name) => toolPath(name, dirname(file), env, { followsLink }));
}
