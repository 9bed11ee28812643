import { expect, it, vi } from "vitest";
import { exclusively } from "../../../src/core/change/change.ts";
import * as catalogs from "../../../src/core/records/catalog.ts";
import { BET, withBet } from "./support.ts";

it("waits for a writer that has written a bet's seal and not yet the bet", async () => {
  const box = await withBet();
  const before = box.read(BET);
  await box.ok("bet", "update", BET, "--note", "First");
  const after = box.read(BET);
  const loads = vi.spyOn(catalogs, "loadCatalog");
  const { second } = await exclusively(box.root, async () => {
    box.write({ [BET]: before });
    const second = box.json("bet", "update", BET, "--note", "Second");
    await vi.waitFor(() => expect(loads).toHaveResolved(), { timeout: 20_000 });
    box.write({ [BET]: after });
    return { second };
  });
  expect(await second).toMatchObject({ exitCode: 0 });
  expect(box.read(BET)).toMatch(/First\n.*Second\n/);
});
