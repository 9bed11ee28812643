import { appendFileSync, mkdirSync, mkdtempSync, realpathSync, rmSync, statSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { PROJECT } from "../build/generate.ts";
import {
  betPath,
  inventGuidelines,
  inventLongPredictions,
  inventWorkspace,
  predictionPath,
} from "./invent-workspace.ts";
import { type Case, type Launch, launch, measure, peakMegabytes } from "./measure.ts";

const SILENT = /^$/;
const SHELL_CALL = {
  tool_name: "Bash",
  tool_use_id: "bench",
  tool_input: { command: "python3 sums.py > ../totals.txt 2>&1" },
};
const STAT_ALL = 'for (const path of fs.readdirSync(".", { recursive: true })) fs.lstatSync(path)';
const TARGETS = {
  400: { guard: 1.4, shell: 3, start: 2.5, cold: 10 },
  4000: { guard: 1.4, shell: 8, start: 6, cold: 40 },
};
const PATCH_TARGET = 1.5;
const PEAK_TARGET_MB = 300;

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "onrecord-bench-")));
const home = folder("home");
const only = new RegExp(process.argv[2] ?? "");

function folder(name: string): string {
  mkdirSync(join(scratch, name));
  return join(scratch, name);
}

function hook(word: string, cwd: string, payload: object = {}, ...host: string[]): Launch {
  return {
    args: [join(PROJECT, "launcher/hook.cjs"), word, ...host],
    cwd,
    input: { session_id: cwd, cwd, ...payload },
  };
}

function cli(cwd: string, ...args: string[]): Launch {
  return { args: [join(PROJECT, "bin/onrecord"), ...args], cwd };
}

function workspace(name: string, invent: (root: string) => void): string {
  const root = folder(name);
  invent(root);
  launch(cli(root, "init", ".", "--yes"), home);
  launch(hook("session-start", root), home);
  return root;
}

function casesAt(size: keyof typeof TARGETS): Case[] {
  const root = workspace(String(size), (at) => inventWorkspace(at, size));
  const { guard, shell, start, cold } = TARGETS[size];
  const edit = (path: string, old_string: string, new_string: string): Pick<Case, "launches" | "prepare"> => {
    const tool_input = { file_path: join(root, path), old_string, new_string };
    const call = { tool_name: "Edit", tool_use_id: "edit", tool_input };
    // Each round is a call of its own, as in the host, so the turn before it ends first.
    return { launches: [hook("before-tool", root, call)], prepare: () => launch(hook("prompt", root), home) };
  };
  const patch = (path: string, line: string, put: string): Pick<Case, "launches" | "prepare"> => {
    const command = `*** Begin Patch\n*** Update File: ${path}\n@@\n-${line}\n+${put}\n*** End Patch`;
    const call = { tool_name: "apply_patch", tool_use_id: "patch", tool_input: { command } };
    return { ...edit(path, line, put), launches: [hook("before-tool", root, call, "codex")] };
  };
  const check = { launches: [cli(root, "check")], prints: new RegExp(`Checked ${size} files`), rounds: 21 };
  const cases: Case[] = [
    {
      name: "edit guard, a prediction refused",
      target: guard,
      ...edit(predictionPath(1), "45%", "95%"),
      prints: /"deny"/,
    },
    {
      name: "edit guard, a bet's field refused",
      target: guard,
      ...edit(betPath(1), "target: 20", "target: 2"),
      prints: /"deny"/,
    },
    {
      name: "edit guard, a retro permitted",
      target: guard,
      ...edit(predictionPath(0), "(Not yet.)", "Views: 9"),
      prints: SILENT,
    },
    {
      name: "edit guard in Codex, a patch refused",
      target: PATCH_TARGET,
      ...patch(betPath(1), "target: 20", "target: 2"),
      prints: /`target`/,
    },
    {
      name: "edit guard in Codex, a patch permitted",
      target: PATCH_TARGET,
      ...patch(predictionPath(0), "(Not yet.)", "Views: 9"),
      prints: SILENT,
    },
    {
      name: "all hooks of a call that runs a script",
      target: shell,
      launches: [hook("before-tool", root, SHELL_CALL), hook("after-tool", root, SHELL_CALL)],
      prints: SILENT,
    },
    {
      name: "the hook before one of our own commands",
      launches: [hook("before-tool", root, { ...SHELL_CALL, tool_input: { command: "onrecord bet list" } })],
      prints: /"allow"/,
      rounds: 9,
    },
    {
      name: "SessionStart",
      target: start,
      launches: [hook("session-start", root, { source: "startup" })],
      prints: /Next actions/,
    },
    {
      name: "for scale, a bare walk with one lstat a file",
      launches: [{ args: ["-e", STAT_ALL], cwd: root }],
      prints: SILENT,
      rounds: 9,
    },
    { name: "check, warm", ...check },
    {
      name: "check, cold",
      target: cold,
      ...check,
      prepare: () => rmSync(join(root, ".onrecord/cache"), { recursive: true }),
    },
    {
      name: "the check after a call that changed a record",
      launches: [hook("after-tool", root, SHELL_CALL)],
      prints: /leads nowhere/,
      rounds: 9,
      prepare: (round) => appendFileSync(join(root, betPath(2)), `- [[gone-${round}]]\n`),
    },
  ];
  return cases.map((each) => ({ ...each, name: `${size} records: ${each.name}` }));
}

function reportCases(): Case[] {
  const workspaces: [name: string, target: number | undefined, invent: (root: string) => void][] = [
    ["400 records", 20, (root) => inventWorkspace(root, 400)],
    ["400 long predictions", 20, (root) => inventLongPredictions(root, 400)],
    ["4000 records", undefined, (root) => inventWorkspace(root, 4000)],
  ];
  return workspaces
    .filter(([name]) => only.test(`report, ${name}`))
    .map(([name, target, invent]) => {
      const root = workspace(`report of ${name}`, invent);
      const writing = cli(root, "report");
      launch(writing, home);
      const megabytes = (statSync(join(root, ".onrecord/cache/report.html")).size / 1e6).toFixed(2);
      return {
        name: `report, ${name} (${megabytes} MB)`,
        target,
        launches: [writing],
        prints: /Wrote the report/,
        rounds: 11,
      };
    });
}

function otherCases(): Case[] {
  const outside = folder("outside");
  const prompt = { prompt: "Who gives approval for refunds in region40?" };
  const guided = workspace("guided", (root) => inventGuidelines(root, 200));
  const asksAfresh = (): unknown => launch(hook("session-start", guided, { source: "clear" }), home);
  return [
    {
      name: "outside a workspace: one hook",
      target: 1.15,
      launches: [hook("before-tool", outside, SHELL_CALL)],
      prints: SILENT,
    },
    {
      name: "prompt hook, no guidelines",
      target: 1.2,
      launches: [
        hook(
          "prompt",
          workspace("bare", () => {}),
          prompt,
        ),
      ],
      prints: SILENT,
    },
    {
      name: "prompt hook, 200 guidelines",
      target: 2.5,
      launches: [hook("prompt", guided, prompt)],
      prints: /region40/,
      prepare: asksAfresh,
    },
  ];
}

try {
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}. F is \`node -e ''\`, timed beside each case.\n`,
  );
  for (const cases of [otherCases, () => casesAt(400), () => casesAt(4000), reportCases]) {
    for (const each of cases().filter(({ name }) => only.test(name))) {
      const { ratio, bareMs } = measure(each, home);
      const verdict = each.target ? `${ratio <= each.target ? "within" : "OVER  "} ${each.target} F` : "";
      console.log(
        `${each.name.padEnd(64)} ${ratio.toFixed(2).padStart(6)} F   ${verdict.padEnd(14)} (F = ${bareMs.toFixed(0)} ms)`,
      );
    }
  }
  rmSync(join(scratch, "4000/.onrecord/cache"), { recursive: true, force: true });
  const peak = peakMegabytes(cli(join(scratch, "4000"), "check"), home);
  const verdict = `${peak < PEAK_TARGET_MB ? "within" : "OVER"} ${PEAK_TARGET_MB} MB`;
  console.log(`\nPeak memory of a cold check of 4000 records: ${peak.toFixed(0)} MB, ${verdict}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
