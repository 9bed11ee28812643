import { expect, test } from "vitest";
import { Sandbox } from "../support/sandbox.ts";
import { session } from "./support/claude.ts";

test("outside a workspace, the plugin adds under 4,000 characters to what the model is shown", async () => {
  const box = new Sandbox();
  const shown = async (plugin?: null) => {
    const [{ system, text }] = (await session(box, { plugin })).turns;
    return system + text;
  };
  const [without, withPlugin] = [await shown(null), await shown()];
  expect(withPlugin).toContain("onrecord:forecast");
  expect(withPlugin).toContain("onrecord:blind-scorer");
  expect(withPlugin.length - without.length).toBeLessThan(4000);
});
