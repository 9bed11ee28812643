import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { Sandbox, workspaceWith } from "../../support/sandbox.ts";
import {
  codesOf,
  DRAFT,
  DRAFT_PATH,
  IDEA,
  IDEA_PATH,
  linkTo,
  OUTSIDE,
  POST,
  RAW,
  receipt,
  research,
} from "./support.ts";

const capture = (box: Sandbox) => box.ok("post", "idea", "--text", RAW, "--title", "Dropping the discount");

describe("a library elsewhere", () => {
  it("holds the records, and shares the voice and proof of the workspace in use", async () => {
    const library = await workspaceWith();
    const box = await workspaceWith({
      "core/voice.md": "Short sentences.\n",
      "core/proof/sales.md": "We have 310 regulars.\n",
    });
    await box.ok("post", "library", library.root);
    expect((await capture(box)).path).toBe(library.file(IDEA_PATH));
    await research(box, [{ text: OUTSIDE }]);
    await box.ok("post", "draft", IDEA, "--text", `${POST}\n\nNow there are 310 regulars.`);
    expect((await receipt(box)).ready_status).toBe("ready");
    expect(box.exists("content")).toBe(false);

    library.edit(DRAFT_PATH, "Now there", "Today there");
    expect(await box.codes("post", "check")).toEqual(["edited-after-receipt"]);
    expect(codesOf(await box.json("post", "audit", library.file(DRAFT_PATH)))).toEqual(["edited-after-receipt"]);
    expect((await box.json("post", "publish", DRAFT, "--url", linkTo(9))).error.code).toBe("not-ready");
    expect((await box.ok("post", "library", "--reset")).elsewhere).toBe(false);
  });

  it("serves a folder that is no workspace", async () => {
    const [library, box] = [await workspaceWith(), new Sandbox()];
    expect((await box.json("post", "list")).error.code).toBe("no-workspace");
    await box.ok("post", "library", library.root, "--everywhere");
    await capture(box);
    expect(library.exists(IDEA_PATH)).toBe(true);
  });

  it("cannot be chosen by any file that a clone brings", async () => {
    const [other, box] = [await workspaceWith(), await workspaceWith()];
    const setting = JSON.stringify({ version: 1, everywhere: other.root });
    box.write({
      ".onrecord/config.yaml": `version: 1\nposts:\n  library: ${JSON.stringify(other.root)}\n`,
      ".onrecord/local/post-library.json": setting,
      ".config/onrecord/post-library.json": setting,
    });
    box.env.XDG_CONFIG_HOME = ".config";
    await capture(box);
    expect([box.exists(IDEA_PATH), other.exists("content")]).toEqual([true, false]);
  });

  it("must be a workspace, and says so of a broken setting", async () => {
    const box = await workspaceWith();
    expect((await box.json("post", "library", box.home)).error.code).toBe("no-library");
    expect(existsSync(join(box.home, ".config"))).toBe(false);
    mkdirSync(join(box.home, ".config/onrecord"), { recursive: true });
    writeFileSync(join(box.home, ".config/onrecord/post-library.json"), "{");
    expect(await box.json("post", "list")).toMatchObject({ exitCode: 2, error: { code: "invalid-setting" } });
  });
});
