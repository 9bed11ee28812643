import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { findSecrets } from "../../../src/base/text/find-secrets.ts";
import { checkMessage } from "../../../src/packs/upkeep/checkpoint/message.ts";
import { type Sandbox, workspaceWith } from "../../support/sandbox.ts";
import { bet } from "./support.ts";

const BET = "bets/2026-02-02-club.md";
const SAVE = ["checkpoint", "--message", "[added] menu notes", "--yes"];
// Made-up values, put together here so that no scanner takes this file for a leak.
const RANDOM = "q7Zr2mK9".repeat(5);
const STRIPE = ["sk", "live", RANDOM].join("_");

async function committed() {
  const box = await workspaceWith({ [BET]: bet(), "menu.md": "Soup\n" });
  box.commit();
  return box;
}

async function expectRefused(box: Sandbox, code: string) {
  const state = () => box.git("rev-parse", "HEAD") + box.git("status", "--porcelain");
  const before = state();
  const result = await box.json(...SAVE);
  expect(result).toMatchObject({ status: "blocked", exitCode: 1 });
  expect(result.findings).toContainEqual(expect.objectContaining({ code, severity: "error" }));
  expect(JSON.stringify(result)).not.toContain(RANDOM);
  expect(state()).toBe(before);
}

describe("saving", () => {
  test("a folder without git gets a plan, and then a repository with everything in it", async () => {
    const box = await workspaceWith({ [BET]: bet(), ".gitignore": ".env\n", ".env": `KEY=${STRIPE}\n` });
    const { status, proposal } = await box.ok("checkpoint");
    expect([status, proposal]).toEqual(["ready", "[opened] bet: Supper club, and 1 other file"]);
    expect(box.exists(".git")).toBe(false);
    await box.ok("checkpoint", "--message", proposal, "--why", "Tuesdays are quiet", "--next", "Sell seats", "--yes");
    expect(box.git("log", "--format=%B").trim()).toBe(
      `${proposal}\n\nChanged:\n- added .gitignore\n- added ${BET}\n\nWhy: Tuesdays are quiet\n\nNext: Sell seats`,
    );
    expect(box.git("ls-files")).toContain(`.onrecord/seals/${BET}.jsonl`);
    expect(box.git("ls-files")).not.toMatch(/\.env|cache|local/);
    expect((await box.ok(...SAVE)).status).toBe("clean");
  });

  test("a record written by hand is sealed in the same commit, and an invalid one does not block", async () => {
    const box = await committed();
    box.write({ "bets/second.md": bet(), "decisions/odd.md": "No frontmatter\n" });
    await box.ok(...SAVE);
    expect(box.git("show", "--name-only")).toContain(".onrecord/seals/bets/second.md.jsonl");
    expect(box.git("status", "--porcelain")).toBe("");
  });

  test("works for someone whom git does not know, and says so", async () => {
    const box = await committed();
    box.git("config", "user.useConfigOnly", "true");
    box.env = { PATH: process.env.PATH, HOME: box.home, GIT_CONFIG_NOSYSTEM: "1", USER: "cook" };
    box.write({ "menu.md": "Stew\n" });
    expect(await box.codes(...SAVE)).toEqual(["no-git-author"]);
    expect(box.git("log", "-1", "--format=%an")).toBe("cook\n");
  });

  test("in a larger repository takes only the workspace", async () => {
    const box = await workspaceWith({ "menu.md": "Soup\n", "../other.txt": "" });
    box.git("init", "-q", "..");
    await box.ok(...SAVE);
    expect(box.git("status", "--porcelain")).toBe("?? other.txt\n");
    box.git("add", "../other.txt");
    await expectRefused(box, "staged-elsewhere");
  });

  test("commits a plain sentence as typed, and suggests the usual form", async () => {
    const box = await committed();
    box.write({ "menu.md": "Stew\n" });
    const { status, findings } = await box.ok("checkpoint", "--message", "Swap soup for stew", "--yes");
    expect([status, findings]).toMatchObject(["committed", [{ severity: "warning", code: "message-form" }]]);
    expect(box.git("log", "-1", "--format=%s")).toBe("Swap soup for stew\n");
  });

  test("proposes that a bet was closed only in the commit that closes it", async () => {
    const box = await committed();
    box.edit(BET, "status: open", "status: closed");
    expect((await box.ok("checkpoint")).proposal).toBe("[closed] bet: Supper club");
    box.commit();
    box.edit(BET, "tags: []", "tags: [food]");
    expect((await box.ok("checkpoint")).proposal).toBe("[updated] bet: Supper club");
  });

  test("proposes the decision after codifying or rejecting, and a new record before those that it links to", async () => {
    const box = await committed();
    const proposal = async () => {
      const { proposal } = await box.ok("checkpoint");
      box.commit();
      return proposal;
    };
    await box.ok("decision", "new", "Sell by the year");
    await box.ok("decision", "accept", "year", "--choice", "For the cash", "--change", "core/offer.md gets the price");
    await box.ok("core", "update", "offer", "--text", "A year is $290.");
    await box.ok("decision", "codify", "year");
    expect(await proposal()).toBe("[decided] decision: Sell by the year, and 1 other file");
    await box.ok("decision", "new", "Give knives away");
    await box.ok("decision", "reject", "knives", "--reason", "Postage");
    expect(await proposal()).toBe("[decided] rejected decision: Give knives away");
    await box.ok("log", "new", "First seats", "--note", "Four sold", "--link", BET);
    expect(await proposal()).toBe("[added] log: First seats, and 1 other file");
  });

  test("needs a message, and --plan holds back --yes", async () => {
    const box = await committed();
    box.write({ "menu.md": "Stew\n" });
    expect(await box.json("checkpoint", "--yes")).toMatchObject({ exitCode: 2, error: { code: "no-message" } });
    expect((await box.ok(...SAVE, "--plan")).status).toBe("ready");
  });
});

describe("refusing", () => {
  test.each([
    ["env-file", { "site/.env.local": "A=1\n" }],
    ["env-file", { ".env.example": "A=\n" }],
    ["key-file", { "my-service-account.json": "{}" }],
    ["local-file", { ".claude/settings.local.json": "{}" }],
    ["secret", { "名单 1.md": `Pay with ${STRIPE}\n` }],
    ["secret", { "notes.txt": Buffer.from(`\ufeffapi_key = ${RANDOM}`, "utf16le") }],
    ["secret", { "bets/leaky.md": bet("", `Token: ${RANDOM}`) }],
    ["merge-conflict", { "menu.md": "<<<<<<< ours\nSoup\n=======\nStew\n>>>>>>> theirs\n" }],
  ])("%s: %#", async (code, files) => {
    const box = await committed();
    box.write(files);
    await expectRefused(box, code);
  });

  test("a broken seal", async () => {
    const box = await committed();
    box.edit(BET, "target: 40", "target: 4");
    await expectRefused(box, (await box.codes("verify"))[0] ?? "");
  });

  test("a link out of the workspace", async () => {
    const box = await committed();
    symlinkSync(box.home, box.file("home"));
    await expectRefused(box, "local-symlink");
  });

  test("a merge that is not finished, and a detached head", async () => {
    const box = await committed();
    box.git("switch", "-q", "--detach");
    box.write({ "menu.md": "Stew\n" });
    await expectRefused(box, "detached-head");
    box.git("switch", "-q", "-c", "other");
    box.commit();
    box.git("switch", "-q", "main");
    box.git("merge", "--no-ff", "--no-commit", "other");
    await expectRefused(box, "git-operation-in-progress");
  });

  test("--allow vouches for one file, and never for a real env file", async () => {
    const box = await committed();
    box.write({ "codes.md": `password: ${RANDOM}\n`, ".env.example": "A=\n" });
    await box.ok(...SAVE, "--allow", "codes.md", "--allow", ".env.example");
    box.write({ ".env": "A=1\n" });
    expect(await box.codes(...SAVE, "--allow", ".env")).toEqual(["env-file"]);
  });
});

test.each([
  ["[closed] supper club bet -- 44 seats", []],
  ["[added] 春节菜单", []],
  ["[shipped] Next.js site", []],
  ["added menu", ["message-form"]],
  ["wip", ["message-vague"]],
  ["Did some more work.", ["message-vague"]],
  ["", ["message-vague"]],
  ["[init] business repo", ["message-verb"]],
  ["[updated] some stuff", ["message-vague"]],
  ["[updated] -- done", ["message-vague"]],
  [`[added] ${"menu ".repeat(20)}`, ["message-length"]],
  ["[decided] we will raise prices", ["message-future"]],
  ["[added] /Users/cook/menu.md", ["message-home-path"]],
  [`[connected] Stripe\n\n${STRIPE}`, ["message-secret"]],
])("the message %j gives %j", (message, codes) => {
  expect(checkMessage({ message }).map(({ code }) => code)).toEqual(codes);
});

test.each([
  [`Authorization: Bearer ${RANDOM}`, true],
  [`"client_secret": "${RANDOM}"`, true],
  [`postgres://shop:${RANDOM}@db.example.com`, true],
  [["-----BEGIN OPENSSH", "PRIVATE KEY-----"].join(" "), true],
  ["The secret: consistency, every week.", false],
  ["Secret: 30-day-challenge", false],
  ["token: META_ACCESS_TOKEN", false],
  ["api_key: your-key-123", false],
  ["research/2026-01-05-task-management-for-small-kitchens.md", false],
])("%j holds a secret: %s", (text, expected) => {
  expect(findSecrets(text).length > 0).toBe(expected);
});
