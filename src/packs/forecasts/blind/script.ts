import { UsageError } from "../../../base/errors.ts";
import { shortHash } from "../../../base/text/hash.ts";
import { listSome } from "../../../base/text/words.ts";
import type { VerbContext } from "../../../pack-api/verbs/context.ts";
import { presentPath } from "../../../records/links/forwarding.ts";
import { parseRecord } from "../../../records/parse-record.ts";
import { readRecord, readWorkspaceText } from "../../../records/read-record.ts";
import { partsOf } from "../predictions/inspect.ts";
import type { Prediction } from "../predictions/list.ts";

export interface Script {
  /** Its workspace path, with `#Heading` for a section. Absent for text from elsewhere. */
  source?: string;
  title: string;
  /** Without frontmatter. */
  text: string;
  hash: string;
  /** Where its frontmatter says that it will go. */
  platform?: string;
}

const MOST_CHARACTERS = 200_000;
const HOLDS_RESULTS = /^(predictions\/|forecasts\/|videos\/.*\/report\.md$|(audience|benchmark|rubric[-_]\w+)\.md$)/;
const KEPT_SCRIPT = /^#{2,3} (?:Script|稿子)\n\n(`{3,})text\n([\s\S]*?)\n\1$/m;

export const SCRIPT_ARGUMENT = {
  script: { about: "Any Markdown or text file; FILE.md#Heading for one section, - for standard input" },
} as const;

/** A script named on the command line. */
export async function readScript(given: string, context: VerbContext): Promise<Script> {
  const [file, heading] = splitSource(given);
  const text = await context.readInput(file);
  const path = file === "-" ? undefined : await context.workspacePath(file).catch(() => undefined);
  if (path && HOLDS_RESULTS.test(path)) {
    const message = `${path} is not a script: files in that place hold results.`;
    throw new UsageError("not-a-script", message, "Name the draft of the post, such as scripts/knife-care.md.");
  }
  const script = scriptIn(file === "-" ? "Untitled" : file, text, heading);
  return { ...script, source: path && (heading ? `${path}#${heading}` : path) };
}

/** The text that the last version of a prediction keeps of its script. */
export function keptScript(root: string, { path }: Prediction): string | undefined {
  const { head, revisions } = partsOf(readRecord(root, path));
  return [head, ...revisions].flatMap((part) => KEPT_SCRIPT.exec(part)?.[2] ?? []).at(-1);
}

/** A prediction's script as it stands now: the final one once there is one, or else the draft. */
export function presentScript(root: string, { finalScript, script }: Prediction): Script | undefined {
  for (const source of [finalScript, script ?? []].flat()) {
    const [written, heading] = splitSource(source);
    const file = presentPath(root, written);
    const text = readWorkspaceText(root, file);
    if (text !== undefined) return { ...scriptIn(file, text, heading), source };
  }
  return undefined;
}

/** The text that was predicted, for scoring it again. */
export function scriptToRescore(root: string, prediction: Prediction): string {
  const text = keptScript(root, prediction) ?? presentScript(root, prediction)?.text;
  if (text !== undefined) return text;
  const message = `The script of ${prediction.path} is gone (${prediction.script ?? "no path"}).`;
  const fix = "Put it back at that path. Until then the post stays out of a bump that needs new scores.";
  throw new UsageError("script-lost", message, fix);
}

function splitSource(source: string): [file: string, heading?: string] {
  const [, file, heading] = /^(.*?\.md)#(.+)$/is.exec(source) ?? [];
  return file ? [file, heading] : [source];
}

function scriptIn(file: string, whole: string, heading: string | undefined): Script {
  const record = parseRecord(file, whole);
  const found = record.headings.find(({ title }) => title.toLowerCase() === heading?.trim().toLowerCase());
  if (heading && !found) {
    const headings = record.headings.map(({ title }) => title);
    throw new UsageError(
      "not-found",
      `${file} has no heading "${heading}".`,
      `It has: ${listSome(headings, 8) || "none"}.`,
    );
  }
  // An opening rule that never closes is text, not frontmatter.
  const body = record.body.trim() === "" && record.problems.length > 0 ? record.text : record.body;
  const text = (found ? record.text.slice(found.contentStart, found.end) : body).trim();
  if (text === "") throw new UsageError("empty-script", `${file} has no text to predict.`, "Write the draft first.");
  if (text.length > MOST_CHARACTERS) {
    const message = `${file} is over ${MOST_CHARACTERS} characters.`;
    throw new UsageError("too-large", message, "Name one section of it, as FILE.md#Heading.");
  }
  const platform = typeof record.fields.platform === "string" ? record.fields.platform : undefined;
  // With no heading, the title is the file's name.
  const title = record.title.replace(/\.txt$/i, "");
  return { platform, title: found ? `${title}: ${found.title}` : title, text, hash: shortHash(text) };
}
