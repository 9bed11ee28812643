import { existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { planRegistration } from "../../../src/hosts/codex/registration.ts";
import { PLUGIN_ROOT, type Sandbox } from "../../support/sandbox.ts";
import { isolated, MODEL_PORT, NAMESPACE } from "./namespace.ts";
import { playing, type Result, type Step, type ToolCall, type Turn } from "./scripted-model.ts";

/** Codex is only ever started with no network. Where that cannot be arranged, its tests are skipped. */
export const HAS_CODEX = NAMESPACE !== undefined;

/** Nothing is reported, fetched or updated, and the sandbox can write no more of the scratch folder than a user's could. */
export const OFFLINE_CONFIG = `# Settings of the user's own.
model = "gpt-5.5"
model_provider = "script"
approval_policy = "never"
sandbox_mode = "workspace-write"
web_search = "disabled"
check_for_update_on_startup = false
cli_auth_credentials_store = "file"

[sandbox_workspace_write]
exclude_slash_tmp = true

[model_providers.script]
name = "script"
wire_api = "responses"
base_url = "http://127.0.0.1:${MODEL_PORT}/v1"

[analytics]
enabled = false

[feedback]
enabled = false

[otel]
exporter = "none"
metrics_exporter = "none"
trace_exporter = "none"

[features]
apps = false
daemon_auto_start = false
daemon_updates = false
remote_plugin = false
unbounded_connection_retries = false
`;

interface Session {
  steps?: Step[];
  prompt?: string;
  args?: string[];
}

/** The real Codex, for a user whose home is the sandbox's. */
export class Codex {
  readonly env: Record<string, string>;
  readonly config: string;
  readonly bin: string;

  constructor(
    private readonly box: Sandbox,
    readonly home = join(box.home, ".codex"),
  ) {
    const temporary = join(box.scratch, "tmp");
    this.bin = join(box.scratch, "codex-bin");
    this.config = join(home, "config.toml");
    for (const folder of [this.bin, temporary, home]) mkdirSync(folder, { recursive: true });
    symlinkSync(process.env.ONRECORD_TEST_CODEX, join(this.bin, "codex"));
    symlinkSync(process.execPath, join(this.bin, "node"));
    writeFileSync(this.config, OFFLINE_CONFIG);
    const identity = Object.entries(box.env).filter(([name]) => name.startsWith("GIT_"));
    const PATH = `${this.bin}:/usr/bin:/bin`;
    this.env = { PATH, HOME: box.home, SHELL: "/bin/bash", TMPDIR: temporary, ...Object.fromEntries(identity) };
    if (dirname(home) !== box.home) this.env.CODEX_HOME = home;
    // Codex runs commands in a login shell, where the system's profile may set the PATH afresh.
    const profile = join(box.home, ".profile");
    if (!existsSync(profile)) writeFileSync(profile, `PATH='${this.bin}':$PATH\n`);
  }

  /** Any program that may start Codex. */
  run(...command: string[]) {
    return isolated(command, { cwd: this.box.root, env: this.env });
  }

  async ok(...command: string[]) {
    const { code, output, stdout } = await this.run(...command);
    if (code !== 0) throw new Error(`${command.join(" ")} exited with ${code}:\n${output}`);
    return stdout;
  }

  trustHooks() {
    return this.ok("node", fileURLToPath(new URL("trust-hooks.mjs", import.meta.url)));
  }

  /** As `onrecord install --host codex` and then the user would leave it. */
  async withPlugin() {
    for (const step of planRegistration({ cwd: this.box.root, env: this.env, pluginRoot: PLUGIN_ROOT })) step.apply();
    await this.trustHooks();
    return this;
  }

  /** One headless session, in the shape that `session` gives for Claude Code. */
  async session({ steps = [], prompt = "Go ahead.", args = [] }: Session = {}) {
    const [turns, results]: [Pick<Turn, "text">[], Result[]] = [[], []];
    const nextCalls = playing(steps, results);
    let calls = 0;
    const answer = async (body: string) => {
      const { input } = JSON.parse(body);
      turns.push({ text: input.map(({ content, output }) => wordsIn(content ?? output)).join("\n") });
      for (const { call_id: id, output } of input.filter((item) => item.output !== undefined)) {
        const text = wordsIn(output);
        results[Number(id.slice("step_".length))] = { text, error: !SUCCEEDED.test(text) };
      }
      const items = (await nextCalls()).map((call) => itemFor(call, `step_${calls++}`));
      return eventStream(items.length > 0 ? items : [FINISHED]);
    };
    const command = ["codex", "exec", "--skip-git-repo-check", ...args, prompt];
    const { code, output } = await isolated(command, { cwd: this.box.root, env: this.env, answer });
    if (code !== 0) throw new Error(`Codex exited with ${code}:\n${output.slice(-3000)}`);
    return { output, results, turns, opening: turns[0]?.text ?? "", seen: turns.at(-1)?.text ?? "" };
  }
}

const SUCCEEDED = /^(Process (exited with code 0|running)|Exit code: 0|Script completed)/m;
const FINISHED = { type: "message", role: "assistant", content: [{ type: "output_text", text: "Finished." }] };

const wordsIn = (content): string =>
  Array.isArray(content) ? content.map(({ text = "" }) => text).join("\n") : (content ?? "");

/** A tool that takes free text has it under `text` here. */
function itemFor({ tool: name, input }: ToolCall, call_id: string) {
  return "text" in input
    ? { type: "custom_tool_call", name, call_id, input: input.text }
    : { type: "function_call", name, call_id, arguments: JSON.stringify(input) };
}

function eventStream(items: object[]) {
  const response = { id: crypto.randomUUID() };
  const events = [
    { type: "response.created", response },
    ...items.map((item) => ({ type: "response.output_item.done", item })),
    { type: "response.completed", response },
  ];
  return events.map((event) => `event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`).join("");
}

export const exec = (cmd: string, more = {}) => ({ tool: "exec_command", input: { cmd, ...more } });
export const applyPatch = (text: string) => ({ tool: "apply_patch", input: { text } });
