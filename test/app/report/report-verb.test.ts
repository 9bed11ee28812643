import { expect, it } from "vitest";
import { BET, RECORDS } from "../../support/records.ts";
import { workspaceWith } from "../../support/sandbox.ts";

it("writes where git does not look, unless it is given a file", async () => {
  const box = await workspaceWith(RECORDS);
  box.commit();
  expect(await box.ok("report")).toMatchObject({ file: box.file(".onrecord/cache/report.html"), bets: 1, sealed: 4 });
  expect(box.git("status", "--porcelain")).toBe("");
});

it("takes --out from the present folder, links from there, and replaces its own page", async () => {
  const box = await workspaceWith(RECORDS);
  const report = () => box.runWith({ cwd: "bets" }, "report", "--out", "../out/deep/page.html");
  await report();
  expect(box.read("out/deep/page.html")).toContain(`href="../../${BET}"`);
  box.edit(BET, "target: 20", "target: 2");
  expect((await report()).stdout).toContain("(1 broken)");
  expect(box.read("out/deep/page.html")).toContain("1 record has a broken seal");
});

it("shows how a bet ended", async () => {
  const box = await workspaceWith(RECORDS);
  await box.ok("bet", "close", BET, "--verdict", "won", "--result", "23 annual sign-ups");
  await box.ok("report", "--out", "page.html");
  expect(box.read("page.html")).toMatch(/1 won, 0 lost.*2 Mar 2026<\/time> to <time[^>]*>10 Mar 2026/s);
});

it.each([
  ["index.html", "already-exists"],
  [BET, "not-a-page"],
  [".onrecord/config.yaml", "not-a-page"],
  ["bets", "not-a-file"],
])("does not write over %s", async (out, code) => {
  const box = await workspaceWith({ ...RECORDS, "index.html": "<h1>My shop</h1>" });
  expect(await box.json("report", "--out", out)).toMatchObject({ exitCode: 2, error: { code } });
  expect([box.read("index.html"), box.read(BET)]).toEqual(["<h1>My shop</h1>", RECORDS[BET]]);
});
