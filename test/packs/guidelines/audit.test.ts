import { describe, expect, it } from "vitest";
import { workspaceWith } from "../../support/sandbox.ts";
import { at } from "./support.ts";

const FILES = {
  [at("pricing")]: "# Pricing\n\n## Plans\n\nMonthly is $29.\nAnnual is $290, or $29.50 a week.\n",
  [at("sales")]: "Quote $29, always.\n\nSay twenty-nine (29) dollars.\n",
  "core/offer.md": "The Bean Club costs $29.\r\nJoin the bean\r\nclub at https://example.com/club.\r\n",
  "notes/old.md": "It was $29.\n",
};
const places = (mentions) => mentions.map(({ path, line }) => `${path}:${line}`);
const audit = (box, ...rest) => box.json("guidelines", "audit", ...rest);

describe("guidelines audit", () => {
  it("finds a fact in guidelines and core files, but not inside a longer number", async () => {
    const box = await workspaceWith(FILES);
    const { mentions, near } = await audit(box, "$29");
    expect(places(mentions)).toEqual(["core/offer.md:1", `${at("pricing")}:5`, `${at("sales")}:1`]);
    expect(mentions[1].section).toBe("Plans");
    expect(places(near)).toEqual([`${at("sales")}:3`]);
    expect(places((await audit(box, "$29", "--in", "notes")).mentions)).toContain("notes/old.md:1");
  });

  it("finds it in any case and across a line break, and leaves addresses to a person", async () => {
    const box = await workspaceWith(FILES);
    expect((await audit(box, "Bean Club")).mentions).toHaveLength(2);
    const { plan, near } = await audit(box, "club", "--replace", "circle");
    expect(plan[0].diff).toContain("+circle at https://example.com/club.");
    expect(places(near)).toEqual(["core/offer.md:3"]);
  });

  it("replaces the batch that was approved, with a note in each history", async () => {
    const box = await workspaceWith(FILES);
    const call = ["$29", "--replace", "$35", "--skip", `${at("sales")}:1`, "--note", "New price"];
    const { base } = await audit(box, ...call);
    expect(box.read(at("pricing"))).toBe(FILES[at("pricing")]);
    await audit(box, ...call, "--apply", "--base", base);
    expect(box.read(at("pricing"))).toContain("Monthly is $35.\nAnnual is $290, or $29.50");
    expect(box.read("core/offer.md")).toContain("costs $35.\r\n");
    expect(box.read(at("sales"))).toBe(FILES[at("sales")]);
    expect((await box.ok("guidelines", "history", "pricing")).history[0].notes).toEqual(["New price"]);
  });

  it("previews with the flags that apply it, and claims no correction", async () => {
    const box = await workspaceWith(FILES);
    const { base } = await audit(box, "$29", "--replace", "$35");
    const { stdout } = await box.run("guidelines", "audit", "$29", "--replace", "$35");
    expect(stdout).toContain(`run it again with --apply --base ${base}.`);
    expect(stdout).not.toContain("Corrected");
  });

  it("refuses a batch that has grown since, or a skip that names nothing", async () => {
    const box = await workspaceWith(FILES);
    const call = ["$29", "--replace", "$35", "--note", "New price"];
    const { base } = await audit(box, ...call);
    box.write({ [at("shipping")]: "Express is $29.\n" });
    expect((await audit(box, ...call, "--apply", "--base", base)).error.code).toBe("changed-since-read");
    expect((await audit(box, ...call, "--skip", "core/offer.md:9")).exitCode).toBe(2);
    expect(box.read("core/offer.md")).toBe(FILES["core/offer.md"]);
  });

  it("leaves a sealed file out", async () => {
    const box = await workspaceWith(FILES);
    box.write({ ".onrecord/config.yaml": "kinds:\n  offer-terms:\n    glob: core/offer.md\n    frozen: body\n" });
    await box.ok("seal", "--all");
    const { plan, findings } = await audit(box, "$29", "--replace", "$35");
    expect(findings).toMatchObject([{ code: "sealed", path: "core/offer.md" }]);
    expect(plan).toHaveLength(2);
  });
});

describe("guidelines correct", () => {
  const correct = (box, edits) => {
    box.write({ "edits.json": JSON.stringify(edits) });
    return box.json("guidelines", "correct", "edits.json", "--note", "New price", "--apply");
  };
  const first = { path: at("sales"), old: "twenty-nine (29)", new: "thirty-five" };

  it("makes every edit", async () => {
    const box = await workspaceWith(FILES);
    await correct(box, [first, { path: at("pricing"), line: 5, old: "$29", new: "$35" }]);
    expect(box.read(at("sales"))).toContain("Say thirty-five dollars.");
    expect(box.read(at("pricing"))).toContain("$35.\nAnnual is $290");
  });

  it.each([
    ["changed-since-read", { path: at("pricing"), old: "$19", new: "x" }],
    ["ambiguous-edit", { path: at("pricing"), old: "$29", new: "x" }],
    ["overlapping-edits", { path: at("sales"), old: "(29) dollars", new: "x" }],
    ["outside-workspace", { path: "../x.md", old: "a", new: "b" }],
    ["invalid-input", { path: at("pricing") }],
  ])("makes none after %s", async (code, edit) => {
    const box = await workspaceWith(FILES);
    expect((await correct(box, [first, edit])).error.code).toBe(code);
    expect(box.read(at("sales"))).toBe(FILES[at("sales")]);
  });
});
