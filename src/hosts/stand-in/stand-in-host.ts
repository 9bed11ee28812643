import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { runProgram } from "../../base/run-program.ts";
import { clip } from "../../base/text/words.ts";
import { findCommands } from "../find-command.ts";
import type { Machine } from "../machine.ts";
import { valueAt } from "../settings/settings-file.ts";
import type { HostSetup, ToolUse } from "../setup.ts";
import { type Handler, type Hooks, handlersFor, readHooks } from "./read-hooks.ts";

const DEFAULT_TIMEOUT_SECONDS = 60;

export interface Heard {
  /** Why the call was denied. */
  denial?: string;
  /** All that the model would be told. */
  context: string;
  /** The line for the user, which is where a hook says that it is out of order. */
  notice?: string;
  /** A hook that did not start, crashed or printed no JSON. */
  failure?: string;
}

/** Launches the commands in a plugin's hooks file as a host does, in one session whose folder is `cwd`. */
export class StandInHost {
  private readonly session = randomUUID();
  private readonly hooks: Hooks;

  constructor(
    private readonly setup: HostSetup,
    private readonly machine: Machine,
    private readonly dataFolder: string,
  ) {
    this.hooks = readHooks(machine.pluginRoot, setup.hooksFile);
  }

  start(): Promise<Heard> {
    return this.fire("SessionStart", "startup", { source: "startup" });
  }

  write(file: string, content: string, act?: () => void): Promise<Heard> {
    return this.use(this.setup.write(file, content), act);
  }

  edit(file: string, from: string, to: string, act: () => void): Promise<Heard> {
    return this.use(this.setup.edit(file, from, to), act);
  }

  shell(command: string, act: () => void): Promise<Heard> {
    return this.use({ tool: "Bash", input: { command } }, act);
  }

  /** Asks the hooks, does `act` unless they deny it, and tells them. With no `act`, it only asks. */
  private async use({ tool, input }: ToolUse, act?: () => void): Promise<Heard> {
    const call = { tool_name: tool, tool_input: input, tool_use_id: `toolu_${randomUUID()}` };
    const before = await this.fire("PreToolUse", tool, call);
    if (before.denial !== undefined || !act) return before;
    act();
    return merge([before, await this.fire("PostToolUse", tool, { ...call, tool_response: {} })]);
  }

  private async fire(event: string, subject: string, fields: object): Promise<Heard> {
    const input = JSON.stringify({
      session_id: this.session,
      transcript_path: join(this.dataFolder, "transcript.jsonl"),
      cwd: this.machine.cwd,
      hook_event_name: event,
      ...fields,
    });
    const handlers = handlersFor(this.hooks, event, subject);
    return merge(await Promise.all(handlers.map((handler) => this.launch(handler, event, input))));
  }

  private async launch(handler: Handler, event: string, input: string): Promise<Heard> {
    const { cwd, env, pluginRoot } = this.machine;
    const failed = (cause: string): Heard => ({ context: "", failure: `The ${event} hook ${cause}` });
    const paths: Record<string, string> = {
      CLAUDE_PLUGIN_ROOT: pluginRoot,
      CLAUDE_PLUGIN_DATA: this.dataFolder,
      CLAUDE_PROJECT_DIR: cwd,
    };
    const { command, args, commandWindows = command } = handler;
    const filled = (text: string): string =>
      text.replace(/\$\{(\w+)\}/g, (whole, name: string) => paths[name] ?? whole);
    const [name = ""] = command.split(" ");
    const [program] = await findCommands(name, this.machine);
    if (!program) return failed(`cannot start, because there is no ${name} on the PATH.`);
    // With no `args`, the command is a line for the shell.
    const line = filled(process.platform === "win32" ? commandWindows : command);
    const { status, error, ...printed } = runProgram(args ? program : line, args?.map(filled) ?? [], {
      cwd,
      env: { ...env, ...paths },
      input,
      shell: !args,
      timeout: (handler.timeout ?? DEFAULT_TIMEOUT_SECONDS) * 1000,
    });
    const [stdout, stderr] = [`${printed.stdout ?? ""}`, `${printed.stderr ?? ""}`];
    // Exit 2 would deny the call, but an honest one as well, so it is no sign of a working guard.
    if (status !== 0) return failed(`failed: ${clip(/^\w*Error\b.*/m.exec(stderr)?.[0] ?? `${error ?? stderr}`, 300)}`);
    try {
      return heardIn(JSON.parse(stdout.trim() || "{}"));
    } catch {
      return failed(`printed something other than JSON: ${clip(stdout, 200)}`);
    }
  }
}

function heardIn(output: unknown): Heard {
  const specific = (key: string): unknown => valueAt(output, "hookSpecificOutput", key);
  return {
    denial: specific("permissionDecision") === "deny" ? String(specific("permissionDecisionReason")) : undefined,
    context: [specific("additionalContext"), valueAt(output, "reason")].filter(Boolean).join("\n"),
    notice: valueAt(output, "systemMessage")?.toString(),
  };
}

function merge(all: readonly Heard[]): Heard {
  return {
    denial: all.find(({ denial }) => denial !== undefined)?.denial,
    context: all.flatMap(({ context }) => context || []).join("\n"),
    notice: all.find(({ notice }) => notice)?.notice,
    failure: all.find(({ failure }) => failure)?.failure,
  };
}
