import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { workspaceWith } from "../../support/sandbox.ts";

const partsOf = (items: { part: string }[]) => items.map(({ part }) => part);

describe("the memory", () => {
  it("asks for each empty part, and counts an unfilled template as empty", async () => {
    const box = await workspaceWith({
      "core/voice.md": "---\ntype: reference\n---\n# Voice\n\n<!-- How you sound -->\n",
    });
    await box.ok("post", "remember", "story", "--text", "The oven broke\non opening day.");
    const { files, gaps } = await box.ok("post", "memory");
    expect(files).toMatchObject([
      { part: "story", text: "# Story bank\n\n- 2026-03-10: The oven broke on opening day." },
    ]);
    expect(partsOf(gaps)).toEqual(["identity", "voice", "proof", "win", "answer", "private"]);
  });

  it("adds to the business's own voice file, and reads its offers and proof", async () => {
    const box = await workspaceWith({
      "reference/core/voice.md": "# Voice\n\nWarm.\n",
      "core/proof/testimonials.md": "Saved 14 hours.\n",
      "core/offers/classes/offer.md": "Price: $90\n",
      "core/offers/club/offer.md": "Price: $25\n",
    });
    await box.ok("post", "remember", "voice", "--text", "Flour.\n\n# Water.");
    expect(box.read("reference/core/voice.md")).toMatch(/^# Voice\n\nWarm\.\n\n## Posts\n[\s\S]*Flour\.\n\n# Water\./);
    expect(box.exists("core/voice.md")).toBe(false);
    const { files } = await box.ok("post", "memory", "proof");
    expect(files.map(({ text }: { text: string }) => text)).toEqual(["Saved 14 hours.", "Price: $90", "Price: $25"]);
  });

  it("wants a source for proof, and adds an entry once", async () => {
    const box = await workspaceWith();
    const call = ["post", "remember", "proof", "--text", "We bake 900 loaves a week"];
    expect((await box.json(...call)).error.code).toBe("no-source");
    expect((await box.ok(...call, "--source", "the bake log")).added).toBe(true);
    expect((await box.ok(...call, "--source", "the bake log")).added).toBe(false);
  });

  it("gives the nearest entries of a long bank", async () => {
    const filler = Array.from({ length: 20 }, (_, at) => `- Delivery story ${at}\n`).join("");
    const box = await workspaceWith({
      "core/story-bank.md": `# Stories\n\n- The day we priced a loaf wrongly\n${filler}`,
    });
    const [bank] = (await box.ok("post", "memory", "story", "--about", "pricing")).files;
    expect(bank.left_out).toBe(9);
    expect(bank.text).toMatch(/priced a loaf wrongly\n- Delivery story 9\n/);
  });

  it("merges what two people added", async () => {
    const box = await workspaceWith();
    box.commit();
    await box.ok("post", "remember", "win", "--text", "First stall");
    box.commit();
    box.git("checkout", "-q", "-b", "other", "HEAD~1");
    await box.ok("post", "remember", "win", "--text", "First cafe");
    box.commit();
    box.git("merge", "-q", "main", "-m", "Merge");
    expect(box.read("core/wins-ledger.md")).toMatch(/First cafe\n.*First stall\n$/);
  });

  it("does not follow a link out of the workspace", async () => {
    const box = await workspaceWith({ "core/identity.md": "A baker.\n" });
    writeFileSync(join(box.scratch, "outside.md"), "Not part of it\n");
    symlinkSync(join(box.scratch, "outside.md"), box.file("core/story-bank.md"));
    expect(partsOf((await box.ok("post", "memory")).files)).toEqual(["identity"]);
    expect((await box.json("post", "remember", "story", "--text", "A story")).error.code).toBe("symlink");
  });

  it("seals an interview's transcript", async () => {
    const box = await workspaceWith();
    const { path } = await box.ok("post", "interview", "--text", "Q: What do you do?\nA: I bake.");
    box.edit(path, "I bake", "I lead");
    expect(await box.codes("check")).toEqual(["seal-broken"]);
  });
});
