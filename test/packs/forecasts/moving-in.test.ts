import { describe, expect, test } from "vitest";
import { blindNote } from "../../../src/packs/forecasts/blind/leaks.ts";
import { readRescorings } from "../../../src/packs/forecasts/legacy/read-rescorings.ts";
import { readRubricNotes } from "../../../src/packs/forecasts/legacy/read-rubric-notes.ts";
import { readScores } from "../../../src/packs/forecasts/legacy/read-scores.ts";
import { weightsOf } from "../../../src/packs/forecasts/rubrics/rubric.ts";
import { parsePool } from "../../../src/packs/forecasts/topics/pool.ts";
import { Sandbox, workspaceWith } from "../../support/sandbox.ts";
import { blindAnswer, predict } from "./support.ts";

const STATE = { ".cheat-state.json": '{"content_form":"opinion-video"}' };
const project = (files) => workspaceWith({ ...STATE, "s.md": "# 面包\n\n稿子", ...files });
const packetOf = async (notes: string) =>
  (await (await project({ "rubric_notes.md": notes })).ok("forecast", "packet", "s.md")).packet;
const graded = (title: string, scores: string, views: number, foot = "") =>
  `# ${title}\n\n**分数**: ${scores}\n\n## 预测 v1\n\n- \`<100\` → 30%\n- \`100-500\` → 50%\n- \`>500\` → 20%\n\n## 复盘\n\n- 播放：${views}\n\n---\n${foot}\n`;

const WORDS = `# Rubric

| 维度 | 含义 | 0 分 | 5 分 |
|---|---|---|---|
| Taste | 想不想吃 | 不想 | 很想 |
| Steps | 能不能照做 | 不能 | 能 |
| Surprise | 有没有新意 | 没有 | 有 |

\`composite = (Taste + Steps + Surprise) / 15 * 100\`
`;

describe("rubric notes", () => {
  test("may name dimensions by words and scale to 100, from the packet to a saved rubric", async () => {
    const old = graded("旧", "Taste=4 / Steps=4 / Surprise=3", 300);
    const box = await project({ "rubric_notes.md": WORDS, "predictions/old.md": old });
    expect(await box.codes("check")).toEqual([]);
    expect((await box.ok("forecast", "packet", "s.md")).packet).toContain("### Taste\n想不想吃\n- 0: 不想\n- 5: 很想");
    const blind = await blindAnswer(box, "s.md", "Taste=5 steps=4 SURPRISE=3");
    const { path, ...made } = await predict(box, "s.md", "--blind", blind);
    expect(made).toMatchObject({ composite: 80, anchors: [{ composite: 73.33 }] });
    expect(box.read(path)).toContain("综合分：80 / 100");
    await box.ok("forecast", "dimension", "VP", "--name", "Proof", "--question", "Is it shown?");
    expect(await box.codes("check")).toEqual([]);
    expect(await box.ok("forecast", "rubric")).toMatchObject({ path: "forecasts/main/rubric-v0.md", out_of: 100 });
  });

  test.each([
    ["(ER×1.5 + HP) / 2.5 × 2.0", { ER: 1.5, HP: 1 }, undefined],
    ["(ER + HP) / 2", { ER: 1, HP: 1 }, 5],
    ["（情感×2 ＋ 钩子）÷ 3 × 20", { 情感: 2, 钩子: 1 }, 100],
    ["20 * (0.6*Hook strength + 0.4*Proof)", { Hook_strength: 0.6, Proof: 0.4 }, 100],
    ["Taste×60% + Box x 40%", { Taste: 0.6, Box: 0.4 }, 5],
    ["round((2ER + HP) / 3 × 2, 1)", { ER: 2, HP: 1 }, undefined],
    ["(ER + D10\n  + HP) / 3 × 2 (0-10)", { ER: 1, D10: 1, HP: 1 }, undefined],
  ])("give the weights and the top of %s", (formula, weights, top) => {
    const rubric = readRubricNotes(`composite = ${formula}\n`);
    expect(rubric && [weightsOf(rubric), rubric.out_of]).toEqual([weights, top]);
  });

  test.each(["composite = (ER + HP - RISK) / 2", "composite = (Taste + Steps) / 2 - Risk", "总分 = 点赞 + 收藏"])(
    "are reported, and not misread, with %s",
    async (formula) => {
      expect(await (await project({ "rubric_notes.md": formula })).codes("check")).toEqual(["unreadable-rubric"]);
    },
  );

  test("are read through no-break spaces", () => {
    const levels = readRubricNotes("composite = ER + HP\n\n### ER\n- **5**\u00a0—\u00a0很饿\n")?.dimensions.ER?.levels;
    expect(levels).toEqual({ 5: "很饿" });
  });

  test("that are no text let init finish, and are not replaced by the starter in silence", async () => {
    const box = await project({ "rubric_notes.md": Buffer.from("composite = ER + HP, café", "latin1") });
    expect((await box.json("forecast", "packet", "s.md")).error.code).toBe("invalid-rubric");
  });

  test("keep ranges of scores, lowest first", async () => {
    const levels = "**定义**：看完想不想吃。\n- 1-3：不想\n- **4–6 分** — 有点想\n- 7~9: 很想\n- 10：马上去做";
    const packet = await packetOf(`\`composite = (D1 + D2) / 2\`\n\n### D1: 食欲\n${levels}\n`);
    expect(packet).toContain("from 0 to 10");
    expect(packet).toContain("### D1 食欲\n看完想不想吃。\n- 1-3: 不想\n- 4-6: 有点想\n- 7-9: 很想\n- 10: 马上去做");
  });

  test("define a dimension in any column of a table, under a bold name, or in a table of levels", async () => {
    const packet = await packetOf(
      "composite = (ER + HP) / 2 × 2\n\n| 维度 | 缩写 | 说明 | 权重 |\n|-|-|-|-|\n| 食欲 | ER | 饿不饿 | 1/2 |\n\n**ER (食欲)**\n- 有特写才给高分\n\n" +
        "### Opening (HP)\n*Does it **stop** a thumb?*\n\n| Score | Meaning | Example |\n|-|-|-|\n| 0 | A greeting | Rye |\n",
    );
    expect(packet).toContain("### ER 食欲\n饿不饿\nNote: 有特写才给高分");
    expect(packet).toContain("### HP Opening\nDoes it stop a thumb?\n- 0: A greeting\n\n");
  });

  test("give the scorer the rules under a dimension, without their evidence", async () => {
    const packet = await packetOf(
      "composite = (ER + HP) / 2 × 2\n\n### ER — 食欲\n- **5** — 很饿\n\n> ⚠️ **硬约束**：只算家里能做的（法棍 52 播放）。\n> 要用商用烤箱的最多给 2。\n\n" +
        "> 📊 **验证**：贝果那条评论最多。\n\n### HP — Hook\n\nA greeting caps it at 1. Rye kept 61% retention.\n",
    );
    expect(packet).toContain("Note: ⚠️ 硬约束：只算家里能做的。 要用商用烤箱的最多给 2。");
    expect(packet).toContain("Note: A greeting caps it at 1.\n");
    expect(packet).not.toMatch(/法棍|贝果|Rye/);
  });

  test.each([
    ["Keep the opening under 120 words.", false],
    ["前 3 秒没有成品，上限是 3。", false],
    ["Rye did 4x better.", true],
    ["法棍 52 vs 贝果 90。", true],
    ["Bagels got 1,200.", true],
  ])("tell a rule from evidence in %s", (note, isCut) => {
    expect(blindNote(note)).toEqual({ text: isCut ? "" : note, isCut });
  });

  test("give their hypotheses to lessons, by how far each was tested", async () => {
    const box = await project({
      "rubric_notes.md":
        "## 已验证假设（v2）\n\n1. ✅ **切面开场留人**：三条都是\n\n## 待验证假设\n\n- [ ] 周末更好\n\n## 观察记录\n\n> 模板\n\n（暂无）\n",
      "rubric-memo.md": "## Unverified hypotheses\n\n- Rye is dull\n\n## Verified hypotheses\n\n### Crumb shots work\n",
    });
    const { lessons } = await box.ok("forecast", "lessons");
    expect(lessons.map(({ tag, notes }) => [tag, ...notes.map(({ text }) => text)])).toEqual([
      ["verified", "切面开场留人：三条都是", "Crumb shots work"],
      ["to test", "周末更好", "Rye is dull"],
    ]);
  });
});

describe("a re-scored prediction", () => {
  test.each([
    ["**Re-scored under v1 on 2026-02-01**: composite=6.5(v0) → 2.75(v1) (blind: true)", "v1", 2.75],
    ["**Re-scored under v2.1 on 2026-02-01**: composite=8.2 -> **9**\n（v2 → v2.1）", "v2.1", 9],
    ["## v1 → v2 Re-scored\n\ncomposite = (1 + 2) / 2 = 1.5", "v2", 1.5],
    ["## v2 重打分\n\n| 维度 | 分数 |\n|-|-|\n| **v2 Composite** | **6.4** |", "v2", 6.4],
  ])("is read from %s", (text, rubric, composite) => {
    expect(readRescorings(text)).toEqual([{ rubric, composite }]);
  });

  test("has no number taken from a line that gives none", () => {
    expect(readRescorings("**Re-scored under v1 on 2026-02-01**: composite redone with HP×1.5.")).toEqual([]);
    expect(readScores("| 指标 | 分数 |\n|-|-|\n| 画面 | 3 |\n| 声音 | 3 |\n| 剪辑 | 3 |")).toBeUndefined();
  });

  test("is the anchor of a weak script", async () => {
    const table = "## v2 Re-scored\n\n| 维度 | 分数 |\n|-|-|\n| PI | 1 |\n| HP | 1 |\n| ER | 2 |";
    const box = await project({
      "rubric_notes.md": "**当前版本**: v2\n\ncomposite = (PI + HP + ER) / 3 × 2\n",
      "predictions/a.md": graded(
        "弱",
        "AB5 / HP3 / ER2",
        40,
        "**Re-scored under v1 on 2026-02-01**: composite=6.67 → 2.1",
      ),
      "predictions/b.md": graded("也弱", "AB5 / HP3 / ER2", 60, table),
      "predictions/c.md": graded("强", "PI5 / HP4 / ER4", 900),
      "predictions/d.md": graded("也强", "PI5 / HP5 / ER4", 800),
    });
    expect((await box.ok("forecast", "score", "s.md", "--scores", "PI=1 HP=1 ER=1")).anchors).toMatchObject([
      { actual: 40, composite: 2.1, rubric: "v1" },
      { actual: 60, composite: 2.67 },
    ]);
  });
});

describe("topics written by hand", () => {
  const NUMBERED =
    "# Candidates\n\n## 001 面包为什么会塌\n\n状态：待写。\n\n### 结构\n\n- 发酵\n\n## 002 烤箱要不要预热\n\n状态：已发布。\n";

  test.each([
    [NUMBERED, ["面包为什么会塌", "烤箱要不要预热"]],
    [
      "# Ideas\n\n## 5 ways to shape\n\nText.\n\n## How to use a banneton\n\n## Notes\n\n- x",
      ["5 ways to shape", "How to use a banneton"],
    ],
    ["## 1. Bread\n\n### [tier1] Rye\n\n### Spelt\n\n## Afterword\n\nText.", ["Rye", "Spelt"]],
    ["## 使用说明\n\n### 字段含义速查\n\n- **id**：12 位\n\n## 候选项\n\n（暂无）\n\n## 维护建议\n\n- 少一点", []],
  ])("are found in %j", (text, titles) => {
    expect(parsePool(text).map(({ title }) => title)).toEqual(titles);
  });

  test("can be added to, ranked and predicted", async () => {
    const box = await project({ "candidates.md": NUMBERED });
    await box.ok("forecast", "topics", "add", "贝果要不要煮");
    await box.ok("forecast", "topics", "set", "会塌", "--tier", "tier1");
    await predict(box, "s.md", "--topic", "贝果");
    expect((await box.ok("forecast", "topics", "list", "--all")).topics).toMatchObject([
      { title: "面包为什么会塌", tier: "tier1", open: true },
      { title: "烤箱要不要预热", open: false },
      { title: "贝果要不要煮", open: false },
    ]);
  });

  test("are reported when they stand in a list or a table", async () => {
    const box = await project({ "candidates.md": "# Pool\n\n## Ideas\n\n| Title | Angle |\n|-|-|\n| Rye | Cheap |\n" });
    expect((await box.ok("check")).findings).toMatchObject([{ code: "unread-topics", line: 3 }]);
  });
});

describe("init", () => {
  test("lists what it found and what it did not understand, in a preview too", async () => {
    const box = new Sandbox({
      ...STATE,
      "rubric_notes.md": "composite = (ER + HP + QL) / 3 × 2\n\n### ER — 食欲\n- 5: 很饿\n",
      "predictions/a.md": graded("甲", "ER1 / HP3 / QL2", 40),
      "predictions/b.md": "# 乙\n\n## 预测\n\n会不错。\n",
      "decisions/2026-01-02-x.md": "# No frontmatter\n",
      "decisions/old/y.md": "# Nested\n",
    });
    const { found, not_understood } = await box.ok("init");
    expect(found.forecasts).toContain("2 predictions, 1 with a result");
    expect(found.business).toEqual(["1 decision file"]);
    const named = not_understood.map(({ path }) => path);
    expect(named).toEqual(expect.arrayContaining(["predictions/b.md", "rubric_notes.md", "decisions"]));
    expect(named).not.toContain("predictions/a.md");
    expect((await box.run("init", "--yes")).stdout).toContain("No definition was found for HP, QL");
  });

  test.each([
    { "notes/content/.cheat-state.json": "{}", "notes/content/predictions/a.md": graded("甲", "", 40) },
    { "notes/content/predictions/2026-08-03_aaaaaaaaaaaa_甲.md": graded("甲", "", 40) },
    { "notes/content/.mb/schema_version": "0.2", "notes/content/core/offer.md": "# Bread" },
  ])("points at a project in a subfolder until it is a workspace", async (files) => {
    const box = await workspaceWith({ ...files, "essays/predictions/2030.md": "# Flying cars" });
    expect((await box.ok("status")).actions[0].command).toBe("onrecord init notes/content --yes");
    expect((await box.ok("check")).findings).toMatchObject([{ code: "project-in-subfolder", path: "notes/content" }]);
    await box.ok("init", "notes/content", "--yes");
    expect(await box.codes("check")).toEqual([]);
  });
});
