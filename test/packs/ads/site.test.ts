import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { stringsIn } from "../../../src/packs/ads/site/scan-script.ts";
import { Sandbox, workspaceWith } from "../../support/sandbox.ts";

const ID = "GTM-5K2QW7D";
const LOADER = `<script>load("https://www.googletagmanager.com/gtm.js?id=" + '${ID}')</script>`;
const FRAME = `<noscript><iframe src="https://www.googletagmanager.com/ns.html?id=${ID}"></iframe></noscript>`;
const CLICK = `<a onclick="dataLayer.push({event: 'mb_cta_click'})">Buy</a>`;
const PURCHASE = `<script>dataLayer.push({ event: "purchase" })</script>`;
const BASIC = { kind: "payment_page", gtm_container_id: ID, consent_posture: "banner", privacy_policy_url: "/privacy" };
const ADS = { google_ads_customer_id: "111-222-3333", primary_conversions: ["purchase"] };
const APPROVED = { gtm_container_reviewed: true, conversion_actions_reviewed: true, consent_posture_reviewed: true };

const page = (body, head = LOADER) => `<!doctype html><html><head>${head}</head><body>${FRAME}${body}</body></html>`;
const site = (files = {}, settings = BASIC) =>
  new Sandbox({
    "conversion.json": JSON.stringify(settings),
    "dist/index.html": page(CLICK),
    "dist/thanks/index.html": page(PURCHASE),
    ...files,
  });
const faults = async (box) => (await box.json("site", "check")).findings.map(({ code, path }) => `${code} ${path}`);

test.each([
  [{}, "missing", 1],
  [BASIC, "ready_for_preview", 0],
  [{ ...BASIC, ...ADS }, "ready_for_operator_review", 0],
  [
    { ...BASIC, ...ADS, operator_approvals: { ...APPROVED, consent_posture_reviewed: false } },
    "ready_for_operator_review",
    0,
  ],
  [{ ...BASIC, ...ADS, operator_approvals: APPROVED }, "ready", 0],
  [{ ...BASIC, consent_posture: "" }, "blocked", 1],
  [{ ...BASIC, gtm_container_id: "GTM-XXXXXXX" }, "blocked", 1],
  [{ ...BASIC, kind: "constructor" }, "blocked", 1],
])("%#: the state follows the settings", async (settings, state, exitCode) => {
  expect(await site({}, settings).json("site", "check")).toMatchObject({ state, exitCode });
});

describe("each page needs a loader that runs", () => {
  test.each([
    "",
    `<!-- ${LOADER} -->`,
    LOADER.replace("load(", "// load("),
    LOADER.replace("<script>", '<script type="text/template">'),
    `<template>${LOADER}</template>`,
    `<noscript>${LOADER}</noscript>`,
    LOADER.replace(ID, "GTM-9Z8Y7X6"),
  ])("not %s", async (head) => {
    expect(await faults(site({ "dist/about.html": page("", head) }))).toEqual(["no-loader dist/about.html"]);
  });

  test.each([
    `<script async src="https://www.googletagmanager.com/gtm.js?id=${ID}"></script>`,
    LOADER.replace("<script>", '<script type="text/plain" data-cookieconsent="marketing">'),
  ])("but %s", async (head) => expect(await faults(site({ "dist/about.html": page("", head) }))).toEqual([]));

  test("fragments and redirects are no pages", async () => {
    const moved = '<!doctype html><meta http-equiv="refresh" content="0; url=/">';
    expect(await faults(site({ "dist/token.html": "site-verification: 1", "dist/old.html": moved }))).toEqual([]);
  });
});

describe("an event", () => {
  test.each([
    "<p>purchase</p>",
    `<!-- ${PURCHASE} -->`,
    '<script>/* "purchase" */</script>',
    '<script>go("purchase_page")</script>',
  ])("is not sent by %s", async (body) =>
    expect(await faults(site({ "dist/thanks/index.html": page(body) }))).toEqual(["missing-event conversion.json"]),
  );

  test("is found in a script that a page imports, and not in one that no page loads or that lies outside", async () => {
    const scripts = {
      "dist/js/main.js": 'import "./track.js"',
      "dist/js/track.js": 'import "./main.js"; send(`purchase`)',
    };
    const loading = (src) =>
      site({
        ...scripts,
        "../outside.js": 'send("purchase")',
        "dist/thanks/index.html": page(`<script src="${src}"></script>`),
      });
    expect((await loading("/js/main.js?v=2").ok("site", "check")).events.purchase).toEqual(["dist/thanks/index.html"]);
    expect(await faults(loading("../../../outside.js"))).toHaveLength(1);
    const linked = loading("/linked.js");
    symlinkSync(linked.file("../outside.js"), linked.file("dist/linked.js"));
    expect(await faults(linked)).toHaveLength(1);
  });

  test("survives regular expressions and addresses in minified code", () => {
    expect(stringsIn(`a=/["']\\//g,b="https://x",c=d/2,e('purchase')// 'no'`)).toEqual(["https://x", "purchase"]);
  });
});

test.each([
  [{ "conversion.json": "{" }, "malformed-descriptor conversion.json"],
  [{ ".mainbranch/source.json": "{}" }, "malformed-descriptor .mainbranch/source.json"],
  [{ "src/Layout.astro": `const id = "${ID}"` }, "hardcoded-container src/Layout.astro"],
  [{ "dist/a.html": page("").replace(FRAME, "") }, "no-fallback dist/a.html"],
  [
    { "dist/a.html": page("", `<script integrity="sha384-a" src="/gtm.js?id=${ID}"></script>`) },
    "loader-integrity dist/a.html",
  ],
])("%#: blocks", async (files, fault) => expect(await faults(site(files))).toEqual([fault]));

test("an unbuilt site is blocked", async () => {
  expect(await faults(new Sandbox({ "package.json": "{}" }))).toEqual(["no-pages ."]);
});

test("the offer's frontmatter fills in what a Main Branch site leaves out", async () => {
  const box = await workspaceWith({
    "core/offer.md": `---\nkind: course\ngtm_container_id: ${ID}\nconsent_posture: banner\nprivacy_policy_url: /privacy\n---\n`,
    "../site/.mainbranch/conversion.json": '{"kind": "payment_page"}',
    "../site/index.html": page(CLICK + PURCHASE),
  });
  expect((await box.ok("site", "check", "../site")).state).toBe("ready_for_preview");
});
