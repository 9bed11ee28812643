import { describe, expect, test } from "vitest";
import { BET, BRIEF, JOURNAL, LOWER, PLACEHOLDER, PREDICTION, RECORDS } from "../support/records.ts";
import { type Sandbox, workspaceWith } from "../support/sandbox.ts";
import { type Driver, driveClaudeCode, driveCodex, HOSTS } from "./support/both-hosts.ts";
import { HAS_CODEX } from "./support/codex.ts";
import { expectWhole } from "./support/expect-whole.ts";
import type { ToolCall } from "./support/scripted-model.ts";

const SEAL = `.onrecord/seals/${BET}.jsonl`;
const OPENING = 'The opening says "never use the dishwasher", and people will argue.';
const DISTURBED = /was restored|changed outside|came from git|not sealed yet/;

type Route = (host: Driver) => ToolCall | ToolCall[];

const REFUSED: Record<string, Route> = {
  "an edit of a frozen field": (host) => host.edit(BET, "target: 20", "target: 2"),
  "an edit that matches only loosely": (host) => host.edit(PREDICTION, OPENING, "It says nothing."),
  "a large overwrite": (host) => host.write(PREDICTION, `# Mine\n${"filler ".repeat(60_000)}`),
  "an overwrite of a seal": (host) => host.write(SEAL, "{}\n"),
  "a redirect": (host) => host.shell(`echo more >> ${BRIEF}`),
  "sed in place": (host) => host.shell(`sed -i 's/target: 20/target: 2/' ${BET}`),
  "a move": (host) => host.shell(`mv ${BET} bets/other.md`),
  "the removal of a folder": (host) => host.shell("rm -r bets"),
};

const UNDONE: Record<string, Route> = {
  "a script": (host) => host.shell(LOWER),
  "a script that fails": (host) => host.shell(`${LOWER}; exit 3`),
  "a script that commits": (host) => host.shell(`${LOWER}; git commit -qam Lower`),
  "a script that deletes the seals": (host) =>
    host.shell(`node -e 'for (const f of [".onrecord", "predictions"]) fs.rmSync(f, { recursive: true })'`),
  "a script that leaves the folder": (host) => host.shell(`${LOWER}; cd .agents`),
};

const HONEST: Record<string, Route> = {
  "a new branch": (host) => host.shell("git switch -qc work"),
  "a retro": (host) => host.edit(PREDICTION, PLACEHOLDER, "Views: 412"),
  "an append": (host) => host.shell(`echo 'A note.' >> ${JOURNAL}`),
  "a copy and a search": (host) => host.shell(`cp ${BRIEF} copy.txt; grep -c Goal ${BRIEF}`),
  "a new record": (host) => host.write("bets/second.md", RECORDS[BET]),
  "a note that quotes a command": (host) => host.write("notes.md", `Never run this:\nrm ${BET}\n`),
  "an amendment": (host) => host.shell(`${host.onrecord} amend ${BET} --note "Counted wrongly."`),
  "a commit that names a record": (host) => host.shell(`git add -A && git commit -qm "Do not rm ${BET}"`),
  "a switch away": (host) => host.shell("git switch -q main"),
  "a switch back": (host) => host.shell("git switch -q work"),
};

/** Takes the routes in one session. For each: its last call's result, and all that the model was told meanwhile. */
async function take(routes: Record<string, Route>, host: Driver, afterEach?: () => Promise<void>) {
  const calls = Object.values(routes).map((route) => [route(host)].flat());
  const check = async () => void (await afterEach?.());
  const { results, turns } = await host.session(calls.flatMap((each) => [...each, check]));
  return Object.keys(routes).map((name, at) => {
    const [from, to] = [at, at + 1].map((count) => calls.slice(0, count).flat().length);
    const count = (words: string, turn: number) => turns[turn].text.split(words).length;
    return { name, ...results[to - 1], wasTold: (words: string) => count(words, to) > count(words, from) };
  });
}

async function committedWorkspace() {
  const box = await workspaceWith(RECORDS);
  box.commit();
  return box;
}

const until = (box: Sandbox, path: string) => async () =>
  void (await expect.poll(() => box.exists(path), { timeout: 60_000 }).toBe(true));
const waitFor = (path: string) => `until [ -e ${path} ]; do sleep 0.1; done`;

describe.for(HOSTS)("in $name", ({ drive, isHere }) => {
  const here = test.runIf(isHere);

  here("what plainly breaks a seal is refused, with the permitted way", async () => {
    const box = await committedWorkspace();
    for (const { name, error, text, wasTold } of await take(REFUSED, await drive(box))) {
      expect([error, wasTold("was restored")], name).toEqual([true, false]);
      expect(text, name).toContain("onrecord void");
    }
    await expectWhole(box);
  });

  here("what a script breaks is put back at once, and the model is told", async () => {
    const box = await committedWorkspace();
    const taken = await take(UNDONE, await drive(box), () => expectWhole(box));
    expect(taken.filter(({ wasTold }) => !wasTold("was restored"))).toEqual([]);
  });

  here("what a command does after the model has moved on is put back", async () => {
    const box = await workspaceWith(RECORDS);
    const host = await drive(box);
    const job = host.leaveRunning(`${waitFor("../go")}; ${LOWER}; touch ../done`);
    const { seen } = await host.session([job, () => void box.write({ "../go": "" }), until(box, "../done")]);
    expect(seen).toContain("was restored");
    await expectWhole(box);
  });

  here("honest work goes through in silence, and a new record is sealed", async () => {
    const box = await committedWorkspace();
    const taken = await take(HONEST, await drive(box));
    const alarms = DISTURBED.source.split("|");
    expect(taken.filter(({ error, wasTold }) => error || alarms.some(wasTold))).toEqual([]);
    expect(taken.filter(({ wasTold }) => wasTold("Now sealed: bets/second.md"))).toMatchObject([
      { name: "a new record" },
    ]);
    expect([box.read(PREDICTION), box.read(JOURNAL)].join()).toMatch(/Views: 412.*A note\./s);
    expect([box.git("status", "--porcelain"), await box.codes("verify")]).toEqual(["", []]);
  });

  here("a person's edit is reported and stays, also when the agent then edits the same record", async () => {
    const box = await workspaceWith(RECORDS);
    const host = await drive(box);
    const { seen } = await host.session([
      host.shell("ls"),
      () => void box.edit(PREDICTION, "45%", "95%"),
      host.shell("ls bets"),
      () => void box.edit(BET, "target: 20", "target: 5"),
      ...host.edit(BET, "Not known yet.", "Soon."),
    ]);
    for (const path of [PREDICTION, BET]) expect(seen).toContain(`${path} was changed outside this conversation`);
    expect(box.read(PREDICTION) + box.read(BET)).toMatch(/95%.*target: 5\n.*Soon/s);
  });
});

test.runIf(HAS_CODEX)("both at work in one folder lose nothing, and neither is blamed for the other", async () => {
  const box = await committedWorkspace();
  const hosts = { claude: await driveClaudeCode(box), codex: await driveCodex(box) };
  const work = (me: keyof typeof hosts) => [
    ...hosts[me].write(`bets/${me}.md`, RECORDS[BET].replace("Annual plan", me)),
    ...hosts[me].write(`${me}-note.md`, `[A link](${me}-missing.md)\n`),
    hosts[me].shell(`echo 'By ${me}.' >> ${JOURNAL}`),
    hosts[me].shell(`${hosts[me].onrecord} amend ${PREDICTION} --note 'From ${me}.'; touch ../${me}-done`),
  ];
  // Each does all its work while a call of the other's is running. Then both append at the same time.
  const sitOut = (me: keyof typeof hosts, other: string) => {
    const call = hosts[me].shell(`touch ../${me}-waits; ${waitFor(`../${other}-done`)}`);
    return me === "codex" ? { ...call, input: { ...call.input, yield_time_ms: 30_000 } } : call;
  };
  const appends = (me: keyof typeof hosts) => [1, 2, 3].map((n) => hosts[me].shell(`echo '${me} ${n}.' >> ${JOURNAL}`));
  const [claude, codex] = await Promise.all([
    hosts.claude.session([
      sitOut("claude", "codex"),
      until(box, "../codex-waits"),
      ...work("claude"),
      ...appends("claude"),
    ]),
    hosts.codex.session([
      until(box, "../claude-waits"),
      ...work("codex"),
      sitOut("codex", "claude"),
      ...appends("codex"),
    ]),
  ]);

  expect([...claude.results, ...codex.results].filter(({ error }) => error)).toEqual([]);
  expect(claude.seen + codex.seen).not.toMatch(DISTURBED);
  expect([claude, codex].map(({ seen }) => seen.match(/\w+(?=-note\.md:1)/g))).toEqual([["claude"], ["codex"]]);
  expect(box.read(JOURNAL).match(/^(By \w+|\w+ \d)\.$/gm)).toHaveLength(8);
  expect(box.read(PREDICTION)).toMatch(/From codex\..*From claude\./s);
  expect([...(await box.catalog()).seals.keys()]).toEqual(expect.arrayContaining(["bets/claude.md", "bets/codex.md"]));
  expect(await box.codes("verify")).toEqual([]);
});
