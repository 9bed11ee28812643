import { join } from "node:path";
import { expect } from "vitest";
import { planRegistration } from "../../../src/hosts/claude-code/registration.ts";
import { PLUGIN_ROOT, type Sandbox } from "../../support/sandbox.ts";
import { read, session } from "./claude.ts";
import type { Script, Step } from "./scripted-model.ts";

/** The Read of a skill's reference file, such as `forecast/odds.md`. */
export const reference = (path: string) => read(join(PLUGIN_ROOT, "skills", path));

/**
 * One conversation in the real Claude Code, with the plugin installed as `onrecord install` does it and the default
 * permissions. The host runs on the real clock.
 */
export class Journey {
  turns = 0;
  calls = 0;
  /** Of all that the calls gave the model, skills' texts included. */
  characters = 0;
  private readonly id = crypto.randomUUID();

  private constructor(private readonly box: Sandbox) {}

  static in(box: Sandbox) {
    for (const step of planRegistration({ cwd: box.root, env: box.env, pluginRoot: PLUGIN_ROOT })) step.apply();
    return new Journey(box);
  }

  /**
   * One message from the user, and the calls that the model makes in answer. It fails on a prompt, and on a call that
   * fails unless its place is in `mayFail`. A step that is a function is given the results of this turn so far.
   */
  async say(
    prompt: string,
    steps: Step[] = [],
    { aside, mayFail = [] }: Pick<Script, "aside"> & { mayFail?: number[] } = {},
  ) {
    const args = [this.turns === 0 ? "--session-id" : "--resume", this.id];
    const turn = await session(this.box, { prompt, steps, aside, args, plugin: null, asks: true });
    expect(turn.prompts).toEqual([]);
    expect(turn.results.filter(({ error }, at) => error && !mayFail.includes(at))).toEqual([]);
    this.turns += 1;
    this.calls += turn.results.length;
    this.characters += turn.seen.length - turn.opening.length;
    return { ...turn, texts: turn.results.map(({ text }) => text) };
  }
}
