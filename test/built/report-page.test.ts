import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { inventLongPredictions, predictionPath } from "../../scripts/bench/invent-workspace.ts";
import { runCaptured } from "../../src/app/cli/run-cli.ts";
import { buildSampleWorkspace } from "../../src/app/demo/sample-workspace.ts";
import { openBet, post, startChannel } from "../app/report/support.ts";
import { BET, RECORDS } from "../support/records.ts";
import { PLUGIN_ROOT, Sandbox, workspaceWith } from "../support/sandbox.ts";

const [PHONE, DESKTOP] = [390, 1280];
const WRITTEN = new Date("2026-03-10T09:00:00");
const folder = realpathSync(mkdtempSync(join(tmpdir(), "onrecord-page-")));
const SAMPLE = pathToFileURL(join(folder, "page.html")).href;
let browser: Browser;

beforeAll(async () => {
  const setting = { env: { HOME: folder }, pluginRoot: PLUGIN_ROOT, now: () => WRITTEN };
  await buildSampleWorkspace(join(folder, "bakery"), { ...setting, runCommand: runCaptured });
  await runCaptured(["report", "--out", "../page.html"], { ...setting, cwd: join(folder, "bakery") });
  browser = await chromium.launch({ executablePath: process.env.ONRECORD_TEST_CHROMIUM });
});

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

/** Every test also holds the page to making no request and logging no error. */
async function open(url: string, width: number, options: BrowserContextOptions = {}, now = WRITTEN): Promise<Page> {
  const page = await browser.newPage({ viewport: { width, height: 844 }, offline: true, ...options });
  const faults: string[] = [];
  page.on("request", (request) => request.url() !== url && faults.push(request.url()));
  page.on("pageerror", ({ message }) => faults.push(message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.clock.setFixedTime(now);
  await page.goto(url);
  return page;
}

const unfold = (page: Page) =>
  page.evaluate(() => {
    for (const fold of document.querySelectorAll("details")) fold.open = true;
  });

async function violations(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const found = await page.evaluate(
    async () => (await (window as unknown as { axe: typeof axe }).axe.run()).violations,
  );
  return found.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

/** Whatever reaches past the screen. A record's own table may scroll. */
const overflowing = (page: Page) =>
  page.evaluate(() =>
    [...document.querySelectorAll("body :not(.scroll *)")]
      .filter((element) => element.getBoundingClientRect().right > innerWidth + 0.5)
      .map((element) => element.outerHTML.slice(0, 100)),
  );

/** For each chart, whether it has pixels of this colour. */
const paintedIn = (page: Page, colour: number) =>
  page.evaluate(
    (wanted) =>
      [...document.querySelectorAll("canvas")].map((canvas) => {
        if (canvas.width === 0) return false;
        const pixels = new DataView(
          canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer,
        );
        for (let at = 0; at < pixels.byteLength; at += 4) if (pixels.getUint32(at) === wanted * 256 + 255) return true;
        return false;
      }),
    colour,
  );
const [LIGHT_ACCENT, DARK_ACCENT] = [0x0d6b62, 0x63cdbd];

const openTitle = (page: Page) => page.locator("dialog[open] h2").allTextContents();

describe.each([
  [PHONE, "light"],
  [PHONE, "dark"],
  [DESKTOP, "light"],
  [DESKTOP, "dark"],
] as const)("at %i px in the %s scheme", (width, colorScheme) => {
  it("the sample fits, is painted and passes the accessibility check, with a record open too", async () => {
    const page = await open(SAMPLE, width, { colorScheme }, new Date("2026-03-17T09:00:00"));
    await unfold(page);
    await expect
      .poll(() => paintedIn(page, colorScheme === "dark" ? DARK_ACCENT : LIGHT_ACCENT))
      .toEqual([true, true, true]);
    expect([await overflowing(page), await violations(page)]).toEqual([[], []]);
    await page.locator(".callout a").first().click();
    expect([await overflowing(page), await violations(page)]).toEqual([[], []]);
  });
});

it.each([PHONE, DESKTOP])("an empty workspace passes at %i px", async (width) => {
  const page = await open((await (await workspaceWith()).ok("report")).url, width);
  expect(await page.getByRole("heading", { name: "Nothing to report yet" }).isVisible()).toBe(true);
  expect([await overflowing(page), await violations(page)]).toEqual([[], []]);
});

it("fits 320 px with long words and broken seals, and runs nothing from a record", async () => {
  const markup = "</script><img src=x onerror=document.title=1> ![p](p.png) [j](javascript:document.title=1)";
  const box = await workspaceWith({
    [BET]: RECORDS[BET].replace(
      "Monthly",
      `${markup}\n\n#### Deep\n\n| | ${"W".repeat(90)} |\n|-|-|\n|a|b|\n\nMonthly`,
    ),
  });
  await startChannel(box);
  await post(box, "W".repeat(90), 900, 123_456_789);
  await openBet(box, markup);
  box.edit(BET, "target: 20", "target: 2");
  const page = await open((await box.ok("report")).url, 320);
  await unfold(page);
  await page.locator("#bets").getByRole("link", { name: "Annual plan" }).first().click();
  expect(await page.locator("dialog[open] .text").innerText()).toContain(
    "</script><img src=x onerror=document.title=1>",
  );
  expect([await overflowing(page), await violations(page)]).toEqual([[], []]);
  expect([await page.title(), await page.locator("img, a[href^=javascript]").count()]).toEqual([
    "my business: onrecord report",
    0,
  ]);
});

it("opens on a phone with its answers, and shows every figure of a result without scrolling sideways", async () => {
  const page = await open(SAMPLE, PHONE);
  expect((await page.getByText("Do you aim high or low?").boundingBox()).y).toBeLessThan(700);
  expect(await page.getByText("Brier score").isVisible()).toBe(false);
  await page.getByText("Table of 25 results").click();
  const cells = await page.locator("#tracks tbody tr", { hasText: "Five uses" }).locator("td").all();
  expect(await Promise.all(cells.slice(0, 3).map((cell) => cell.innerText()))).toEqual([
    "14,800",
    "2,400",
    "6.2× too low",
  ]);
  for (const { x, width } of await Promise.all(cells.map((cell) => cell.boundingBox())))
    expect(x + width).toBeLessThan(PHONE);
});

it.each([PHONE, DESKTOP])("sorts a table by number and by name at %i px", async (width) => {
  const page = await open(SAMPLE, width);
  await unfold(page);
  const firstAfter = async (name: string) => {
    await page.locator("#tracks").getByRole("button", { name, exact: true }).click();
    return page.locator("#tracks tbody th").first().innerText();
  };
  expect(await firstAfter("Off by")).toBe("Five uses for stale bread");
  expect(await firstAfter("Post")).toBe("A tour of our oven");
  expect(await firstAfter("Result")).toBe("Five uses for stale bread");
  expect(await firstAfter("Result")).toBe("Shop diary: new opening hours");
  expect(await page.locator("#tracks [aria-sort=ascending]").allInnerTexts()).toEqual(["Result"]);
});

it("opens a record from a tap on its point, at a size that can be read, and closes it with Back", async () => {
  const page = await open(SAMPLE, PHONE, { hasTouch: true, isMobile: true });
  const canvas = page.locator("canvas").first();
  const { width, height } = await canvas.boundingBox();
  await canvas.tap({ position: { x: width - 5, y: height / 2 } });
  await expect.poll(() => openTitle(page)).toEqual(["Crumpet recipe"]);
  const text = page.locator("dialog[open] .text");
  expect(await text.evaluate((element) => getComputedStyle(element).fontSize)).toBe("16px");
  expect(await text.innerText()).not.toMatch(/##|\*\*|\| -/);
  await page.goBack();
  await expect.poll(() => openTitle(page)).toEqual([]);
});

it("works by keyboard alone, and gives the focus back when a record closes", async () => {
  const page = await open(SAMPLE, DESKTOP);
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const isClosed = () => expect.poll(async () => [await openTitle(page), page.url()]).toEqual([[], SAMPLE]);
  await press("Tab", "Enter");
  expect(await openTitle(page)).toEqual(["Wholesale to cafés"]);
  await press("Escape");
  await isClosed();
  expect(await page.locator(":focus").innerText()).toBe("Wholesale to cafés");

  while ((await page.locator("canvas:focus").count()) === 0) await press("Tab");
  await press("ArrowRight");
  expect(await page.locator("#spoken").textContent()).toMatch(/^Baguettes on a pizza stone\. Result: 4,200 views/);
  await press("End", "Enter");
  expect(await openTitle(page)).toEqual(["Crumpet recipe"]);
  await press("Enter");
  await isClosed();
  await press("ArrowLeft");
  expect(await page.locator("#spoken").textContent()).toMatch(/^Focaccia for a crowd/);
});

it("renders the last of many records when it is opened, as safely as the first", async () => {
  const box = new Sandbox();
  inventLongPredictions(box.root, 30);
  box.edit(predictionPath(29), "### Factors", "<img src=x> ![p](p.png) [j](javascript:void(0))\n\n### Factors");
  await box.ok("init", ".", "--yes");
  const page = await open((await box.ok("report")).url, PHONE);
  const view = page.locator("dialog", { has: page.locator("h2", { hasText: /^Post 29$/ }) });
  expect(await view.locator("[data-markdown]").count()).toBe(1);
  await page.evaluate((id) => location.assign(`#${id}`), await view.getAttribute("id"));
  await expect.poll(() => view.locator("table").count()).toBe(4);
  expect(await view.innerText()).toContain("<img src=x> Picture: p j");
  expect(await view.locator("img, .text a").count()).toBe(0);
});

it("copies a command", async () => {
  const page = await open(SAMPLE, DESKTOP, { permissions: ["clipboard-read", "clipboard-write"] });
  await page.getByRole("button", { name: "Copy" }).first().click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe('/onrecord:bet close "Wholesale to cafés"');
});

it("says how old it is a week later, and which dates have passed since", async () => {
  const [fresh, old] = [await open(SAMPLE, PHONE), await open(SAMPLE, PHONE, {}, new Date("2026-03-17T08:00:00"))];
  expect(await fresh.locator("#age").isVisible()).toBe(false);
  expect(await old.locator("#age").innerText()).toContain(
    "This page is 7 days old. It shows how things stood on 10 Mar 2026.",
  );
  const bagels = (page: Page) => page.locator("#due li", { hasText: "Bagels" }).locator(".badge").innerText();
  expect([await bagels(fresh), await bagels(old)]).toEqual(["Due 12 Mar 2026", "Was due 12 Mar 2026"]);
});

it("prints in light colours with its folds open, and is as it was afterwards", async () => {
  const page = await open(SAMPLE, DESKTOP, { colorScheme: "dark" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  expect(await paintedIn(page, LIGHT_ACCENT)).toEqual([true, true, true]);
  await page.emulateMedia({ media: "print" });
  expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe("rgb(255, 255, 255)");
  expect(await page.getByText("Brier score").isVisible()).toBe(true);
  expect(await page.locator("nav:visible, .command button:visible, dialog:visible").count()).toBe(0);
  await page.emulateMedia({ media: "screen" });
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  expect([await page.locator("details[open]").count(), (await paintedIn(page, DARK_ACCENT))[0]]).toEqual([0, true]);
});

it("opens and closes a record where scripts do not run", async () => {
  const page = await open(SAMPLE, PHONE, { javaScriptEnabled: false });
  await page.locator(".callout a").first().click();
  expect(await page.locator("dialog:visible h2").allTextContents()).toEqual(["Five uses for stale bread"]);
  await page.locator("dialog:visible .close").click();
  expect(await page.locator("dialog:visible, figure:visible").count()).toBe(0);
});
