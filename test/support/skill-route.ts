import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { plainCallsIn } from "../../src/guard/shell/plain-calls.ts";
import { Agent } from "./agent.ts";
import { PLUGIN_ROOT, type Sandbox } from "./sandbox.ts";

/** The first command in a skill's file that starts with these words, with its placeholders filled in. */
export function prescribed(file: string, start: string, values: Record<string, string> = {}) {
  const text = readFileSync(`${PLUGIN_ROOT}/skills/${file.endsWith(".md") ? file : `${file}/SKILL.md`}`, "utf8");
  const command = [...text.matchAll(/```sh\n([^`]*)\n```|`(onrecord [^`]*)`/g)]
    .flatMap(([, block, span]) => block?.split(/\n(?=onrecord )/) ?? span)
    .find((each) => each.startsWith(`onrecord ${start}`));
  if (!command) throw new Error(`${file} has no command that starts with "onrecord ${start}".`);
  return Object.entries(values).reduce((filled, [name, value]) => {
    expect(filled).toContain(name);
    return filled.replaceAll(name, () => value);
  }, command);
}

/** Runs a shell command between the hooks, in this process. It fails if the call would prompt, or leaves a problem. */
export async function withoutPrompt(box: Sandbox, command: string) {
  const { before, end } = await new Agent(box).begin("Bash", { command });
  expect(before.isApproved, command).toBe(true);
  const stdin = /<<'EOF'.*\n([\s\S]*\n)EOF$/.exec(command)?.[1];
  let printed = "";
  for (const [, ...argv] of plainCallsIn(command).calls) {
    const { code, stdout, stderr } = await box.runWith({ stdin }, ...argv);
    expect(code, `${argv.join(" ")}\n${stdout}${stderr}`).toBe(0);
    printed += stdout;
  }
  expect((await end()).model).toBe("");
  return printed;
}
