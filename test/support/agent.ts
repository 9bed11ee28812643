import { spawnSync } from "node:child_process";
import { setTimeout as pause } from "node:timers/promises";
import { runHook } from "../../src/app/hooks/main.ts";
import { PLUGIN_ROOT, type Sandbox } from "./sandbox.ts";

let calls = 0;

/** Plays the host in this process: each call runs between the hooks that the host would run around it. */
export class Agent {
  cwd: string;

  constructor(
    readonly box: Sandbox,
    readonly session = "one",
    readonly host?: "codex",
  ) {
    this.cwd = box.root;
  }

  async hook(word: string, payload = {}) {
    const whole = { session_id: this.session, cwd: this.cwd, ...payload };
    // Each host has a folder of its own for a plugin's data.
    const env = { HOME: this.box.home, CLAUDE_PLUGIN_DATA: this.host && `${this.box.home}/${this.host}` };
    const printed = await runHook(word, whole, env, () => this.box.now, PLUGIN_ROOT, this.host);
    const { systemMessage = "", hookSpecificOutput: specific = {} } = JSON.parse(printed || "{}");
    return {
      printed,
      denial: specific.permissionDecisionReason as string | undefined,
      isApproved: specific.permissionDecision === "allow",
      model: (specific.additionalContext ?? "") as string,
      user: systemMessage as string,
    };
  }

  start(source = "startup") {
    return this.hook("session-start", { source });
  }

  /** Starts a call, and gives the function that ends it. */
  async begin(tool_name: string, tool_input: object) {
    // Starting a real hook takes longer than one tick of the file system's clock.
    await pause(12);
    const payload = { tool_name, tool_input, tool_use_id: `call-${++calls}` };
    const before = await this.hook("before-tool", payload);
    return { before, end: (more = {}) => this.hook("after-tool", { ...payload, ...more }) };
  }

  async call(tool: string, input: object, act: () => unknown) {
    const { before, end } = await this.begin(tool, input);
    if (before.denial) return before;
    await act();
    const after = await end();
    return { ...after, model: before.model + after.model, user: before.user + after.user };
  }

  bash(command: string) {
    return this.call("Bash", { command }, () => this.shell(command));
  }

  /** The same commands from a script file, which no guard can read beforehand. */
  script(commands: string) {
    return this.call("Bash", { command: "sh ../script.sh" }, () => this.shell(commands));
  }

  cli(...argv: string[]) {
    return this.call("Bash", { command: `onrecord ${argv.join(" ")}` }, () => this.box.ok(...argv));
  }

  write(path: string, content: string) {
    return this.call("Write", { file_path: this.box.file(path), content }, () => this.box.write({ [path]: content }));
  }

  edit(path: string, old_string: string, new_string: string) {
    const input = { file_path: this.box.file(path), old_string, new_string };
    return this.call("Edit", input, () => this.box.edit(path, old_string, new_string));
  }

  /** Only the guard's verdict on a call. */
  async denial(tool: string, input: object) {
    const { before, end } = await this.begin(tool, input);
    if (!before.denial) await end();
    return before.denial;
  }

  shell(command: string) {
    const { status, stderr } = spawnSync("bash", ["-c", command], {
      cwd: this.cwd,
      env: this.box.env,
      encoding: "utf8",
    });
    if (status !== 0 && !/exit 1|\|\| true/.test(command)) throw new Error(`${command}\n${stderr}`);
  }
}

export async function agentIn(box: Sandbox) {
  const agent = new Agent(box);
  await agent.start();
  return agent;
}
