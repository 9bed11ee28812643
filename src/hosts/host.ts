import type { ToolCall } from "../guard/action.ts";
import type { Machine } from "./machine.ts";

/** An adapter for one agent host. It translates, and has no rule of its own. */
export interface Host {
  /** What its users call the agent. */
  agent: string;
  /** Whether its shell finds the plugin's `bin` by itself. */
  putsCommandOnPath: boolean;
  /** Whether it runs the plugin's agents with no sight of the conversation or the files, as a blind score needs. */
  isolatesAgents: boolean;
  /** The program in which its commands are typed. */
  app: string;
  /** `word` is the argument with which its hook was registered. */
  readEvent(word: string, payload: unknown, env: NodeJS.ProcessEnv): HookEvent;
  /** What the hook prints. */
  writeReply(event: HookEvent, reply: Reply): string;
  /** How a person starts one of the plugin's skills. */
  typedCommand(name: string): string;
  /** Whether the user lets the plugin spare them this prompt. Absent where no hook can. */
  letsApprove?(request: Request, machine: Machine): Promise<boolean>;
}

export interface EventSource {
  /** The host's own names for the event and the tool, for the usage log. */
  name: string;
  tool?: string;
  sessionId?: string;
  cwd?: string;
  /** Where the session began. */
  projectFolder?: string;
  /** Where the host lets the plugin keep files. */
  dataFolder?: string;
  request?: Request;
  /** The agent is about to follow one of the skills, or its shell has just failed to find `onrecord`. */
  commandNeed?: "coming" | "failed";
  /** The tool's input as it was sent, for a reply that changes it. */
  input?: object;
}

/** What the host may be about to ask the user, where that could be about this plugin. */
export type Request =
  /** `isPlanning`: the user has asked for a plan, and for no change yet. */
  | { type: "command"; command: string; isPlanning: boolean }
  | { type: "skill"; name: string; words: string }
  | { type: "read"; file: string };

export interface Approval {
  /** What to run in the command's place. */
  command?: string;
}

export type EventDetail =
  | { type: "session-start"; cause?: "startup" | "resume" | "clear" | "compact" | "fork" }
  | { type: "prompt"; prompt: string }
  /** A background job has ended, or a subagent has been spoken to, between two prompts. */
  | { type: "job-ended" }
  | { type: "before-tool"; call: ToolCall }
  /** Before a tool that writes nothing. */
  | { type: "before-read" }
  /** Failed calls too. */
  | { type: "after-tool"; call: ToolCall }
  | {
      type: "stop";
      hasRunningJobs: boolean;
      /** The turn went on only because this hook spoke. */
      isRepeat: boolean;
      /** For a host that does not report the end of every call: whether such calls ran, or were refused. */
      didOpenCallsRun?(): boolean;
    };

export type HookEvent<Type extends EventDetail["type"] = EventDetail["type"]> = EventSource &
  Extract<EventDetail, { type: Type }>;

/** What a hook has to say. With nothing, it prints nothing, which leaves the user's permission prompts as they are. */
export interface Reply {
  denial?: string;
  /** Spares the user a prompt. A denial wins over it. */
  approval?: Approval;
  forModel?: string;
  forUser?: string;
}
