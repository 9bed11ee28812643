import type { Finding } from "../../base/findings.ts";
import type { ParsedRecord } from "../parse-record.ts";
import { narrowestRule, type SealRules } from "../seals/rules.ts";
import type { Lifecycle } from "./lifecycle.ts";

export const DEFAULT_LOG = "## Log";

/** A family of records, as plain data. One guard, one validator, one link checker and one `transition` serve them all. */
export interface Kind {
  name: string;
  /** From the workspace root. A `README.md` never matches. */
  globs: readonly string[];
  exclude?: readonly string[];
  /** The path of a new record, with its parts in braces: `bets/{date}-{slug}.md`. */
  file?: string;
  lifecycle?: Lifecycle;
  /** The section that takes dated notes and the reasons for changes of status. Defaults to `## Log`. */
  log?: string;
  /** The word before `new`, `list`, `show`, `update` and `close`. A kind without one has only its pack's verbs. */
  command?: string;
  /** Defaults to the name with an `s`. `list --json` gives the records under it. */
  plural?: string;
  /** The name of a file in schemas/ without `.schema.json`, or a user's own JSON Schema. */
  schema?: string | object;
  /**
   * When the schema applies. `required`: always, so missing frontmatter is reported (the default).
   * `optional`: when there is frontmatter. `typed`: when its `type` is the kind's name.
   * `none`: never, and a `---` on the first line is only a rule.
   */
  frontmatter?: "required" | "optional" | "typed" | "none";
  /** Frontmatter fields that hold paths, beyond the `linked_*` family that any file may use. */
  links?: readonly string[];
  /** Whether frontmatter links must be repeated under `## Related links`. Defaults to true. */
  mirrorsLinks?: boolean;
  /** The body is verbatim outside text, so links in it are not checked. */
  verbatim?: boolean;
  backlinks?: BacklinkRule;
  seal?: SealRules;
  /** People write their fields by hand, so `--set` may change them, and `repair` may fill them in and respell them. */
  handWritten?: boolean;
  /** It comes from the user's config. */
  declared?: true;
}

/** What the records layer knows of a pack. */
export interface KindSet {
  name: string;
  kinds: readonly Kind[];
  /** The schema in schemas/ for the config section that has this name. */
  configSchema?: string;
  /** By kind name. They run when a file has changed; the index keeps what they return. */
  inspectors?(): Promise<Readonly<Record<string, Inspector>>>;
}

export const pluralOf = ({ name, plural }: Kind): string => plural ?? `${name}s`;

/** Links between this kind and its targets go both ways. */
export interface BacklinkRule {
  /** The field in which a target names this record. */
  field: string;
  /** This record's fields whose targets must link back. */
  from: readonly string[];
  /** By a referrer's top folder, the fields in which this record may list it; the first is preferred. */
  byFolder: Readonly<Record<string, readonly string[]>>;
}

export interface Inspection<Facts = unknown> {
  /** Small, JSON-safe values that status needs, so that it never opens the file. */
  facts?: Facts;
  /** The path of the file that it is about, by whose name a user may ask for it. */
  subject?: string;
  /** An error here keeps a new record a draft. */
  findings?: Finding[];
}

/** A pure function of one file: no clock, no config and no other file, because the result is cached. */
export type Inspector<Facts = unknown> = (record: ParsedRecord) => Inspection<Facts>;

/** What goes between the braces of a kind's `file`. */
export type NameParts = Readonly<Record<string, string | undefined>>;

/** The path of a record of this kind. A part that is empty takes the `-` or `_` before it along. */
export function recordPath({ name, file }: Kind, parts: NameParts): string {
  if (!file) throw new Error(`The kind ${name} declares no file name.`);
  return file.replace(/([-_]?)\{(\w+)\}/g, (_all, before: string, part: string) =>
    parts[part] ? before + parts[part] : "",
  );
}

/** Whether a seal leaves the kind's log open to new lines. */
export function hasOpenLog({ seal = {}, log = DEFAULT_LOG }: Pick<Kind, "seal" | "log">): boolean {
  return /^(free|appendOnly)$/.test(narrowestRule(seal, log, "body", "file"));
}
