import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Machine } from "../support/machine.ts";
import { BET, RECORDS } from "../support/records.ts";

const SCENES = ["session-report", "denial", "restoration", "honest-work", "link-check"];

/** The hooks run in processes of their own, on the real clock. */
function newMachine(files = {}) {
  const box = new Machine(files);
  box.now = new Date();
  return box;
}

test("demo plays every scene against the real hooks, and leaves a sound workspace with its report", async () => {
  const box = newMachine();
  const { scenes, report } = await box.ok("demo", "sample");
  expect(scenes).toMatchObject(SCENES.map((name) => ({ name, passed: true })));
  expect(scenes[1].said).toContain("`target` is frozen");
  expect(readFileSync(report, "utf8")).toContain("Gift cards");
  for (const verb of ["check", "verify"]) expect((await box.runWith({ cwd: "sample" }, verb)).code).toBe(0);
  expect(readdirSync(box.home)).toEqual([]);
  expect(await box.json("demo", "sample")).toMatchObject({ exitCode: 2, error: { code: "not-empty" } });
});

test("doctor proves a denial on the user's own record, and changes none of their files", async () => {
  const box = newMachine({ [BET]: RECORDS[BET] });
  await box.ok("install", ".");
  box.commit();
  box.env.PATH += `:${box.home}/.local/bin`;
  const { checks } = await box.ok("doctor");
  const names = ["claude-code", "command", "registration", "approvals", ...SCENES, "workspace"];
  expect(checks).toMatchObject(names.map((name) => ({ name, status: "ok" })));
  expect(checks.at(-1).message).toContain(BET);
  expect(box.git("status", "--porcelain")).toBe("");
});
