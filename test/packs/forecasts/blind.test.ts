import { describe, expect, test } from "vitest";
import { blindAnswer, creator, post, predict, refusal, SCORES, SCRIPT } from "./support.ts";

const RUBRIC = "forecasts/main/rubric-v0.md";

describe("the packet", () => {
  test("holds the dimensions and the script, and no result from any place", async () => {
    const script =
      "---\nviews: 71001\n---\n# Pans\n\n<!-- got 71002 -->\nOne pan lasts 30 years.\n- **Views**: 71003\n\n## Retrospective\n\nIt did 71004.\n\n## Retro games\n\nStay.\n";
    const box = await creator({ "pans.md": script });
    await post(box, "earlier", 71_005);
    box.edit(RUBRIC, "A greeting or a preamble", "A greeting (like the one with 71006 views)");
    box.edit(RUBRIC, "Facts only", "Facts only, as in the 71007播放 one");
    box.write({ [RUBRIC]: `${box.read(RUBRIC)}\nThe best got 71008.\n` });
    const { packet } = await box.ok("forecast", "packet", "pans.md");
    expect(packet).not.toMatch(/7100\d/);
    for (const kept of ["One pan lasts 30 years.", "Stay.", "- 0: A greeting\n"]) expect(packet).toContain(kept);
  });

  test("of an old prediction holds the script as it was predicted", async () => {
    const box = await creator();
    const path = await post(box, "pans", 71_005);
    box.write({ "scripts/pans.md": "Rewritten since." });
    const { packet } = await box.ok("forecast", "packet", path);
    expect(packet).toContain("The text of pans.");
    expect(packet).not.toMatch(/71005|strong opening/);
    expect(await refusal(box, "predict", path, "--reason", "Why")).toBe("2 not-a-script");
  });
});

describe("blind scores", () => {
  test("are recorded as not blind under Codex, which has no isolated scorer", async () => {
    const box = await creator();
    const old = await post(box, "pans", 900);
    const [blind, again] = [await blindAnswer(box, SCRIPT), await blindAnswer(box, old)];
    box.env.CODEX_THREAD_ID = "a-thread";
    const { path, scored_by, composite } = await predict(box, SCRIPT, "--blind", blind);
    expect([scored_by, composite]).toEqual(["self", 4.86]);
    await box.ok(
      "forecast",
      "revise",
      path,
      "--blind",
      blind,
      "--scores",
      "HP=2",
      "--reason",
      "A weaker opening",
      "--yes",
    );
    expect(box.read(path).match(/\((self|blind|mixed).*\)/g)).toEqual([
      "(self-scored, not blind)",
      "(self-scored, not blind)",
    ]);
    expect(await refusal(box, "rescore", old, "--blind", again)).toBe("1 no-blind-scorer");
  });

  test("are recorded as blind, or as mixed when one is overruled", async () => {
    const box = await creator();
    const blind = `${await blindAnswer(box, SCRIPT)}\nER high: "Never" x=1`;
    expect(await box.ok("forecast", "score", SCRIPT, "--blind", blind)).toMatchObject({
      scored_by: "blind",
      composite: 4.86,
    });
    const { disputes } = await box.ok("forecast", "score", SCRIPT, "--blind", blind, "--scores", "HP=2 ER=4");
    expect(disputes).toEqual([{ dimension: "HP", blind: 4, own: 2 }]);
    expect(await predict(box, SCRIPT, "--blind", blind, "--scores", "HP=2")).toMatchObject({
      scored_by: "mixed",
      composite: 4.29,
    });
  });

  test("are refused for a script that has changed since", async () => {
    const box = await creator();
    const blind = await blindAnswer(box, SCRIPT);
    box.edit(SCRIPT, "Never", "Always");
    expect(await refusal(box, "score", SCRIPT, "--blind", blind)).toBe("1 stale-scores");
    expect(await refusal(box, "score", SCRIPT, "--blind", SCORES)).toBe("1 stale-scores");
  });
});

describe("a rubric", () => {
  test("takes a dimension on trial, which old posts get once and without being touched", async () => {
    const box = await creator();
    const path = await post(box, "pans", 500, "--scores", SCORES);
    const sealed = box.read(path);
    await box.ok(
      "forecast",
      "dimension",
      "VP",
      "--name",
      "Proof",
      "--question",
      "Is it shown?",
      "--level",
      "5=On camera",
    );
    expect((await box.ok("forecast", "score", SCRIPT, "--scores", `${SCORES} VP=5`)).composite).toBe(4.86);
    expect((await box.json("forecast", "bump")).unscored).toEqual([path]);
    const { stdout } = await box.run("forecast", "bump");
    expect(stdout).toContain("A score is missing from 1 graded post");
    expect(stdout).toContain("Not tested until most posts have a score on it: VP.");
    const blind = await blindAnswer(box, path, `${SCORES.replace("HP=4", "HP=0")} VP=3`);
    expect((await box.ok("forecast", "rescore", path, "--blind", blind)).scores).toEqual({ VP: 3 });
    expect(await refusal(box, "rescore", path, "--blind", blind)).toBe("1 already-scored");
    expect((await box.json("forecast", "bump")).unscored).toEqual([]);
    expect(box.read(path)).toBe(sealed);
    expect(await box.codes("check")).toEqual([]);
  });

  test("with a slip in it stops the scoring", async () => {
    const box = await creator();
    box.edit(RUBRIC, "weight: 1", "weight: heavy");
    expect(await refusal(box, "packet", SCRIPT)).toBe("2 invalid-rubric");
  });

  test("is not bumped while a prediction is open", async () => {
    const box = await creator();
    const { path } = await predict(box);
    const { open, gates } = await box.json("forecast", "bump");
    expect(open).toEqual([path]);
    expect(gates[0]).toMatchObject({ name: "no-open-prediction", passed: false });
  });
});
