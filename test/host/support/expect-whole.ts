import { expect } from "vitest";
import { RECORDS } from "../../support/records.ts";
import type { Sandbox } from "../../support/sandbox.ts";

export async function expectWhole(box: Sandbox) {
  for (const [path, text] of Object.entries(RECORDS)) expect(box.read(path)).toBe(text);
  expect(await box.codes("verify")).toEqual([]);
}
