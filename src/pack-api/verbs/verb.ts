import type { Finding } from "../../base/findings.ts";
import type { Catalog } from "../../records/catalog/catalog.ts";
import type { Usable } from "../../records/find-record.ts";
import type { VerbContext } from "./context.ts";

/**
 * What a call can touch. `writes` is inside the workspace, and `irreversible` is a write that withdraws or destroys
 * something for good. `outside` is the network, another program, files beyond the workspace, or a host's own files.
 */
export type Reach = "reads" | "writes" | "irreversible" | "outside";

/** How the runner turns a word into a record. It refuses one that is void, has a broken seal or cannot be read. */
export interface RecordLookup<Facts = unknown> {
  /** By name. A later kind is searched only when the earlier ones have no match. */
  kinds: readonly string[];
  /** `final` refuses a draft too. `any` refuses nothing, for a verb that only shows the record. */
  accepts?: "final" | "any";
  /** The next step when there is no record of these kinds at all. */
  whenNone?: string;
  /** For records that may be kept in another workspace. */
  catalog?(context: VerbContext): Promise<Catalog>;
  /** Never set: it carries the type of the record's facts. */
  facts?: Facts;
}

interface ValueSpec {
  about: string;
  /** An argument takes all the remaining words, and an option may be repeated. */
  many?: boolean;
  choices?: readonly string[];
  /**
   * Checked and converted before the verb runs. A `line` is text that is not empty, joined into one line. The dates
   * take a day or a span such as `3w`, and give `YYYY-MM-DD`. A span counts back for a `past-date`, and a
   * `coming-date` refuses a day that has passed. A word with no type may be a path, unless its `value` is `TEXT`: a
   * call that is given one outside the workspace needs the user's approval.
   */
  type?: "number" | "count" | "line" | "date" | "past-date" | "coming-date";
  record?: RecordLookup;
  /** What a call reaches besides, when it has this argument or option. */
  reach?: Reach | readonly Reach[];
  /** Narrows that to a word of this form. */
  reachIf?: RegExp;
}

export interface ArgumentSpec extends ValueSpec {
  optional?: boolean;
}

export interface OptionSpec extends ValueSpec {
  /** The placeholder shown in help, such as `FILE`. Without one, the option is a switch. */
  value?: string;
  required?: boolean;
}

type Scalar<Spec> = Spec extends { record: RecordLookup<infer Facts> }
  ? Usable<Facts>
  : Spec extends { choices: readonly (infer Choice)[] }
    ? Choice
    : Spec extends { type: "number" | "count" }
      ? number
      : string;

type ArgumentValue<Spec> = Spec extends { many: true }
  ? Scalar<Spec>[]
  : Spec extends { optional: true }
    ? Scalar<Spec> | undefined
    : Scalar<Spec>;

type OptionValue<Spec> = Spec extends { value: string }
  ? Spec extends { many: true }
    ? Scalar<Spec>[]
    : Spec extends { required: true }
      ? Scalar<Spec>
      : Scalar<Spec> | undefined
  : boolean;

export type VerbInput<Args, Options> = { [Name in keyof Args]: ArgumentValue<Args[Name]> } & {
  [Name in keyof Options]: OptionValue<Options[Name]>;
};

export interface VerbResult {
  /** Printed by `--json`. Keys are snake_case. For a call that writes, the runner adds `applied` and `changed`, and to a preview `plan`. */
  data?: object;
  /** Printed otherwise, unless the call is a preview. */
  text?: string;
  /** Printed for a preview, in place of the diff of its changes. The runner adds that nothing was written. */
  preview?: string;
  /** Printed after the text or the preview of a call that writes. */
  aside?: string;
  /** Whether a preview invites `--yes`. By default, it does when a file would change. */
  canProceed?: boolean;
  /** Flags that must come with `--yes`. */
  confirmWith?: string;
  /** The record that a write is about. It is `path` in the JSON, and the text names any other file that changed. */
  path?: string;
  /** Printed after the text, grouped by cause; `findings` in the JSON. */
  findings?: Finding[];
  /** Prints only the first few findings of each cause. */
  condensed?: boolean;
  /** Defaults to 1 when a finding is an error, otherwise 0. */
  exitCode?: 0 | 1 | 2;
}

type Specs<Spec> = Readonly<Record<string, Spec>>;

interface VerbDefinition<Args, Options> {
  /** One to three words: `check`, `bet new`. */
  name: string;
  /** The shared word that it also answers to, where its own says more: `forecast predict` is `forecast new`. */
  alias?: "new" | "list" | "show" | "update" | "close";
  summary: string;
  /** A verb that writes takes `--dry-run`. */
  reach: Reach | readonly Reach[];
  /** For a verb that reaches `outside` only in some workspaces, or by what it reads. `stdin` is absent if it is not known. */
  reachesOutside?(root: string, given: Readonly<Record<string, unknown>>, stdin?: string): Promise<boolean>;
  /** It gives only a preview, unless it is run with `--yes` or `--apply`. */
  confirms?: boolean;
  args?: Args;
  /** Keys are camelCase: `stopIf` is `--stop-if`. Every verb also gets `--json`. */
  options?: Options;
  /** Whole command lines. A test parses each one. */
  examples: readonly string[];
  run(input: VerbInput<Args, Options>, context: VerbContext): Promise<VerbResult> | VerbResult;
}

export interface Verb extends Omit<VerbDefinition<Specs<ArgumentSpec>, Specs<OptionSpec>>, "run"> {
  run(input: Record<string, unknown>, context: VerbContext): Promise<VerbResult> | VerbResult;
}

/** Declares a verb as data, and infers the type of its input from its arguments and options. */
export function defineVerb<
  const Args extends Specs<ArgumentSpec> = Record<never, never>,
  const Options extends Specs<OptionSpec> = Record<never, never>,
>(definition: VerbDefinition<Args, Options>): Verb {
  return definition as Verb;
}

/** An argument that names a record. The verb is given its entry. Spread it, with a `value`, to make an option. */
export function recordArgument<Facts = unknown>(
  kinds: string | readonly string[],
  lookup: Omit<RecordLookup, "kinds" | "facts"> = {},
): { about: string; record: RecordLookup<Facts> } {
  return { about: "Its path, or a part of its name or title", record: { kinds: [kinds].flat(), ...lookup } };
}

/** The reach of a call with this input. Without one, the most that the verb can reach. */
export function reachOf({ reach, args, options }: Verb, given?: Readonly<Record<string, unknown>>): Reach[] {
  const isGiven = (name: string, { reachIf }: ValueSpec): boolean =>
    !given || [given[name] ?? []].flat().some((value) => value !== false && (reachIf?.test(`${value}`) ?? true));
  const added = Object.entries({ ...args, ...options }).flatMap(([name, spec]) =>
    spec.reach && isGiven(name, spec) ? spec.reach : [],
  );
  return [...new Set([reach, added].flat())];
}

export function writes(reach: readonly Reach[]): boolean {
  return reach.includes("writes") || reach.includes("irreversible");
}
