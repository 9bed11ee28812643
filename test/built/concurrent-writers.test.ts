import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, it } from "vitest";
import { BET, fieldsOf, withBet } from "../packs/business/support.ts";
import { PLUGIN_ROOT } from "../support/sandbox.ts";

it("loses no entry when 20 processes write to one bet at once", async () => {
  const box = await withBet();
  const run = (...argv: string[]) =>
    promisify(execFile)(process.execPath, [join(PLUGIN_ROOT, "bin/onrecord"), ...argv], {
      cwd: box.root,
      env: box.env,
    });
  const writers = Array.from({ length: 20 }, (_, at) => `Writer ${at} was here.`);
  await Promise.all(
    writers.map((note, at) =>
      at % 2 === 0
        ? run("bet", "update", BET, "--note", note)
        : run("log", "add", "Sales", "--note", note, "--link", BET),
    ),
  );

  const outcomes = fieldsOf(box, BET).linked_outcomes as string[];
  const written = [BET, ...outcomes].flatMap((path) => box.read(path).match(/Writer \d+ was here\./g) ?? []);
  expect(written.sort()).toEqual(writers.sort());
  expect(await box.codes("check")).toEqual([]);
  expect(await box.codes("verify")).toEqual([]);
});
