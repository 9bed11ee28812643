import type { PlainCommand } from "./shell/command.ts";

/** One tool call of an agent, in no host's terms. A host's adapter makes it from the payload. */
export interface ToolCall {
  /** The same before and after the call. */
  id?: string;
  /** A patch has one for each file. The call is refused if any of them is. */
  actions: Action[];
  /** How long it ran, where the host says. The wait for the user's permission is no part of it. */
  durationMs?: number;
  /** The host says that it goes on in the background. */
  leavesJob?: boolean;
  /** The host will send no event when it ends. */
  hasNoEndEvent?: boolean;
  /** The host wants a verdict, and will not run it. */
  isOnlyAsked?: boolean;
}

/** A `file` is spelled as the tool was given it. */
export type FileAction =
  | { type: "write"; file: string; rewrite: Rewrite }
  /** A move is the removal of one file and a write to another. */
  | { type: "remove"; file: string };

export type Action =
  | FileAction
  | ShellAction
  /** Any other tool that may write, such as an MCP server's. The texts of its input may name files. */
  | { type: "other"; texts: string[] };

export interface ShellAction {
  type: "shell";
  command: string;
  dialect: "bash" | "powershell";
  /** What one of its commands does in `folder`, if that is a program of the host's own. */
  hostProgram?(command: PlainCommand, folder: string): FileAction[];
}

/** The text that a write would leave, from the present one. Undefined for an edit that does not fit the file. */
export type Rewrite = (present: string) => string | undefined;

/** What an action is certain to do to one file or folder. */
export interface Write {
  /** A real, absolute path. */
  file: string;
  /** `removes` also stands for moving it away. `unknown` is a write whose result cannot be worked out beforehand. */
  effect: "removes" | "unknown" | Rewrite;
}
