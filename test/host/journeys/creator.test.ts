import { expect, test } from "vitest";
import { creator, predict, SCRIPT, SCRIPT_TEXT } from "../../packs/forecasts/support.ts";
import { Sandbox } from "../../support/sandbox.ts";
import { bash, read, useSkill } from "../support/claude.ts";
import { Journey } from "../support/journey.ts";

const DAY_MS = 86_400_000;
const SCORES = "HP=4 PI=3 UT=3 CL=4 EV=2 AB=3";
const scorer = ({ text }) => `${/# Packet (\w+)/.exec(text)?.[1]} ${SCORES}\nHP high: "Never put a good knife"`;
const firstLine = (answer: string) => /^[\da-f]{12} .*/m.exec(answer)?.[0];

/** Forty videos as YouTube Studio exports them. Those about a mistake did four times as well. */
function studioExport() {
  const videos = Array.from({ length: 40 }, (_, n) => ({
    id: `video_${String(n).padStart(5, "0")}`,
    title: `${["Soup", "Bread", "Rice", "Eggs", "Pasta"][n % 5]} ${n % 4 === 0 ? "mistake" : "recipe"}`,
    day: new Date(Date.UTC(2025, 0, 1 + 8 * n)).toISOString().slice(0, 10),
    views: (n % 4 === 0 ? 4 : 1) * (900 + ((n * 137) % 300)),
  }));
  const total = videos.reduce((sum, { views }) => sum + views, 7);
  const rows = videos.map((video) => Object.values(video).join(","));
  return ["Content,Video title,Video publish time,Views", `Total,,,${total}`, ...rows].join("\n");
}

const SET_UP =
  "onrecord init --yes --pack forecasts && onrecord forecast setup --form tutorial-builder && onrecord forecast history 'Table data.csv'";
const REASONING = `--reason 'It blames the dishwasher, which most viewers use' \\
  --factor 'Up: the best posts also name a mistake' --factor 'Down: the fix comes late' \\
  --scenario 'If over 2,000: blaming a habit travels' --scenario 'If under 300: the hook does not drive this account' \\
  --hypothesis 'It beats the last recipe'`;

test("from an empty folder, an export and a script, to what works and a sealed prediction", async () => {
  const box = new Sandbox();
  const chat = Journey.in(box);
  await chat.say("I make cooking videos. Help me get started.", [
    useSkill("setup"),
    useSkill("forecast"),
    bash("onrecord init"),
  ]);

  box.write({ "Table data.csv": studioExport(), "knife care.md": SCRIPT_TEXT });
  let blind = "";
  const { texts, asides } = await chat.say(
    "I put them here: Table data.csv and knife care.md.",
    [
      read(box.file("knife care.md")),
      bash(SET_UP),
      useSkill("blind-score", "'knife care.md'"),
      (results) => {
        blind = `'knife care.md' --blind '${firstLine(results[2].text)}'`;
        return bash(`onrecord forecast score ${blind}`);
      },
      () => bash(`onrecord forecast predict ${blind} --claude-times 0.8 --reason 'The baseline is of lifetime totals'`),
    ],
    { aside: scorer },
  );
  expect(texts[1]).toMatch(/"mistake" in the title +[34]\.?\d?×|"recipe" in the title +0\.2\d×/i);
  expect(texts[1]).toContain("--approvals off");
  expect(texts[1]).toContain("keeps no history");
  expect(texts[1]).not.toMatch(/total-differs|\bbets?\b/);
  expect(asides).toHaveLength(1);

  await chat.say("About 800, surely between 300 and 2,000. And keep a history.", [
    bash(
      `onrecord forecast predict ${blind} --estimate 800 --interval 300,2000 --claude-times 0.8 ${REASONING} --yes && onrecord checkpoint --message '[added] first records' --yes`,
    ),
  ]);
  const [{ path, ...sealed }] = (await box.ok("forecast", "list")).predictions;
  expect(sealed).toMatchObject({ standing: "intact", blind: true, estimate: 800 });
  expect(box.read(path)).toMatch(/scored_by: blind[\s\S]*claude_estimate/);
  expect((await box.json("checkpoint")).status).toBe("clean");
  expect(chat).toMatchObject({ turns: 3, calls: 9 });
  expect(chat.characters).toBeLessThan(30_000);
});

test("a pasted script is kept, scored and sealed in Chinese, with no prompt", async () => {
  const box = new Sandbox({ "Table data.csv": studioExport() });
  const chat = Journey.in(box);
  const script = "'scripts/菜刀生锈.md'";
  await chat.say(
    "导出文件是 Table data.csv。稿子：一把 $40 的好刀，千万别放进洗碗机。我猜 800 播放，帮我封存预测。",
    [
      useSkill("forecast"),
      bash("onrecord init"),
      bash(SET_UP.replace("builder", "builder --language zh")),
      bash("onrecord forecast draft - --title '菜刀生锈' <<'END'\n一把 $40 的好刀，千万别放进洗碗机。\nEND"),
      useSkill("blind-score", script),
      (results) => bash(`onrecord forecast score ${script} --blind '${firstLine(results[4].text)}'`),
      (results) =>
        bash(
          `onrecord forecast predict ${script} --blind '${firstLine(results[4].text)}' --estimate 800 --claude-times 0.8 --reason '开头点出常见错误' --yes`,
        ),
    ],
    { aside: scorer },
  );
  const [{ path }] = (await box.ok("forecast", "list")).predictions;
  expect(box.read(path)).toMatch(/## 预测 v1[\s\S]*（盲评）[\s\S]*一把 \$40 的好刀[\s\S]*## 复盘/);
  expect(chat).toMatchObject({ turns: 1, calls: 7 });
});

test("from a result in words to a graded retro", async () => {
  const box = await creator();
  box.now = new Date(Date.now() - 5 * DAY_MS);
  const { path } = await predict(box, SCRIPT, "--estimate", "800", "--hypothesis", "People will tell their own story");
  box.passDays(5);
  const chat = Journey.in(box);
  const { opening, texts } = await chat.say(
    "The knife video went out three days ago and has 1.2k views, CTR 3.1%. Top comment: I ruined three knives this way.",
    [
      useSkill("forecast"),
      bash(
        "onrecord forecast publish 'knife' --on 3d && onrecord forecast retro 'knife' --paste '1.2k views, CTR 3.1%' --comments - <<'END'\nI ruined three knives this way\nEND",
      ),
      bash(
        "onrecord forecast retro 'knife' --held 'The top comment is a story' --observation 'own-mistake: naming one draws stories'",
      ),
    ],
  );
  expect(opening).toContain("not yet out: Knife care");
  expect(texts[1]).toMatch(/1\.5× the estimate[\s\S]*People will tell their own story/);
  expect(box.read(path)).toMatch(/1200 views[\s\S]*ruined three knives[\s\S]*own-mistake/);
  expect((await box.ok("calibration")).tracks[0].n).toBe(1);
  expect(chat).toMatchObject({ turns: 1, calls: 3 });
  expect(chat.characters).toBeLessThan(15_000);
});
