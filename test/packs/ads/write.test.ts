import { describe, expect, test } from "vitest";
import { BURIED, LONG_BUSINESS } from "../../support/long-business.ts";
import { heredocIn } from "../../support/skill-examples.ts";
import { BATCH, business, HOOKS, review, TEXT_LENSES } from "./support.ts";

const AD = heredocIn("ads", "ads new");
const NEW = "ads new static-ad --push spring --category none --scope copy --texts 1".split(" ");

async function given(box, stdin: string, ...argv: string[]) {
  const { stdout, code } = await box.runWith({ stdin }, ...argv, "--json");
  return { ...JSON.parse(stdout), code };
}

async function written(files = {}, copy = AD, count = 1) {
  const box = await business(files);
  return { box, result: await given(box, copy, ...NEW, "--count", `${count}`, "--copy", "-") };
}

describe("writing a batch", () => {
  test("the skill's own ad passes the lint, and the same call briefs the lenses", async () => {
    const { box, result } = await written();
    expect(result).toMatchObject({ code: 0, path: BATCH, findings: [], agents: { length: 5 } });
    expect(result.brief).toBe((await box.ok("ads", "lenses", BATCH)).brief);
    expect(box.read(BATCH)).toMatch(/# Static ads 001: spring\n\n## Ad 1: Safety\n[\s\S]*4 days\n\n## Notes/);
  });

  test("copy with an error is kept, gets no brief, and is mended by its words", async () => {
    const { box, result } = await written({}, AD.replace("$39", "$29"));
    expect(result).toMatchObject({ code: 1, findings: [{ code: "unsourced-number" }] });
    expect(box.read(BATCH).split("\n")[result.findings[0].line - 1]).toContain("$29");
    expect(result.brief).toBeUndefined();
    expect((await box.ok("ads", "write", BATCH, "--old", "$29", "--new", "$39")).agents).toHaveLength(5);
  });

  test("sections come in any order, and an empty one is removed", async () => {
    const { box, result } = await written({}, `# Anuncios\n\n${AD}`, 3);
    expect(result.brief).toBeUndefined();
    const third = AD.replace("Ad 1", "Ad 3")
      .replace(/(?<=Hook:\*\* ).*/, HOOKS[1])
      .replace(/Dull[^`]*/, "Post it today.\n");
    const more = `## Notes\n\nWhy.\n\n${third}\n\n## Ad 2\n`;
    expect(await given(box, more, "ads", "write", BATCH, "-", "--count", "2")).toMatchObject({
      code: 0,
      agents: { length: 5 },
    });
    expect(box.read(BATCH).match(/^##? .*/gm)).toEqual([
      "# Anuncios",
      "## Ad 1: Safety",
      "## Ad 3: Safety",
      "## Notes",
    ]);
  });

  test.each([
    ["---\nstatus: ready\n---\n\n## Ad 1\n\nText", "loose-copy"],
    ["Just a text", "loose-copy"],
    ["", "loose-copy"],
    ["## Ad 1\n\n```text\nOpen", "open-fence"],
    ["## Ad 1\n\nA\n\n## Ad 01\n\nB", "usage"],
    ["## Status Log\n\n- 2026-03-10: It cures all", "usage"],
  ])("%j is refused, and nothing is written", async (copy, code) => {
    const { box } = await written();
    const before = box.read(BATCH);
    expect(await given(box, copy, "ads", "write", BATCH, "-")).toMatchObject({ code: 2, error: { code } });
    expect((await given(box, copy, ...NEW, "--copy", "-")).code).toBe(2);
    expect([box.read(BATCH), box.exists(BATCH.replace("001", "002"))]).toEqual([before, false]);
  });

  test("words must stand once, and outside the frontmatter", async () => {
    const { box } = await written();
    const before = box.read(BATCH);
    for (const old of ["4 days", "status: draft", ""]) {
      const { error } = await box.json(
        "ads",
        "write",
        BATCH,
        "--old",
        "Dull",
        "--new",
        "Worn",
        "--old",
        old,
        "--new",
        "x",
      );
      expect(error.code).toBe("no-match");
    }
    expect((await box.json("ads", "write", BATCH, "--old", "Dull")).exitCode).toBe(2);
    expect((await box.json("ads", "write", BATCH, "--texts", "6")).exitCode).toBe(2);
    await box.ok("ads", "write", BATCH, "--old", "Dull", "--new", "Worn", "--dry-run");
    expect(box.read(BATCH)).toBe(before);
  });

  test.each([
    ["--old", "Dull", "--new", "Worn"],
    ["--category", "housing"],
    ["--texts", "2"],
  ])("%s takes a ready batch back to its review", async (...flags) => {
    const { box } = await written();
    await review(box);
    await box.ok("ads", "ready", BATCH);
    await box.ok("ads", "write", BATCH, ...flags);
    expect(box.read(BATCH)).toContain("status: draft");
    expect((await box.json("ads", "ready", BATCH)).error.code).toBe("not-ready");
  });
});

describe("long core files", () => {
  const RETIRING =
    "---\ntype: decision\nstatus: accepted\ndate: 2026-03-01\nretires:\n  - { old: $29, new: $39 }\n---\n\n# Price\n";

  test("a writer gets a sixth of them, with all that copy depends on", async () => {
    expect(Object.values(LONG_BUSINESS).join("").length).toBeGreaterThan(130_000);
    const box = await business({ ...LONG_BUSINESS, "decisions/2026-03-01-price.md": RETIRING });
    const { stdout } = await box.run("ads", "preflight", "--about", "gifts");
    expect(stdout.length).toBeLessThan(24_000);
    for (const fact of [...Object.values(BURIED), "$29 (now $39)", "first order was free"])
      expect(stdout).toContain(fact);
  });

  test("so does a post", async () => {
    const box = await business({ ...LONG_BUSINESS, "decisions/2026-03-01-price.md": RETIRING });
    const { stdout } = await box.run("post", "memory", "--about", "gifts");
    expect(stdout.length).toBeLessThan(20_000);
    for (const fact of [...Object.values(BURIED), "$29 (now $39)", "[Left out"]) expect(stdout).toContain(fact);
  });

  test("each lens gets its own part, and the fact checker all that bears on the copy's figures", async () => {
    const others = Array.from(
      { length: 90 },
      (_, at) => `## Cook ${at}\n\n${"Sharp edges by hand, on wet stones. ".repeat(9)}It saved ${at + 100} minutes.`,
    );
    const proof = `${others.join("\n\n")}\n\n## Aside\n\nA parcel was once lost for 4 days.\n`;
    const { box, result } = await written({ ...LONG_BUSINESS, "core/proof/more.md": proof });
    const folder = /(\.onrecord\/\S+)\/LENS/.exec(result.brief)?.[1];
    const own = Object.fromEntries(TEXT_LENSES.map((lens) => [lens, box.read(`${folder}/${lens}.txt`)]));
    for (const text of Object.values(own)) expect(text.length).toBeLessThan(17_000);
    for (const fact of [BURIED.price, BURIED.typical, "lost for 4 days"]) expect(own.proof).toContain(fact);
    expect(own.voice).toContain(BURIED.banned);
    expect(own.voice).not.toContain("testimonials.md");

    const { instructions, brief } = await box.ok("ads", "lenses", BATCH, "--lens", "proof");
    expect(instructions).toMatch(/^You are a fact checker/);
    expect(brief).toContain(own.proof.trim());
  });
});
