import { type Sandbox, workspaceWith } from "../../support/sandbox.ts";

export const SCRIPT = "scripts/knife-care.md";
export const SCRIPT_TEXT =
  "# Knife care\n\nNever put a good knife in the dishwasher. Here is what it does to the edge.\n";
export const SCORES = "ER=3 HP=4 QL=2 NA=3 AB=4 SR=1 SAT=0";

/** A workspace that is set up for opinion videos, with one script. */
export async function creator(files = {}) {
  const box = await workspaceWith({ [SCRIPT]: SCRIPT_TEXT, ...files });
  await box.ok("forecast", "setup", "--form", "opinion-video", "--cadence", "2");
  return box;
}

export function predict(box: Sandbox, script = SCRIPT, ...flags: string[]) {
  return box.ok("forecast", "predict", script, "--reason", "A strong opening", "--yes", ...flags);
}

/** One post from its script to its result, which takes three days. */
export async function post(box: Sandbox, name: string, actual: number, ...flags: string[]): Promise<string> {
  box.write({ [`scripts/${name}.md`]: `# ${name}\n\nThe text of ${name}.\n` });
  const { path } = await predict(box, `scripts/${name}.md`, ...flags);
  await box.ok("forecast", "publish", path);
  box.passDays(3);
  await box.ok("forecast", "retro", path, "--actual", `${actual}`);
  return path;
}

/** What the blind scorer would answer. */
export async function blindAnswer(box: Sandbox, script: string, scores = SCORES) {
  return `${(await box.ok("forecast", "packet", script)).id} ${scores}`;
}

export async function refusal(box: Sandbox, ...argv: string[]) {
  const { exitCode, error } = await box.json("forecast", ...argv);
  return `${exitCode} ${error?.code}`;
}
