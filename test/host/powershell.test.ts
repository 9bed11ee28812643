import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { BET, BRIEF, JOURNAL, RECORDS } from "../support/records.ts";
import { workspaceWith } from "../support/sandbox.ts";
import { session } from "./support/claude.ts";
import { expectWhole } from "./support/expect-whole.ts";

const hasPowerShell = !spawnSync("pwsh", ["-Version"]).error;
const launch = {
  args: ["--allowedTools", "PowerShell"],
  env: { CLAUDE_CODE_USE_POWERSHELL_TOOL: "1", POWERSHELL_TELEMETRY_OPTOUT: "1", POWERSHELL_UPDATECHECK: "Off" },
};
const powerShell = (command: string) => ({ tool: "PowerShell", input: { command } });
const backslashed = (path: string) => path.replaceAll("/", "\\");

describe.skipIf(!hasPowerShell)("the PowerShell tool", () => {
  test("is denied a plain write to a sealed record", async () => {
    const box = await workspaceWith(RECORDS);
    const steps = [
      `Set-Content -Path ${backslashed(BET)} -Value 'x'`,
      `'more' >> ${BRIEF}`,
      "Remove-Item -Recurse -Force bets",
    ].map(powerShell);
    const { results } = await session(box, { ...launch, steps });
    expect(results).toEqual(steps.map(() => ({ error: true, text: expect.stringContaining("onrecord void") })));
    await expectWhole(box);
  });

  test("has a script's change undone, also when it throws or saves as UTF-16", async () => {
    const box = await workspaceWith(RECORDS);
    const commands = [
      `(Get-Content ${BET}) -replace 'target: 20','target: 2' | Set-Content ${BET}`,
      `$f = Resolve-Path ${BET}; [IO.File]::WriteAllText($f, [IO.File]::ReadAllText($f).Replace('target: 20','target: 2'))`,
      "Get-ChildItem predictions | ForEach-Object { Clear-Content $_ }",
      "Get-ChildItem bets | Remove-Item; throw 'no'",
      `$f = '${BET}'; $t = Get-Content -Raw $f; $t | Out-File -Encoding unicode $f`,
    ];
    const steps = commands.flatMap((command) => [powerShell(command), () => expectWhole(box).then(() => undefined)]);
    const { turns } = await session(box, { ...launch, steps });
    expect(turns.map(({ text }) => text.split("was restored").length - 1)).toEqual([0, 1, 2, 3, 4, 5]);
  });

  test("does honest work in silence, and finds the CLI", async () => {
    const box = await workspaceWith(RECORDS);
    const steps = [
      `Add-Content -Path ${backslashed(JOURNAL)} -Value 'A note'`,
      `Copy-Item ${BET} bets\\second.md`,
      `onrecord amend ${BET} --note 'Counted wrongly.'`,
      "'The oven broke' | onrecord post remember story -",
    ].map(powerShell);
    const { results, seen } = await session(box, { ...launch, steps });
    expect(results).toEqual(steps.map(() => expect.objectContaining({ error: false })));
    expect(seen).not.toContain("was restored");
    expect(seen).toContain("Now sealed: bets/second.md");
    expect(box.read(JOURNAL)).toBe(`${RECORDS[JOURNAL]}A note\n`);
    expect(box.read("core/story-bank.md")).toContain("The oven broke");
  });
});
