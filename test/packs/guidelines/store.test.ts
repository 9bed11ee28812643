import { describe, expect, it } from "vitest";
import { workspaceWith } from "../../support/sandbox.ts";
import { at, handbook, names, SUPPORT } from "./support.ts";

const NESTED =
  "# T\n\n## A\n\none\n\n### Notes\n\na\n\n```\n## Not a heading\n```\n\n## B\n\n### Notes\n\nb\n\n## B\n\nagain\n";
const ALWAYS = "---\nalways_on: true\n---\nRule.\n";

describe("reading", () => {
  it("lists guidelines with their tags, or says how to start", async () => {
    const box = await handbook({ [at("_draft")]: "x", [at("README")]: "x" });
    const { guidelines, tags } = await box.ok("guidelines", "list");
    expect(guidelines).toHaveLength(11);
    expect(tags).toContain("support");
    expect(names((await box.ok("guidelines", "list", "--tag", "sales")).guidelines)).toEqual([
      "pricing-rules",
      "sales-playbook",
    ]);
    expect((await (await workspaceWith()).run("guidelines", "list")).stdout).toContain("/onrecord:guidelines");
  });

  it("gives every section a name of its own, and reads it by that name", async () => {
    const box = await workspaceWith({ [at("t")]: NESTED });
    const { sections } = await box.ok("guidelines", "outline", "t");
    expect(names(sections)).toEqual(["A", "A > Notes", "B", "B > Notes", "B (2)"]);
    const read = (section) => box.json("guidelines", "read", at("t"), "--section", section);
    for (const { name, version } of sections) expect((await read(name)).version).toBe(version);
    expect((await read("## a")).text).toContain("one");
    expect((await read("Notes")).error).toMatchObject({
      code: "ambiguous-section",
      fix: expect.stringContaining("B > Notes"),
    });
    expect((await read("Not a heading")).error.code).toBe("no-such-section");
  });

  it("suggests the nearest name, and reads nothing outside the folder", async () => {
    const box = await handbook({ "private.md": "x" });
    expect((await box.json("guidelines", "read", "shiping")).error.fix).toContain("shipping");
    expect((await box.json("guidelines", "read", "../../private")).error.code).toBe("not-found");
  });
});

describe("guidelines create", () => {
  const PARKING = "# Parking\n\n## Vans\n\nBehind the roastery.";

  it("shows the file first, and writes it with --apply", async () => {
    const box = await handbook();
    const call = [
      "guidelines",
      "create",
      "Car Parking",
      "--text",
      PARKING,
      "--tag",
      "ops, people",
      "--description",
      "Where: here",
    ];
    expect((await box.ok(...call)).plan[0].diff).toContain("+Behind the roastery.");
    expect(box.exists(at("car-parking"))).toBe(false);
    await box.ok(...call, "--apply");
    const listed = (await box.ok("guidelines", "list", "--tag", "ops")).guidelines;
    expect(listed).toMatchObject([{ name: "car-parking", description: "Where: here", tags: ["ops", "people"] }]);
    expect((await box.json(...call, "--apply")).error.code).toBe("already-exists");
  });

  it("refuses a subject that is covered, by name or by wording, unless told", async () => {
    const box = await handbook();
    const create = (...rest) => box.json("guidelines", "create", ...rest, "--apply");
    const bySubject = await create("refund-policy", "--text", "Be generous.");
    expect(bySubject).toMatchObject({ exitCode: 1, findings: [{ code: "overlap", path: SUPPORT }] });
    const copied = "A parcel is lost if tracking has not changed in seven days. File the carrier's claim.";
    expect((await create("missing-boxes", "--text", copied)).findings[0].message).toContain("Lost parcels");
    expect((await create("refund-policy", "--text", "Be generous.", "--allow-overlap")).applied).toBe(true);
  });

  it.each([
    ["bad-name", "../escape", PARKING],
    ["bad-name", "readme", PARKING],
    ["empty-text", "parking", " \n"],
    ["unclosed-block", "parking", "```\nopen"],
    ["invalid-record", "parking", "---\nalways_on: sometimes\n---\nText"],
  ])("refuses with %s", async (code, name, text) => {
    const box = await workspaceWith();
    expect((await box.json("guidelines", "create", name, `--text=${text}`, "--apply")).error.code).toBe(code);
    expect(box.exists("governance")).toBe(false);
  });
});

describe("guidelines delete", () => {
  it("names the links that would break, and keeps a copy", async () => {
    const box = await handbook({ "notes.md": `See [support](${SUPPORT}).\n` });
    const text = box.read(SUPPORT);
    const call = ["guidelines", "delete", "customer-support", "--note", "Merged"];
    expect((await box.ok(...call)).findings).toMatchObject([{ code: "link-to-deleted", path: "notes.md" }]);
    expect((await box.json(...call, "--apply", "--base", "stale")).error.code).toBe("changed-since-read");
    expect(box.exists(SUPPORT)).toBe(true);
    const { copy } = await box.ok(...call, "--apply");
    expect([box.exists(SUPPORT), box.read(copy)]).toEqual([false, text]);
  });
});

describe("guidelines history", () => {
  const append = (box, note) =>
    box.ok(
      "guidelines",
      "update",
      "shipping",
      "--section",
      "Lost parcels",
      "--mode",
      "append-to-section",
      "--text",
      note,
      "--note",
      note,
      "--apply",
    );

  it("joins commits, notes and changed sections, and outlives the guideline", async () => {
    const box = await handbook();
    box.commit("Start");
    await append(box, "Apologise.");
    box.commit("Tuesday");
    await append(box, "Add a sample.");
    const { history } = await box.ok("guidelines", "history", "shipping", "--diff");
    expect(history).toMatchObject([
      { commit: null, notes: ["Add a sample."], sections: ["Lost parcels"] },
      { subject: "Tuesday", author: "test", notes: ["Apologise."], diff: expect.stringContaining("+Apologise.") },
      { subject: "Start", action: "created", notes: [] },
    ]);
    await box.ok("guidelines", "delete", "shipping", "--note", "Closed", "--apply");
    box.commit("Close");
    expect((await box.ok("guidelines", "history", "shipping", "--limit", "1")).history).toMatchObject([
      { action: "deleted" },
    ]);
    expect((await box.ok("guidelines", "read", "shipping", "--at", history[1].commit)).text).toContain("Apologise.");
  });

  it("follows a rename", async () => {
    const box = await handbook();
    box.commit("Start");
    box.git("mv", at("shipping"), at("delivery"));
    box.commit("Rename");
    const { history } = await box.ok("guidelines", "history", "delivery");
    expect(history.map(({ subject }) => subject)).toEqual(["Rename", "Start"]);
  });

  it("has the notes when there is no git", async () => {
    const box = await handbook();
    await append(box, "Apologise.");
    expect((await box.ok("guidelines", "history", "shipping")).history).toMatchObject([{ notes: ["Apologise."] }]);
    expect((await box.json("guidelines", "history", "never-was")).error.code).toBe("not-found");
  });
});

describe("checks", () => {
  it("warns above three always-on guidelines, and reports a field of the wrong type", async () => {
    const box = await workspaceWith({ [at("a")]: ALWAYS, [at("b")]: ALWAYS, [at("c")]: ALWAYS, [at("d")]: "Plain.\n" });
    expect(await box.codes("check")).toEqual([]);
    const raised = await box.codes("guidelines", "update", "d", "--always-on", "yes", "--note", "n", "--apply");
    expect([raised, await box.codes("check")]).toEqual([["too-many-always-on"], ["too-many-always-on"]]);
    box.write({ [at("d")]: "---\ntags: {a: 1}\n---\n" });
    expect(await box.codes("check")).toEqual(["invalid-field"]);
  });

  it("lints what makes a guideline hard to find or follow", async () => {
    const text = `# X\n\n## Misc\n\nTry to be quick. TODO\n\n## Long\n\n${"word ".repeat(400)}\n\n## Long\n`;
    const box = await handbook({ [at("My_Rules")]: text });
    expect(await box.codes("guidelines", "lint", "customer-support")).toEqual([]);
    expect((await box.codes("guidelines", "lint", "My_Rules")).sort()).toEqual([
      ...["duplicate-section", "empty-section", "long-section", "no-description"],
      ...["odd-name", "placeholder", "vague-heading", "vague-rule"],
    ]);
  });
});
