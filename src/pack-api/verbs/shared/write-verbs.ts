import { localDate } from "../../../base/dates.ts";
import { Refusal, UsageError } from "../../../base/errors.ts";
import { isHiddenFile } from "../../../base/files/host-files.ts";
import { editField, setFields, setValue } from "../../../base/markdown/edit-fields.ts";
import { type Fields, isMapping, parseYaml } from "../../../base/markdown/parse-yaml.ts";
import { lines, shellWord, withArticle } from "../../../base/text/words.ts";
import type { Entry } from "../../../records/catalog/entry.ts";
import { change } from "../../../records/change/change.ts";
import { createRecord } from "../../../records/change/create-record.ts";
import type { Transaction } from "../../../records/change/transaction.ts";
import { addToLog, transition } from "../../../records/change/transition.ts";
import { hasOpenLog, type Kind } from "../../../records/kinds/kind.ts";
import { type Lifecycle, nextStatuses, statusesOf, statusNamed } from "../../../records/kinds/lifecycle.ts";
import { parseRecord } from "../../../records/parse-record.ts";
import { validatorNamed } from "../../../records/schemas/validators.ts";
import { givenText, TEXT_OPTIONS } from "../../given-text.ts";
import type { VerbContext } from "../context.ts";
import { SLUG_OPTION, slugFor, splitAssignment } from "../inputs.ts";
import { defineVerb, type RecordLookup, type Verb, type VerbResult } from "../verb.ts";

const SET_OPTION = {
  about: "A frontmatter field. `approval.status` is one inside another",
  value: "FIELD=VALUE",
  many: true,
} as const;
const NOTE_OPTION = {
  about: "What happened, or why. It goes into the record's log",
  value: "TEXT",
  type: "line",
} as const;

type UpdateOptions = { note: typeof NOTE_OPTION; set: typeof SET_OPTION };

/** Only those that can work for the kind: its seal may freeze the log, and a pack may keep its fields to itself. */
function updateOptions(kind: Kind): UpdateOptions {
  const note = hasOpenLog(kind) && { note: NOTE_OPTION };
  const set = (kind.declared || kind.handWritten || kind.seal) && { set: SET_OPTION };
  return { ...note, ...set } as UpdateOptions;
}

/** The config may put a kind anywhere, as among a host's commands, and must not widen what is approved by that. */
function reachInto({ declared, globs, file = "record.md" }: Kind): Verb["reach"] {
  const isAway = [...globs, file].some(isHiddenFile);
  return declared && (isAway || !file.endsWith(".md")) ? ["writes", "outside"] : "writes";
}

export function newVerb(kind: Kind): Verb {
  return defineVerb({
    name: `${kind.command} new`,
    summary: `Write a new ${kind.name}${kind.seal ? ", and seal it" : ""}`,
    reach: reachInto(kind),
    args: { title: { about: "A few words to know it by", type: "line" } },
    options: {
      set: SET_OPTION,
      body: { about: "The Markdown below the title", value: "TEXT" },
      file: TEXT_OPTIONS.file,
      slug: SLUG_OPTION,
      ...(kind.seal && { draft: { about: "Leave it open to edits until `onrecord seal`" } }),
    },
    examples: [`onrecord ${kind.command} new "Spring menu"`],
    async run({ title, set, body: text, file, slug, ...rest }, context) {
      if (text !== undefined && file) throw new UsageError("usage", "Both --body and --file are given.", "Keep one.");
      const body = (await givenText({ text, file }, context)) ?? "";
      const parts = { date: localDate(context.now()), slug: slugFor(title, slug) };
      const status = "draft" in rest && rest.draft ? "draft" : undefined;
      const record = {
        status,
        fields: { ...requiredAmong({ title, date: parts.date }, kind), ...fieldsFrom(set, kind) },
        body: `# ${title}\n\n${body}`,
      };
      const { result } = await change(await context.workspace(), (tx) => {
        const path = createRecord(tx, kind, parts, record);
        return tx.inspect(path, tx.read(path) ?? "");
      });
      const { path, draft, findings } = result;
      const sealed = kind.seal !== undefined && !draft;
      const said = lines(
        `${sealed ? "Created and sealed" : "Created"} ${path}.`,
        draft && `Seal it with \`onrecord seal ${shellWord(path)}\`.`,
      );
      return {
        path,
        text: said,
        findings,
        exitCode: 0,
        data: { status: result.status, sealed: sealed && !context.isPreview },
      };
    },
  });
}

/** Those of these fields that the kind's schema requires, so that nobody has to give them twice. */
function requiredAmong(known: Fields, { schema = {} }: Kind): Fields {
  const { required } = typeof schema === "string" ? validatorNamed(schema).schema : (schema as Fields);
  return Object.fromEntries(Object.entries(known).filter(([name]) => [required].flat().includes(name)));
}

export function updateVerb(kind: Kind, record: RecordLookup): Verb {
  const statuses = kind.lifecycle && statusesOf(kind.lifecycle).filter((status) => !kind.lifecycle?.verbs?.[status]);
  const { note: takesNote, set: takesFields } = updateOptions(kind);
  const changeable = [kind.lifecycle && "status", takesNote && "log", takesFields && "fields"].filter(Boolean);
  return defineVerb({
    name: `${kind.command} update`,
    summary: `Change ${withArticle(kind.name)} record: its ${changeable.join(", ")}`,
    reach: reachInto(kind),
    args: { record: { about: "Its path, or a part of its name or title", record } },
    options: {
      status: { about: `Its new status${statuses?.length ? ` (${statuses.join(", ")})` : ""}`, value: "STATUS" },
      ...updateOptions(kind),
    },
    examples: [
      `onrecord ${kind.command} update spring-menu ${statuses?.[0] ? `--status ${shellWord(statuses.at(-1) ?? "")}` : "--set owner=kitchen"}`,
    ],
    run({ record: entry, note, status, set = [] }, context) {
      if (!note && !status && set.length === 0) {
        throw new UsageError("usage", "Nothing would change.", `See \`onrecord ${kind.command} update --help\`.`);
      }
      return update(entry, record, context, { note, set, choose: () => status });
    },
  });
}

export function closeVerb(kind: Kind, record: RecordLookup): Verb {
  const { ended = [], verbs = {} } = kind.lifecycle ?? {};
  const choices = ended.filter((status) => !verbs[status]);
  return defineVerb({
    name: `${kind.command} close`,
    summary: `End ${withArticle(kind.name)} record`,
    reach: reachInto(kind),
    args: { record: { about: "Its path, or a part of its name or title", record } },
    options: {
      status: { about: "How it ends. By default, the first of these that it can", value: "STATUS", choices },
      ...updateOptions(kind),
    },
    examples: [`onrecord ${kind.command} close spring-menu`],
    run({ record: entry, note, status, set = [] }, context) {
      const choose = (lifecycle: Lifecycle): string | undefined => {
        // One that has ended is refused, unless the user names another way for it to have ended.
        const endedAs = ended.find((each) => each === statusNamed(lifecycle, entry.status));
        return (
          status ??
          endedAs ??
          choices.find((each) => nextStatuses(lifecycle, entry.status).includes(each)) ??
          choices[0]
        );
      };
      return update(entry, record, context, { note, set, choose });
    },
  });
}

interface Update {
  note?: string;
  set: readonly string[];
  choose(lifecycle: Lifecycle): string | undefined;
}

async function update(
  entry: Entry,
  lookup: RecordLookup,
  context: VerbContext,
  { note, set, choose }: Update,
): Promise<VerbResult> {
  const catalog = await (lookup.catalog?.(context) ?? context.catalog());
  const { path } = entry;
  const kind = catalog.kind(entry);
  const lifecycle = kind?.lifecycle;
  const wanted = choose(lifecycle ?? { start: "", moves: [] });
  const status = lifecycle && wanted ? permittedStatus(lifecycle, wanted, path) : wanted;
  await change(catalog.workspace, (tx) => {
    tx.edit(path, (text) => Object.entries(fieldsFrom(set, kind)).reduce(withField, text));
    // Nothing else dates a change of status in a user's own kind, and the review goes by that date.
    const line = !note && kind?.declared && hasOpenLog(kind) ? `Status: ${status}.` : undefined;
    if (status) transition(tx, path, status, { reason: note, entry: line });
    else if (note) addToLog(tx, path, note);
    refuseNewErrors(tx, entry);
  });
  return {
    path,
    data: { status: status ?? entry.status },
    text: status ? `${path} is now ${status}.` : `Updated ${path}.`,
  };
}

function permittedStatus(lifecycle: Lifecycle, wanted: string, path: string): string {
  const status = statusNamed(lifecycle, wanted);
  if (!status) {
    throw new UsageError(
      "usage",
      `There is no status "${wanted}".`,
      `Use one of: ${statusesOf(lifecycle).join(", ")}.`,
    );
  }
  const verb = lifecycle.verbs?.[status];
  if (!verb) return status;
  throw new Refusal(
    "wrong-verb",
    `There are checks on the way to ${status}.`,
    `Run \`onrecord ${verb} ${shellWord(path)}\`.`,
  );
}

/** A dotted name reaches into a field that has fields of its own. Otherwise the dot is part of the name. */
function withField(text: string, [name, value]: [string, unknown]): string {
  const [outer = "", ...inner] = name.split(".");
  const { fields } = parseRecord("", text);
  if (inner.length === 0 || name in fields || !isMapping(fields[outer])) return setFields(text, { [name]: value });
  return editField(text, outer, (field) => setValue(field, [outer, inner.join(".")], value));
}

/** Errors that the record had already are left to `check`, so that one can be mended at a time. */
export function refuseNewErrors(tx: Transaction, { path, findings: before }: Pick<Entry, "path" | "findings">): void {
  const added = tx
    .inspect(path, tx.read(path) ?? "")
    .findings.filter(({ severity, message }) => severity === "error" && !before.some((old) => old.message === message));
  if (added.length > 0)
    throw new Refusal("invalid-record", `${path} was not changed, because it would have errors.`, undefined, added);
}

/** A number, `true`, `false` or a `[list]` is read as YAML would read it. All else is text. */
function fieldsFrom(assignments: readonly string[], kind: Kind | undefined): Fields {
  const pairs = assignments.map((assignment) => {
    const [name, text] = splitAssignment("--set", assignment);
    if (name === "status" && kind?.lifecycle) {
      throw new UsageError(
        "usage",
        "--set cannot change the status.",
        `Use \`onrecord ${kind.command} update\` with --status.`,
      );
    }
    const { value = text } = (/^(\[.*\]|".*"|[\w.+-]+)$/.test(text) && parseYaml(`value: ${text}`).fields) || {};
    return [name, isMapping(value) ? text : value];
  });
  return Object.fromEntries(pairs);
}
