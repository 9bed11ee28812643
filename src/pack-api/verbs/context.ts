import type { Catalog } from "../../records/catalog/catalog.ts";
import type { Workspace } from "../../records/workspace.ts";
import type { PackInfo } from "../overview.ts";

/** Where and when a command line runs. */
export interface Setting {
  cwd: string;
  env: Readonly<Record<string, string | undefined>>;
  /** The folder that holds the plugin's skills, schemas and hooks. */
  pluginRoot: string;
  now(): Date;
}

export type RunCommand = (
  argv: readonly string[],
  setting: Setting & { stdin?: string | Uint8Array },
) => Promise<{ code: number; stdout: string; stderr: string }>;

export interface VerbContext extends Setting {
  /** Those that have records. */
  packs: readonly PackInfo[];
  /** Nothing may be written. `change` sees to that by itself, so only a verb with another way to write has to ask. */
  isPreview: boolean;
  /** The workspace around `cwd`. Outside one it throws a UsageError that says how to make one. */
  workspace(): Promise<Workspace>;
  /** For verbs that also work on a lone file. */
  workspaceIfAny(): Promise<Workspace | undefined>;
  /** Another folder as a workspace. A preview holds there too. */
  workspaceAt(root: string): Workspace;
  /** By default, that of `workspace()`. It is loaded again only after this command has made a change. */
  catalog(workspace?: Workspace): Promise<Catalog>;
  /** The text of a file named on the command line, in any common encoding; `-` is standard input. */
  readInput(file: string): Promise<string>;
  /** A path from the command line as a workspace path. It is tried from `cwd`, then from the root. */
  workspacePath(given: string): Promise<string>;
  /** Spells out each `skill()` in text that goes to a file. What a verb prints is spelled for it. */
  spellSkills(text: string): string;
  /** Whether the host in use can run the plugin's agents with no sight of the conversation or the files. */
  isolatesAgents: boolean;
  /** The program in which a skill is typed. */
  hostApp: string;
  /** Runs another command line in this process, and keeps what it prints. */
  runCommand: RunCommand;
  /** Shown on a terminal only. */
  progress(label: string, done: number, total: number): void;
}
