import { chmodSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { Sandbox, workspaceWith } from "../../support/sandbox.ts";
import { failure, fillIn, flags, OFFER } from "./support.ts";

const PROFILE = { name: "Supper Club", type: "other", team: "solo", stage: "prelaunch", goal: "100 members" };
const setup = (options = {}) => ["setup", "business", ...flags({ ...PROFILE, ...options })];
const gapOf = async (box: Sandbox, path: string) =>
  (await box.ok("setup", "status")).gaps.find((gap: { path: string }) => gap.path === path);

describe("setup", () => {
  it("works out each next step from the disk", async () => {
    const box = new Sandbox();
    const next = async () => (await box.ok("setup", "status")).next;
    const level = async () => (await box.ok("status")).business.readiness.level;
    expect(await next()).toBe("workspace");
    await box.ok("init", "--yes");
    expect(await next()).toBe("packs");
    await box.ok("setup", "business", "--name", "Supper Club");
    expect([await next(), await level()]).toEqual(["profile", "needs_setup"]);
    await box.ok(...setup({ name: undefined }));
    fillIn(box, "core/offer.md", "core/audience.md", "core/voice.md");
    expect([await next(), await level()]).toEqual(["core", "needs_context"]);
    fillIn(box, "core/soul.md");
    expect([await next(), await level()]).toEqual(["history", "ready"]);
    box.commit();
    expect((await box.ok("setup", "status")).complete).toBe(true);
    await box.ok("setup", "business", "--stage", "working");
    expect(await next()).toBe("supporting");
  });

  it("gives a creator only the packs that they chose", async () => {
    const box = await workspaceWith();
    await box.ok("setup", "packs", "forecasts", "posts", "tasks");
    await box.ok("setup", "packs", "tasks", "--off");
    expect(box.workspace().config.packs).toEqual(["forecasts", "posts"]);
    expect(box.read(".onrecord/config.yaml")).toContain("# The packs whose");
    expect((await box.ok("setup", "status")).complete).toBe(true);
    expect(box.exists("core")).toBe(false);
    expect(await failure(box, "setup", "packs", "forecast")).toBe("2 unknown-pack");
  });

  it.each([
    ["community", "membership/tiers.md"],
    ["ecommerce", "fulfillment/shipping.md"],
    ["coaching", "packages/packages.md"],
    ["agency", "clients/fit.md"],
  ])("starts a clean %s workspace, and changes nothing the second time", async (type, note) => {
    const box = await workspaceWith();
    await box.ok(...setup({ type, dryRun: true }));
    expect(box.exists("core")).toBe(false);
    expect((await box.ok(...setup({ type }))).created).toContain(`core/operations/${note}`);
    expect(await box.codes("check")).toEqual([]);
    expect(await box.ok(...setup({ type }))).toMatchObject({ created: [], changed: [] });
  });

  it("overwrites nothing, and adds to .gitignore only what it lacks", async () => {
    const own = { "README.md": "Mine\n", "core/offer.md": OFFER, "AGENTS.md": "Rules\n" };
    const box = await workspaceWith({ ...own, ".gitignore": ".env\r\n!.env.example\r\n" });
    symlinkSync("AGENTS.md", box.file("CLAUDE.md"));
    await box.ok(...setup());
    for (const [path, text] of Object.entries(own)) expect(box.read(path)).toBe(text);
    expect(box.read(".gitignore")).toMatch(/^\.env\.\*\r\n[\s\S]*\r\n\.env\r\n!\.env\.example\r\n$/);
  });

  it("gives several offers a folder each, even after it began with one", async () => {
    const box = await workspaceWith();
    await box.ok(...setup());
    const { created } = await box.ok(...setup({ offer: ["Club", "Knife course"] }));
    expect(created).toEqual([
      "core/offers/club/offer.md",
      "core/offers/knife-course/offer.md",
      "core/product-ladder.md",
    ]);
    expect(box.read("core/offer.md")).toContain("# What we sell");
    expect(await box.codes("check")).toEqual([]);
    expect(await failure(await workspaceWith({ "core/offer.md": OFFER }), ...setup({ offer: "course" }))).toBe(
      "1 single-offer",
    );
  });

  it("tells blank, thin and finished files apart", async () => {
    const box = await workspaceWith({
      "core/voice.md": "# Voice\n\n## Style\n\n[Describe it]\n- TODO\n",
      "core/soul.md": "We cook.\n",
    });
    await box.ok(...setup());
    box.write({ "core/offer.md": box.read("core/offer.md").replace(/<!--.*?-->/, "Supper in half an hour.") });
    box.write({ "core/audience.md": `# 受众\n\n${"每天下班很晚的年轻父母。".repeat(6)}\n` });
    expect(await gapOf(box, "core/voice.md")).toMatchObject({ state: "empty" });
    expect(await gapOf(box, "core/soul.md")).toMatchObject({ state: "thin" });
    expect(await gapOf(box, "core/offer.md")).toMatchObject({
      state: "partial",
      blank: ["Price", "Mechanism", "Deliverables", "Guarantee"],
    });
    expect(await gapOf(box, "core/audience.md")).toMatchObject({ state: "complete" });
  });

  it("takes an older Main Branch layout as it is, and hides none of its files", async () => {
    const profile = {
      business_name: "Old Oak",
      business_type: "E-commerce",
      team_size: "small_team",
      success_stage: "unknown",
    };
    const box = await workspaceWith({
      ".mb/onboarding.json": JSON.stringify({ profile }),
      "reference/core/offer.md": `${OFFER}${"More about it. ".repeat(10)}`,
      "reference/proof/testimonials.md": "> Lovely.\n",
      "reference/domain/products.md": "Boards.\n",
    });
    const result = await box.ok("setup", "business");
    expect(result.profile).toEqual({ name: "Old Oak", type: "ecommerce", team: "small" });
    expect(
      result.created.filter((path: string) => /offer|proof|products/.test(path) && !path.endsWith("README.md")),
    ).toEqual([]);
    expect(await gapOf(box, "reference/core/offer.md")).toMatchObject({
      state: "complete",
      unmentioned: expect.arrayContaining(["Guarantee"]),
    });
  });
});

describe("connect", () => {
  const INVENTED_KEY = "invented-value-1234";

  it("reports what is there by name, and a next step and a fallback for the rest", async () => {
    const box = await workspaceWith({
      ".env": `XAI_API_KEY=${INVENTED_KEY}\nAPIFY_TOKEN=\n`,
      ".mcp.json": JSON.stringify({ mcpServers: { pipeboard: { env: { TOKEN: INVENTED_KEY } } } }),
    });
    const bin = join(box.scratch, "bin");
    mkdirSync(bin);
    for (const program of ["whisper-cli", "pandoc"]) writeFileSync(join(bin, program), "");
    chmodSync(join(bin, "whisper-cli"), 0o755);
    writeFileSync(
      join(box.home, ".claude.json"),
      JSON.stringify({ projects: { [box.root]: { mcpServers: { playwright: {} } } } }),
    );
    box.env = { ...box.env, PATH: bin, OPENAI_API_KEY: INVENTED_KEY, YOUTUBE_API_KEY: " " };

    const { capabilities } = await box.ok("connect");
    expect(Object.fromEntries(capabilities.map(({ id, state }: Record<string, string>) => [id, state]))).toEqual({
      transcription: "partial",
      documents: "missing",
      images: "present",
      "ad-accounts": "present",
      youtube: "missing",
      "public-posts": "missing",
      "x-search": "partial",
      "deep-research": "missing",
      browser: "present",
    });
    for (const { state, next, fallback } of capabilities)
      expect([next !== undefined, fallback !== ""]).toEqual([state !== "present", true]);
    expect(JSON.stringify(capabilities) + (await box.run("connect")).stdout).not.toContain(INVENTED_KEY);
  });

  it("works outside a workspace, and past a broken settings file", async () => {
    const box = new Sandbox({ ".mcp.json": "{" });
    expect((await box.ok("connect", "ad-accounts")).capabilities).toMatchObject([
      { state: "missing", next: expect.stringContaining("`onrecord ads account --live`") },
    ]);
  });
});
