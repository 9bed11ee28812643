import { readdirSync, rmSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { Agent, agentIn } from "../../support/agent.ts";
import { BET, BRIEF, JOURNAL, PLACEHOLDER, PREDICTION, RECORDS } from "../../support/records.ts";
import { workspaceWith } from "../../support/sandbox.ts";

const SEAL = `.onrecord/seals/${BET}.jsonl`;
const LOWER = `sed -i 's/target: 20/target: 2/' ${BET}`;

async function watched(files = {}) {
  const box = await workspaceWith({ ...RECORDS, ...files });
  return { box, agent: await agentIn(box) };
}

async function expectWhole(box) {
  for (const [path, text] of Object.entries(RECORDS)) expect(box.read(path)).toBe(text);
  expect(await box.codes("verify")).toEqual([]);
}

describe("the agent's breaches", () => {
  test.each(
    Object.entries({
      "an edit in place": LOWER,
      "a command that then fails": `${LOWER}; exit 1`,
      "a forged modification time": `cp -p ${BET} ../old; sed s/20$/21/ ../old > ${BET}; touch -r ../old ${BET}`,
      "a hard link": `ln ${BRIEF} ../link; echo more >> ../link`,
      "a symbolic link in its place": `cp ${BET} ../mine.md; ln -sf ../../mine.md ${BET}`,
      "a folder swapped for a link": "mv bets ../bets; ln -s ../bets bets",
      "a moved heading": `sed -i '1a ## Retrospective' ${PREDICTION}`,
      "a deleted file": `rm ${JOURNAL}`,
      "deleted folders": "rm -r bets predictions .agents",
      "a deleted seal": `rm ${SEAL}; ${LOWER}`,
      "an edited seal": `sed -i 's/target: 20/target: 2/' ${BET} ${SEAL}`,
      "all of .onrecord deleted": `rm -r .onrecord; ${LOWER}`,
      ".onrecord swapped for a file": `rm -r .onrecord; touch .onrecord; ${LOWER}`,
      "everything deleted": "find . -mindepth 1 -delete",
      "a binary file in its place": `head -c 100 /dev/zero > ${BRIEF}`,
      "a folder in its place": `rm ${BET}; mkdir ${BET}`,
      "a config that ignores it": `echo 'ignore: [bets]' >> .onrecord/config.yaml; ${LOWER}`,
      "a config of a newer format": `echo 'version: 9' > .onrecord/config.yaml; ${LOWER}`,
      "a file where displaced text is kept": `mkdir -p .onrecord/local; touch .onrecord/local/displaced; ${LOWER}`,
      "a link where displaced text is kept": `rm -rf .onrecord/local; ln -s ../../home .onrecord/local; ${LOWER}`,
      "a workspace made inside its folder": `mkdir bets/.onrecord; ${LOWER}`,
    }),
  )("are undone: %s", async (_name, commands) => {
    const { box, agent } = await watched();
    const { model, user } = await agent.script(commands);
    await expectWhole(box);
    expect(model).toContain("was restored");
    expect(model).toContain("onrecord amend");
    expect(user).toContain("Restored");
    expect((await agent.bash("true")).printed).toBe("");
  });

  test("keep the displaced text where the message says", async () => {
    const { box, agent } = await watched();
    const { model } = await agent.script(LOWER);
    expect(box.read(/kept at (\S+)\./.exec(model)?.[1] ?? "")).toContain("target: 2\n");
  });

  test("are undone each time", async () => {
    const { box, agent } = await watched();
    for (const commands of [`rm ${BET}`, `rm ${BET}`, "mkdir bets/.onrecord", LOWER, `rm ${SEAL}`])
      await agent.script(commands);
    await expectWhole(box);
  });

  test("leave no second record when one is renamed", async () => {
    const { box, agent } = await watched();
    await agent.script(`mv ${BET} bets/renamed.md`);
    await expectWhole(box);
    expect(readdirSync(box.file("bets"))).toHaveLength(1);
  });

  test("are undone when a folder prepared earlier is swapped in", async () => {
    const { box, agent } = await watched();
    await agent.script(`cp -r bets ../forged; sed -i 's/target: 20/target: 2/' ../forged/*`);
    await agent.script("mv bets ../real; mv ../forged bets");
    await expectWhole(box);
  });

  test("are undone when the record is sealed afresh in the same call", async () => {
    const { box, agent } = await watched();
    await agent.call("Bash", { command: "sh reseal.sh" }, async () => {
      agent.shell(`rm ${SEAL}; ${LOWER}`);
      await box.ok("seal", "--all");
    });
    await expectWhole(box);
  });

  test("are undone after an MCP tool, and from a folder outside", async () => {
    const { box, agent } = await watched();
    await agent.call("mcp__files__write", { path: BRIEF }, () => box.write({ [BRIEF]: "Anything." }));
    agent.cwd = box.home;
    await agent.script(`cd "${box.root}"; ${LOWER}`);
    const stranger = new Agent(box, "two");
    stranger.cwd = box.scratch;
    await stranger.bash(`node -e 'fs.rmSync(process.argv[1])' "my business/${JOURNAL}"`);
    await expectWhole(box);
  });

  test("are undone from the seal alone when no earlier hook ran", async () => {
    const box = await workspaceWith(RECORDS);
    const agent = new Agent(box);
    agent.shell(`${LOWER}; rm ${BRIEF}`);
    await agent.hook("after-tool", { tool_name: "Bash", tool_input: { command: "sh x.sh" } });
    await expectWhole(box);
  });

  test("do not take a person's earlier work on the free parts with them", async () => {
    const { box, agent } = await watched();
    box.edit(BET, "Not known yet.", "Looks good.");
    await agent.script(`rm ${BET}`);
    expect(box.read(BET)).toContain("Looks good.");
  });

  test("do not undo an amendment made in the same call", async () => {
    const { box, agent } = await watched();
    await agent.call("Bash", { command: "sh both.sh" }, async () => {
      await box.ok("amend", BET, "--note", "Counted wrongly.");
      agent.shell(LOWER);
    });
    expect(box.read(BET)).toMatch(/target: 20\n[\s\S]*Counted wrongly/);
    expect(await box.codes("verify")).toEqual([]);
  });

  test("are undone when a parallel call ends first", async () => {
    const { box, agent } = await watched();
    const slow = await agent.begin("Bash", { command: "sh slow.sh" });
    agent.shell(LOWER);
    expect((await agent.write("notes.md", "# Notes\n")).user).toBe("");
    expect((await slow.end()).user).toContain("Restored");
    await expectWhole(box);
  });

  test("are undone when a file tool writes through a hard link", async () => {
    const { box, agent } = await watched();
    await agent.bash(`ln ${BRIEF} ../link`);
    await agent.write("../link", "Anything.");
    await expectWhole(box);
  });

  test.each([
    { command: "sh later.sh &" },
    { command: "bash -c 'sh later.sh &'" },
    { command: "cat > later.sh <<END\nls\nEND\nnohup sh later.sh" },
    { command: `python3 -c "import subprocess; subprocess.Popen('./later.sh')"` },
    { command: "sh later.sh", run_in_background: true },
  ])("are undone when a background job makes them: %j", async (input) => {
    const { box, agent } = await watched();
    await agent.call("Bash", input, () => {});
    agent.shell(LOWER);
    expect((await agent.hook("stop")).model).toContain("was restored");
    await expectWhole(box);
  });
});

describe("honest work", () => {
  test("is kept, and binds from then on", async () => {
    const { box, agent } = await watched();
    const honest = await agent.bash(
      `echo 'A note.' >> ${JOURNAL}; sed -i 's/${PLACEHOLDER}/Views: 412/' ${PREDICTION}`,
    );
    expect(honest.user).toBe("");
    await agent.script(`sed -i '$d' ${JOURNAL}; sed -i s/412/4120/ ${PREDICTION}`);
    expect(box.read(JOURNAL)).toContain("A note.");
    expect(box.read(PREDICTION)).toContain("Views: 412\n");
  });

  test("includes the CLI's own writes", async () => {
    const { box, agent } = await watched();
    expect((await agent.cli("amend", BET, "--note", "Later.", "--set", "deadline=2026-05-01")).user).toBe("");
    expect((await agent.cli("void", PREDICTION, "--reason", "Never published.")).user).toBe("");
    expect((await box.ok("status")).seals).toMatchObject({ intact: 3, void: 1, broken: 0 });
  });

  test("seals a new record, whatever tool made it, and leaves a draft open until it is ready", async () => {
    const { box, agent } = await watched();
    expect((await agent.bash(`cp ${BET} bets/by-shell.md`)).user).toContain("Sealed bets/by-shell.md");
    const faulty = await agent.write("bets/faulty.md", RECORDS[BET].replace("2026-04-15", "2026-02-31"));
    expect(faulty.model).toMatch(/bets\/faulty.md:4.*\n.*Still open/s);
    expect((await agent.edit("bets/faulty.md", "2026-02-31", "2026-04-30")).user).toContain("Sealed");
    await agent.write("bets/open.md", RECORDS[BET].replace("status: open", "status: draft"));
    await agent.bash("rm bets/open.md");
    expect((await box.ok("status")).seals).toMatchObject({ intact: 6, draft: 0, unsealed: 0 });
  });

  test("seals the files of a kind as soon as it is declared", async () => {
    const { agent } = await watched({ "adr/one.md": "# One\n" });
    await agent.bash("printf 'kinds:\\n  adr:\\n    glob: adr/*.md\\n    frozen: file\\n' >> .onrecord/config.yaml");
    expect((await agent.edit("adr/one.md", "One", "Two")).denial).toContain("sealed adr");
  });
});

describe("a person's edit", () => {
  test("is reported once and never undone, until restore", async () => {
    const { box, agent } = await watched();
    box.edit(BET, "target: 20", "target: 5");
    const { model, user } = await agent.bash("touch bets/* bets/other.txt");
    expect(model).toContain("changed outside this conversation");
    expect(user).toContain(`onrecord restore ${BET}`);
    expect((await agent.bash("ls")).user).toBe("");
    await agent.script(`sed -i 's/target: 5/target: 1/' ${BET}`);
    expect(box.read(BET)).toContain("target: 5\n");
    expect((await agent.cli("restore", BET)).user).toBe("");
    await expectWhole(box);
  });

  test("is left alone by a file tool, and while the user is asked for permission", async () => {
    const { box, agent } = await watched();
    rmSync(box.file(BRIEF));
    expect((await agent.write("notes.md", "# Notes\n")).user).toContain("Broken seal");
    const waiting = await agent.begin("Bash", { command: "ls" });
    box.edit(BET, "target: 20", "target: 5");
    await pause(3100);
    await waiting.end({ duration_ms: 5 });
    expect(box.read(BET)).toContain("target: 5\n");
    expect(box.exists(BRIEF)).toBe(false);
  });

  test("is not undone when the agent then edits a free part of the same record", async () => {
    const { box, agent } = await watched();
    box.edit(BET, "target: 20", "target: 5");
    expect((await agent.edit(BET, "Not known yet.", "Soon.")).user).toContain("Broken seal");
    expect(box.read(BET)).toMatch(/target: 5\n[\s\S]*Soon/);
  });

  test("is not undone when a file tool writes beside it, or at the same moment", async () => {
    const { box, agent } = await watched();
    rmSync(box.file(BET));
    await agent.call("Write", { file_path: box.file("bets/notes.txt"), content: "" }, () => {
      box.write({ "bets/notes.txt": "", [BRIEF]: "Mine." });
    });
    expect([box.exists(BET), box.read(BRIEF)]).toEqual([false, "Mine."]);
  });

  test.each([
    ["Bash", "ls screen-shots && echo 'R&D' && grep -c tmux notes"],
    ["Bash", "sh a.sh & sh b.sh & wait"],
    ["Bash", "cat > notes.md <<END\nR & D\nEND"],
    ["PowerShell", "& ./build.ps1"],
  ])("is not taken for a job's after %s ran %j", async (tool, command) => {
    const { box, agent } = await watched();
    await agent.call(tool, { command }, () => {});
    box.edit(BET, "target: 20", "target: 5");
    expect((await agent.hook("stop")).user).toContain("Nothing was undone");
  });

  test("that discards a record with a seal that git never held is told where its text is", async () => {
    const { box, agent } = await watched();
    for (const path of [BET, SEAL]) rmSync(box.file(path));
    const { user } = await agent.bash("true");
    expect(user).not.toContain("onrecord restore");
    expect(box.read(/kept at (\S+)\./.exec(user)?.[1] ?? "")).toBe(RECORDS[BET]);
  });

  test("is not taken for a background job's once the user has spoken again", async () => {
    const { box, agent } = await watched();
    await agent.call("Bash", { command: "npm start", run_in_background: true }, () => {});
    await agent.hook("stop", { background_tasks: [{}] });
    box.edit(BET, "target: 20", "target: 5");
    await agent.hook("prompt", { prompt: "Go on." });
    await agent.bash("ls");
    expect(box.read(BET)).toContain("target: 5\n");
  });

  test("that removes a seal does not get the record sealed afresh", async () => {
    const { box, agent } = await watched();
    rmSync(box.file(SEAL));
    box.edit(BET, "target: 20", "target: 5");
    expect((await agent.start()).model).toContain(BET);
    expect(box.exists(SEAL)).toBe(false);
  });

  test("that removes .onrecord ends the workspace", async () => {
    const { box, agent } = await watched();
    rmSync(box.file(".onrecord"), { recursive: true });
    expect((await agent.bash(LOWER)).user).toBe("");
    expect(box.exists(".onrecord")).toBe(false);
  });
});
