import { execFile } from "node:child_process";
import { PLUGIN_ROOT, type Sandbox } from "../../support/sandbox.ts";
import { type Script, scriptedModel } from "./scripted-model.ts";

type Place = Pick<Sandbox, "root" | "home">;

interface Launch {
  args?: string[];
  env?: Record<string, string>;
}

interface Session extends Script, Launch {
  prompt?: string;
  /** The folder to load as a plugin. `null` loads only what is registered in the scratch home. */
  plugin?: string | null;
  /** Keeps the default permissions. A call that would have prompted then fails, and is listed in `prompts`. */
  asks?: boolean;
}

/** Runs the real binary with a scratch home and nothing from the caller's environment but PATH. */
export function claudeCommand({ root, home }: Place, { args = [], env = {} }: Launch) {
  const fresh = {
    PATH: process.env.PATH,
    HOME: home,
    SHELL: "/bin/bash",
    ANTHROPIC_API_KEY: "placeholder",
    CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: "1",
    DISABLE_AUTOUPDATER: "1",
    GIT_AUTHOR_NAME: "test",
    GIT_AUTHOR_EMAIL: "test@example.com",
    GIT_COMMITTER_NAME: "test",
    GIT_COMMITTER_EMAIL: "test@example.com",
    ...env,
  };
  return new Promise<{ code: number; output: string }>((resolve) => {
    const options = { cwd: root, env: fresh, timeout: 300_000, maxBuffer: 2 ** 28 };
    const child = execFile(process.env.ONRECORD_TEST_HOST ?? "", args, options, (error, stdout, stderr) =>
      resolve({ code: error ? Number(error.code) || 1 : 0, output: stdout + stderr }),
    );
    child.stdin?.end();
  });
}

/**
 * One headless session against a scripted model. `opening` is what the model was shown before its first step, `seen`
 * is all that it was shown by the end, and `output` is the host's event stream, which has the lines for the user.
 */
export async function session(place: Place, { prompt = "Go ahead.", plugin = PLUGIN_ROOT, ...rest }: Session = {}) {
  const { url, turns, asides, results } = await scriptedModel(rest);
  const args = [
    ...["-p", prompt, "--output-format", "stream-json", "--verbose", "--permission-mode"],
    ...(rest.asks ? ["default"] : ["acceptEdits", "--allowedTools", "Bash,Edit,Write,Read,Skill,Agent"]),
    ...(plugin ? ["--plugin-dir", plugin] : []),
    ...(rest.args ?? []),
  ];
  const { code, output } = await claudeCommand(place, { args, env: { ...rest.env, ANTHROPIC_BASE_URL: url } });
  if (code !== 0) throw new Error(`Claude Code exited with ${code}:\n${output.slice(-3000)}`);
  const ending = JSON.parse(output.split("\n").findLast((line) => line.includes('"permission_denials"')) ?? "{}");
  const prompts = (ending.permission_denials ?? []).map(({ tool_input: input }) => Object.values(input)[0]);
  return { output, prompts, results, turns, asides, opening: turns[0]?.text ?? "", seen: turns.at(-1)?.text ?? "" };
}

export const bash = (command: string, more = {}) => ({ tool: "Bash", input: { command, ...more } });
export const useSkill = (name: string, args?: string) => ({
  tool: "Skill",
  input: { skill: `onrecord:${name}`, args },
});
export const read = (file_path: string) => ({ tool: "Read", input: { file_path } });
export const write = (file_path: string, content: string) => ({ tool: "Write", input: { file_path, content } });
export const edit = (file_path: string, old_string: string, new_string: string) => ({
  tool: "Edit",
  input: { file_path, old_string, new_string },
});
