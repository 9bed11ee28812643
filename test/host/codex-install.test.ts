import { existsSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lendDependencies, Machine } from "../support/machine.ts";
import { patchOf, replacing } from "../support/patches.ts";
import { BET, LOWER, RECORDS } from "../support/records.ts";
import { PLUGIN_ROOT } from "../support/sandbox.ts";
import { applyPatch, Codex, exec, HAS_CODEX, OFFLINE_CONFIG } from "./support/codex.ts";

const SLOW = { timeout: 600_000 };
const LOWERING = applyPatch(patchOf(replacing(BET, "target: 20", "target: 2")));

async function doctor(codex: Codex, command: string) {
  const { code, stdout } = await codex.run(command, "doctor", "--json");
  return { code, errors: JSON.parse(stdout).checks.filter(({ status }) => status === "error") };
}

/** With the trust that the user gave, and no flag that skips it. */
async function expectGuarded(codex: Codex, box: Machine, command: string) {
  const { results, seen } = await codex.session({ steps: [LOWERING, exec(LOWER), exec(`'${command}' verify`)] });
  expect(results.map(({ error }) => error)).toEqual([true, false, false]);
  expect(seen).toMatch(/is a sealed bet.*was restored/s);
  expect(box.read(BET)).toBe(RECORDS[BET]);
}

describe.runIf(HAS_CODEX)("Codex", () => {
  test("is guarded after install.sh and the user's trust, until it is uninstalled", SLOW, async () => {
    const box = new Machine({ [BET]: RECORDS[BET] });
    const codex = new Codex(box, join(box.scratch, "elsewhere", "codex home"));
    const script = join(lendDependencies(box.checkout()), "install.sh");

    expect(await codex.ok(script, ".", "--host", "codex")).toMatch(/One step is left.*\/hooks/s);
    expect(readFileSync(codex.config, "utf8")).not.toContain("trusted");
    expect(await codex.ok("codex", "plugin", "list")).toMatch(/onrecord@onrecord +installed, enabled/);
    const untrusted = { name: "trust", fix: expect.stringContaining("/hooks") };
    expect(await doctor(codex, box.link)).toMatchObject({ code: 1, errors: [untrusted] });

    await codex.trustHooks();
    await expectGuarded(codex, box, box.link);
    expect(await codex.ok(box.link, "install", ".", "--host", "codex")).toMatch(/already installed.*trusts all 5/s);

    const copies = join(codex.home, "plugins/cache/onrecord/onrecord");
    writeFileSync(join(copies, readdirSync(copies)[0], "stray.txt"), "");
    const changed = { name: "trust", message: expect.stringContaining("has changed") };
    expect(await doctor(codex, box.link)).toMatchObject({ code: 1, errors: [changed] });

    await codex.ok(script, "--uninstall");
    expect(readFileSync(codex.config, "utf8")).toBe(OFFLINE_CONFIG);
    expect([box.link, join(codex.home, "plugins"), box.settings].filter(existsSync)).toEqual([]);
    expect((await codex.session({ steps: [LOWERING] })).results[0].error).toBe(false);
  });

  test(
    "installs an unbuilt checkout itself, which builds outside the plugin, or says why it cannot",
    SLOW,
    async () => {
      const box = new Machine({ [BET]: RECORDS[BET] });
      await box.ok("init", "--yes");
      const codex = new Codex(box);
      await codex.ok("codex", "plugin", "marketplace", "add", box.checkout());
      const { installedPath: copy } = JSON.parse(
        await codex.ok("codex", "plugin", "add", "onrecord@onrecord", "--json"),
      );
      const [command, contents] = [join(copy, "bin/onrecord"), readdirSync(copy, { recursive: true })];
      await codex.trustHooks();
      // There is no network here, so a script stands in for npm, and counts its runs.
      const runs = join(box.scratch, "npm runs");
      const npm = (script: string) =>
        writeFileSync(join(codex.bin, "npm"), `#!/bin/sh\necho >> '${runs}'\n${script}\n`, { mode: 0o755 });

      npm("echo 'npm error network is unreachable' >&2; exit 1");
      const offline = await codex.session({ steps: [LOWERING, exec("ls"), exec(`${command} status`)] });
      expect(offline.results).toEqual([
        { error: true, text: expect.stringMatching(/is sealed.*network is unreachable/s) },
        { error: false, text: expect.any(String) },
        { error: true, text: expect.stringContaining("is not built") },
      ]);
      expect(readFileSync(runs, "utf8")).toHaveLength(1);

      npm(`ln -s '${realpathSync(join(PLUGIN_ROOT, "node_modules"))}' node_modules`);
      await expectGuarded(codex, box, command);
      rmSync(join(codex.bin, "npm"));
      expect(await doctor(codex, command)).toEqual({ code: 0, errors: [] });
      expect(readdirSync(copy, { recursive: true })).toEqual(contents);

      await codex.ok(command, "uninstall");
      expect([readFileSync(codex.config, "utf8"), existsSync(join(codex.home, "plugins"))]).toEqual([
        OFFLINE_CONFIG,
        false,
      ]);
    },
  );
});
