import { expect, test } from "vitest";
import { loopback } from "../../../support/loopback.ts";
import { workspaceWith } from "../../../support/sandbox.ts";
import { prediction } from "./support.ts";

const idOf = (at: number) => `video${String(at).padStart(6, "0")}`;
const studio = (days: string[]) =>
  `Content,Video title,Video publish time,Views,Watch time (hours)\n${days.map((day, at) => `${idOf(at)},Dish ${day},${day},${900 + at},3\n`).join("")}`;
const codes = ({ findings = [] }: { findings?: { code: string }[] }) => findings.map(({ code }) => code);

async function channel(files: Record<string, string> = {}, ...setup: string[]) {
  const box = await workspaceWith({ "script.md": "# Soup\n\nHow to make a soup.\n", ...files });
  box.passDays(220);
  await box.ok("forecast", "setup", "--form", "tutorial-builder", "--platform", "youtube", ...setup);
  return box;
}

test.each([
  [["2026-08-23", "2026-08-24"], true],
  [["2026-08-24", "2026-09-10"], false],
  [["2026-07-01", "2026-08-23"], false],
])("a history of %j spans the change in views: %s", async (days, spans) => {
  const box = await channel({ "table.csv": studio(days) });
  expect(codes(await box.ok("forecast", "history", "table.csv")).includes("views-redefined")).toBe(spans);
});

test("a forecast from views of before the change says so, as does a backtest across it", async () => {
  const days = Array.from({ length: 12 }, (_, at) => `2026-08-${15 + at}`);
  const box = await channel({ "old.csv": studio(days.slice(0, 3)), "all.csv": studio(days) });
  await box.ok("forecast", "history", "old.csv");
  expect(codes(await box.ok("forecast", "score", "script.md"))).toEqual(["views-redefined"]);
  expect(codes(await box.ok("forecast", "backtest", "all.csv", "--metric", "views"))).toContain("views-redefined");
});

test("the warning comes once on the way to a prediction, and not with the next", async () => {
  const box = await channel({ "old.csv": studio(["2026-08-01"]), "next.md": "# Stew\n\nHow to make a stew.\n" });
  await box.ok("forecast", "history", "old.csv");
  const predict = ["forecast", "predict", "script.md", "--reason", "Why"];
  expect(codes(await box.ok(...predict))).toEqual(["views-redefined"]);
  expect(codes(await box.ok(...predict, "--scores", "HP=4 PI=3 UT=3 CL=4 EV=2 AB=3", "--yes"))).toEqual([]);
  expect(codes(await box.ok("forecast", "score", "next.md"))).toEqual([]);
});

test("another metric did not change", async () => {
  const box = await channel({ "table.csv": studio(["2026-08-01", "2026-09-01"]) }, "--metric", "engaged_views");
  const result = await box.ok("forecast", "history", "table.csv", "--column", "engaged_views=Views");
  expect(codes(result)).not.toContain("views-redefined");
});

test("whatever is fetched with a key comes with the limit on keeping it", async () => {
  const items = ["2026-08-01", "2026-09-01"].map((day, at) => ({
    id: idOf(at),
    snippet: { title: `Dish ${day}`, publishedAt: `${day}T12:00:00Z` },
    statistics: { viewCount: "70" },
    contentDetails: { videoId: idOf(at), relatedPlaylists: { uploads: "UU1" } },
  }));
  const { url } = await loopback([{ json: { items } }]);
  const box = await channel({ "predictions/soup.md": prediction("Soup", { url: `https://youtu.be/${idOf(0)}` }) });
  Object.assign(box.env, { YOUTUBE_API_KEY: "placeholder", ONRECORD_YOUTUBE_URL: url });
  const listed = await box.ok("metrics", "youtube", "--channel", "@example");
  expect(listed).toMatchObject({ notice: expect.stringContaining("30 days"), findings: [{ code: "views-redefined" }] });
  expect(codes(await box.ok("forecast", "history", "@example"))).toEqual(["youtube-30-days", "views-redefined"]);
  expect(codes(await box.ok("metrics", "import", "--youtube"))).toContain("youtube-30-days");
  expect(codes(await box.ok("forecast", "retro", "soup", "--youtube"))).toContain("youtube-30-days");
});
