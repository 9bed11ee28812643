import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkRegistration } from "../../../src/hosts/claude-code/check-registration.ts";
import { handlersFor } from "../../../src/hosts/stand-in/read-hooks.ts";
import { Machine } from "../../support/machine.ts";
import { PLUGIN_ROOT } from "../../support/sandbox.ts";

const registered = (path: string) => ({
  extraKnownMarketplaces: { onrecord: { source: { source: "directory", path } } },
  enabledPlugins: { "onrecord@onrecord": true },
});

/** A registered plugin whose hooks all run the given script. */
function machineWithHook(script: string) {
  const box = new Machine();
  const copy = join(box.scratch, "another copy");
  // biome-ignore lint/suspicious/noTemplateCurlyInString: Claude Code's placeholder
  const groups = [{ hooks: [{ type: "command", command: "node", args: ["${CLAUDE_PLUGIN_ROOT}/launcher/hook.cjs"] }] }];
  box.put(join(copy, "hooks/hooks.json"), { hooks: { SessionStart: groups, PreToolUse: groups } });
  box.put(join(copy, "launcher/hook.cjs"), script);
  box.put(box.settings, registered(copy));
  return box;
}

const answer = (fields: object) => `console.log(${JSON.stringify(JSON.stringify({ hookSpecificOutput: fields }))})`;
const errorsIn = ({ checks }) => checks.filter(({ status }) => status === "error");

describe("doctor launches the copy that Claude Code would, and fails", () => {
  test.each([
    ["crash", 'throw new Error("no such module")', "session-report", "no such module"],
    ["print no JSON", 'console.log("hello")', "session-report", "other than JSON"],
    ["own up", `console.log('{"systemMessage":"It is not built."}')`, "session-report", "It is not built."],
    ["say nothing", "", "session-report", "said nothing"],
    ["never deny", answer({ additionalContext: "Fine." }), "denial", "Expected: The edit is denied"],
    ["deny everything", answer({ additionalContext: "Fine.", permissionDecision: "deny" }), "denial", "Expected"],
  ])("when its hooks %s", async (_fault, script, name, cause) => {
    const result = await machineWithHook(script).json("doctor");
    expect(result.exitCode).toBe(1);
    expect(errorsIn(result)).toMatchObject([{ name, message: expect.stringContaining(cause) }]);
  });

  test("when there is no node to launch, or Claude Code is too old", async () => {
    const box = machineWithHook("");
    box.env.PATH = box.bin;
    rmSync(join(box.bin, "node"));
    box.fakeProgram("claude", "echo '2.1.99 (Claude Code)'");
    expect(errorsIn(await box.json("doctor")).map(({ message }) => message)).toEqual([
      expect.stringContaining("need 2.1.139"),
      expect.stringContaining("no node on the PATH"),
    ]);
  });
});

test("it warns of a Claude Code whose subagents may see results", async () => {
  const box = new Machine();
  box.fakeProgram("claude", "echo '2.1.240 (Claude Code)'");
  const check = (await box.json("doctor")).checks.find(({ name }) => name === "claude-code");
  expect(check).toMatchObject({ status: "warning", message: expect.stringContaining("blind scorer") });
});

describe("the registration", () => {
  const inspect = (box: Machine) => checkRegistration({ cwd: box.root, env: box.env, pluginRoot: PLUGIN_ROOT });
  const ours = registered(PLUGIN_ROOT);
  const byHand = { hooks: { PreToolUse: [{ hooks: [{ command: "node /opt/onrecord/launcher/hook.cjs" }] }] } };

  test.each([
    [ours, {}, "ok", "loads the plugin"],
    [{}, {}, "error", "not registered"],
    [registered("/no/such/folder"), {}, "error", "no longer in /no/such/folder"],
    [ours, { enabledPlugins: { "onrecord@onrecord": false } }, "error", "switched off in"],
    [ours, { disableAllHooks: true }, "error", "turns all hooks off"],
    [{ ...ours, disableAllHooks: true }, { disableAllHooks: false }, "ok", "loads the plugin"],
    [ours, byHand, "warning", "run twice"],
  ])("with the user's settings %j and the project's %j is: %s", (user, project, status, words) => {
    const box = new Machine({ ".claude/settings.json": JSON.stringify(project) });
    box.put(box.settings, user);
    expect(inspect(box).checks.findLast(({ name }) => name !== "approvals")).toMatchObject({
      status,
      message: expect.stringContaining(words),
    });
  });

  test("is never taken from a workspace's own settings, which could name its own code", () => {
    const box = new Machine();
    mkdirSync(box.file("launcher"));
    box.put(box.file(".claude/settings.json"), registered(box.root));
    expect(inspect(box)).toMatchObject({ pluginRoot: PLUGIN_ROOT, checks: [{ status: "error" }] });
  });
});

test.each([
  ["Write", ["Edit|Write", "*"]],
  ["NotebookEdit", ["*"]],
  ["mcp__files__write", ["^mcp__", "*"]],
])("the hooks for %s are chosen as Claude Code chooses them", (tool, chosen) => {
  const PreToolUse = ["Edit|Write", "^mcp__", "*"].map((matcher) => ({ matcher, hooks: [{ command: matcher }] }));
  expect(handlersFor({ PreToolUse }, "PreToolUse", tool).map(({ command }) => command)).toEqual(chosen);
});
