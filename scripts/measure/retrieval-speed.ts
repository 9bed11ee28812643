// The prompt hook's time on real documents, after a build: npx tsx scripts/measure/retrieval-speed.ts FOLDER
// FOLDER holds the guidelines as Markdown files.
import { randomUUID } from "node:crypto";
import { appendFileSync, cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FOLDER } from "../../src/packs/guidelines/folder.ts";
import { type Case, launch, measure } from "../bench/measure.ts";
import { PROJECT } from "../build/generate.ts";

const home = mkdtempSync(join(tmpdir(), "onrecord-retrieval-"));
const cwd = join(home, "workspace");
mkdirSync(cwd);
cpSync(process.argv[2] ?? "", join(cwd, FOLDER), { recursive: true });
launch({ args: [join(PROJECT, "bin/onrecord"), "init", cwd, "--yes"], cwd }, home);
const files = readdirSync(join(cwd, FOLDER)).map((file) => join(cwd, FOLDER, file));
const paste = files.slice(0, 5).map((file) => readFileSync(file, "utf8"));

function asking(name: string, prompt: string, prints: RegExp, before = (): void => {}): Case {
  const input = { cwd, prompt, session_id: "" };
  const prepare = (): void => {
    // Each round is a new conversation, to which nothing has been delivered.
    input.session_id = randomUUID();
    before();
  };
  return { name, launches: [{ args: [join(PROJECT, "launcher/hook.cjs"), "prompt"], cwd, input }], prints, prepare };
}

const DELIVERS = /guidelines that bear/;
const REFUND = "A customer wants a refund after 40 days, what do I tell them?";
const COMMON =
  "How do I install a package version and update the config so that the tests run before I send the patch to the maintainer?";
const cases = [
  asking("a greeting", "hi", /^$/),
  asking("a short question", REFUND, DELIVERS),
  asking("common words", COMMON, DELIVERS),
  asking("a long paste", `${paste.join("\n")}\n${COMMON}`, DELIVERS),
  { ...asking("after an edit", REFUND, DELIVERS, () => appendFileSync(files[0] ?? "", "\nMore.\n")), rounds: 5 },
];
console.log(`${files.length} guidelines`);
for (const each of cases) {
  const { ratio, bareMs } = measure(each, home);
  console.log(`${each.name}: ${ratio.toFixed(2)} F, ${Math.round(ratio * bareMs)} ms`);
}
rmSync(home, { recursive: true });
