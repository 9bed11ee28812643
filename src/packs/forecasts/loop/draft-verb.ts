import { Refusal, UsageError } from "../../../base/errors.ts";
import { isInstructionFile } from "../../../base/files/host-files.ts";
import { outline } from "../../../base/markdown/outline.ts";
import { normalise } from "../../../base/text/line-ends.ts";
import { shellWord, slugify } from "../../../base/text/words.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { parseRecord } from "../../../records/parse-record.ts";

export const draftVerb = defineVerb({
  name: "forecast draft",
  summary: "Keep a pasted or newly written script in scripts/, under its title",
  reach: "writes",
  args: { source: { about: "A file, or - for standard input" } },
  options: {
    title: { about: "The post's title. By default, the text's first heading", value: "TEXT", type: "line" },
    replace: { about: "Write over the draft of that name. A sealed prediction keeps its own copy" },
    account: { about: "It is a post of this benchmark account, and goes in samples/", value: "NAME", type: "line" },
  },
  examples: ["onrecord forecast draft - --title 'Knife care'", "onrecord forecast draft notes.txt --replace"],
  async run({ source, title, replace, account }, context) {
    const workspace = await context.workspace();
    const given = normalise(await context.readInput(source)).trim();
    if (given === "") throw new UsageError("empty-script", "There is no text to keep.", "Give the whole script.");
    const { body } = parseRecord("draft.md", given);
    const [first] = outline(body);
    const heading = first?.level === 1 ? first.title : undefined;
    const name = slugify(title ?? heading ?? "");
    if (name === "") throw new UsageError("no-title", "The text has no title to name it by.", "Add --title TEXT.");
    const frontmatter = given.slice(0, given.length - body.length);
    const text = heading ? `${given}\n` : `${frontmatter}# ${title}\n\n${body.trim()}\n`;
    const file = isInstructionFile(`${name}.md`) ? `${name}-script.md` : `${name}.md`;
    const path = account ? `samples/${slugify(account) || "account"}/${name}/transcript.md` : `scripts/${file}`;
    await change(workspace, (tx) => {
      if (!replace && (tx.read(path) ?? text) !== text) {
        const fix = "Add --replace to write over it, or give another --title.";
        throw new Refusal("already-exists", `${path} holds another text.`, fix);
      }
      tx.write(path, text);
    });
    const next = account ? "" : `\nNext: \`onrecord forecast score ${shellWord(path)}\`.`;
    return { path, text: `Kept it in ${path}.${next}` };
  },
});
