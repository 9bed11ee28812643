import { $ } from "zx/core";
import { UsageError } from "../../../base/errors.ts";
import type { VerbContext } from "../../../pack-api/verbs/context.ts";

interface GitAnswer {
  ok: boolean;
  stdout: string;
  /** All that git and its hooks printed. */
  output: string;
}

export type Git = (args: readonly string[], options?: { env?: VerbContext["env"] }) => Promise<GitAnswer>;

const COMMAND_NOT_FOUND = 127;

/** Git as the user has set it up, hooks and signing included, since a checkpoint is their own commit. */
export function gitIn(cwd: string, userEnv: VerbContext["env"]): Git {
  return async (args, { env } = {}) => {
    const run = $({
      cwd,
      stdio: ["ignore", "pipe", "pipe"],
      env: { ...userEnv, GIT_OPTIONAL_LOCKS: "0", ...env },
      nothrow: true,
      quiet: true,
    });
    const { ok, exitCode, stdout, stdall } = await run`git -c core.fsmonitor=false ${args}`;
    if (exitCode !== COMMAND_NOT_FOUND) return { ok, stdout, output: stdall.trim() };
    throw new UsageError("no-git", "A checkpoint needs git, which is not installed.", "Install it from git-scm.com.");
  };
}

/** The output of a command that has to work. */
export async function gitOrFail(git: Git, ...call: Parameters<Git>): Promise<string> {
  const { ok, stdout, output } = await git(...call);
  if (ok) return stdout;
  throw new UsageError("git-failed", `Git stopped: ${output}`, "Nothing was committed. Mend that, and run this again.");
}
