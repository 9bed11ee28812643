/** What a host sends to a hook on standard input. Each event fills in its own part. */
export interface Payload {
  session_id?: string;
  cwd?: string;
  source?: "startup" | "resume" | "clear" | "compact" | "fork";
  prompt?: string;
  permission_mode?: string;
  tool_name?: string;
  tool_use_id?: string;
  tool_input?: ToolInput;
  tool_response?: { backgroundTaskId?: string };
  duration_ms?: number;
  stop_hook_active?: boolean;
  background_tasks?: unknown[];
  /** Given inside a subagent. */
  agent_id?: string;
  transcript_path?: string | null;
  /** From here on, Codex's alone. */
  turn_id?: string;
  workspace_cwd?: string;
  parent_tool_use_id?: string;
  tool_target_is_remote?: boolean;
  review_only?: boolean;
}

export interface Replacement {
  old_string?: string;
  new_string?: string;
  replace_all?: boolean;
}

export interface ToolInput extends Replacement {
  file_path?: string;
  content?: string;
  edits?: Replacement[];
  command?: string;
  run_in_background?: boolean;
  dangerouslyDisableSandbox?: boolean;
  skill?: string;
  args?: string;
}
