/** What Claude Code sends to a hook on standard input. Each event fills in its own part. */
export interface Payload {
  session_id?: string;
  cwd?: string;
  source?: "startup" | "resume" | "clear" | "compact";
  prompt?: string;
  permission_mode?: string;
  tool_name?: string;
  tool_use_id?: string;
  tool_input?: ToolInput;
  tool_response?: { backgroundTaskId?: string };
  duration_ms?: number;
  stop_hook_active?: boolean;
  background_tasks?: unknown[];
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
