import { expect, test } from "vitest";
import { LANGUAGES, nameIn } from "../../../src/base/markdown/heading-names.ts";
import { languageOf } from "../../../src/pack-api/language.ts";
import { agentIn } from "../../support/agent.ts";
import { Sandbox, workspaceWith } from "../../support/sandbox.ts";
import { BET, betNew, flags, OFFER, PUSH, pushNew, withBet } from "./support.ts";

const shownHeadings = (text: string) => text.match(/(?<=^## ).*/gm).map((line) => line.replace(/ <!--.*/, ""));

test.each([
  ["en", "Annual plan"],
  ["en", "Open in Los Angeles and Las Vegas if the lease is cheap"],
  ["en", "Post on 小红书 twice a week"],
  ["en", "Yıllık plan satarsak yirmi üye geçer"],
  ["en", "Якщо ми запропонуємо річний план, їх буде двадцять"],
  ["zh", "如果在 YouTube 推出年费，会有20人购买"],
  ["ja", "年額プランを出せば20人が切り替える"],
  ["ko", "연간 요금제를 내면 20명이 바꾼다"],
  ["es", "Si ofrecemos un plan anual, 20 socios se cambiarán porque odian las cuotas"],
  ["pt", "Se oferecermos um plano anual, 20 membros vão mudar porque não gostam da mensalidade"],
  ["fr", "Si nous proposons un abonnement annuel, 20 membres le prendront"],
  ["de", "Wenn wir ein Jahresabo anbieten, wechseln 20 Mitglieder"],
  ["it", "Se offriamo un piano annuale, 20 soci lo sceglieranno perché costa meno"],
  ["nl", "Als wij een jaarabonnement aanbieden, stappen 20 leden over"],
  ["ru", "Если предложить годовой план, перейдут 20 человек"],
])("%s heads a record that says: %s", (language, text) => {
  expect(languageOf(text)).toBe(language);
});

test.each(LANGUAGES.slice(1))("a bet in %s keeps that language, and its evidence stays sealed", async (language) => {
  const box = await withBet({ language, probability: "60%" });
  await box.ok("bet", "update", "annual", "--note", "Nine so far", "--step", "Write");
  const agent = await agentIn(box);
  expect((await agent.edit(BET, "Nine so far", "Ninety so far")).denial).toContain("Evidence Log");
  expect((await agent.edit(BET, " <!-- section: Evidence Log -->", "")).denial).toContain("Evidence Log");
  await box.ok("amend", BET, "--note", "A slip");
  await box.ok("bet", "close", "annual", ...flags({ result: "23", learning: "Ask earlier", outcome: "From billing" }));
  const names = "Why This Bet,Hypothesis,Work Plan,Evidence Log,Result,Narration Notes,Learning,Related links";
  expect(shownHeadings(box.read(BET))).toEqual(names.split(",").map((name) => nameIn(language, name)));
  expect([...(await box.codes("check")), ...(await box.codes("verify"))]).toEqual([]);
  expect(await box.ok("review")).toMatchObject({
    learned: [{ detail: "Ask earlier" }],
    noted: [{ detail: "From billing" }],
  });
  expect((await box.ok("calibration")).tracks).toMatchObject([{ name: "bets", n: 1 }]);
});

test("research and a decision in Chinese pass their gates, and are recalled", async () => {
  const box = await workspaceWith({ "core/offer.md": OFFER });
  const synthesis = {
    summary: "同行年费约等于十个月",
    finding: "六家中四家有年费",
    implication: "加年费",
    openQuestion: "无",
  };
  const research = await box.ok("research", "new", "同行价格", ...flags(synthesis));
  expect(research.status).toBe("complete");
  const { path } = await box.ok("decision", "new", "推出年费", "--link", research.path);
  await box.ok("decision", "accept", path, "--choice", "年费290元，因为需要现金", "--change", "core/offer.md 加上年费");
  expect((await box.json("decision", "codify", path)).error.code).toBe("not-codified");
  await box.ok("core", "update", "offer", "--text", "## 价格\n年费290元。");
  await box.ok("decision", "codify", path);
  expect(shownHeadings(box.read(path))).toEqual(["背景", "选项", "决定", "变更内容", "相关链接"]);
  expect((await box.ok("recall", "年费", "--kind", "decision")).matches[0].reason).toBe("年费290元，因为需要现金.");
  expect(await box.codes("check")).toEqual([]);
});

test("a push in Spanish keeps one log, and its outcome is titled in Spanish", async () => {
  const box = await workspaceWith({ "core/offer.md": OFFER });
  await box.ok(
    ...pushNew("Launch", { audience: "los socios del club", promise: "Un año por el precio de diez meses" }),
  );
  const { outcome } = await box.ok("push", "close", "launch", "--result", "23");
  expect(shownHeadings(box.read(PUSH))).toEqual(["Por qué ahora", "Plan", "Registro", "Enlaces relacionados"]);
  expect(box.read(outcome)).toContain("# Resultado de Launch");
});

test("an English bet has plain headings", async () => {
  const box = await workspaceWith();
  await box.ok(...betNew());
  expect(box.read(BET)).toContain("\n## Evidence Log\n");
});

test("a translated heading of a core file answers the template's section", async () => {
  const box = await workspaceWith();
  await box.ok("setup", "business");
  await box.ok("core", "update", "offer", "--text", "## Precio <!-- section: Price -->\n29 € al mes.");
  expect(box.read("core/offer.md")).toContain("## Precio <!-- section: Price -->\n\n29 € al mes.\n\n## Mechanism");
  await box.ok("core", "update", "offer", "--text", "## Precio\n34 € al mes.");
  expect(box.read("core/offer.md").match(/\d+ €/g)).toEqual(["34 €"]);
});

test("a brief is shown with labels in both languages", async () => {
  const goal = "Die Speisekarte für das Telefon schneller machen und prüfen";
  const { brief } = await new Sandbox().ok("task", "new", "--goal", goal, "--criterion", "Unter einer Sekunde");
  expect(brief).toContain("**Erfolgskriterien (Success Criteria):**");
});
