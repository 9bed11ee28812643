import { folderOf } from "../../core/files/paths.ts";
import { objectionTo, sealableGlobs } from "../../core/guard/guard.ts";
import type { Write } from "../../core/guard/write.ts";
import { PACKS } from "../packs.ts";
import { rewriteOf } from "./apply-edit.ts";
import { endCall, markCall, spansOf } from "./call-marks.ts";
import { FILE_TOOLS, type Hook, type Reply } from "./hook.ts";
import { sweepRoots } from "./sweep-roots.ts";
import { toolPath } from "./tool-paths.ts";

const SHELL_TOOLS = /^(Bash|PowerShell|Monitor)$/;
const REMOVES = /\b(rm|rmdir|unlink|shred|mv|del|erase|rd|ri|ren|move|(remove|move|rename)-item)\b/;
const WRITES = />(?!&\d|\s*\/dev\/null)|\b(cp|tee|g?sed|perl|truncate|dd|copy|out-file|\w+-content)\b/;

/** Refuses a write that would break a seal. Otherwise it notes how things stand, to tell later who changed what. */
export async function beforeTool(hook: Hook): Promise<Reply> {
  const { tool_name: tool = "" } = hook.payload;
  for (const write of await plainWrites(hook)) {
    const denial = await objectionTo(write, PACKS);
    if (denial) return { denial };
  }
  const named = hook.named.filter((file) => file.endsWith(".md"));
  const cue = FILE_TOOLS.test(tool) ? { files: named, atAnySize: true } : { files: [...named, ...recordFolders(hook)] };
  const reply = await sweepRoots(hook, { depth: "records", cue, spans: () => spansOf(hook) });
  markCall(hook);
  // The host reports no end to a monitor.
  if (tool === "Monitor") endCall(hook, { leavesJob: true });
  return reply;
}

/** A record that a person deleted leaves only its folder's time behind, which this call might overwrite. */
function recordFolders({ roots }: Hook): string[] {
  const globs = sealableGlobs(PACKS);
  return roots.flatMap((root) => globs.map((glob) => `${root}/${folderOf(glob.split("*")[0] ?? "")}`));
}

async function plainWrites({ payload, cwd, env }: Hook): Promise<Write[]> {
  const { tool_name: tool = "", tool_input: input = {} } = payload;
  if (FILE_TOOLS.test(tool) && typeof input.file_path === "string") {
    return [{ file: toolPath(input.file_path, cwd, env), effect: rewriteOf(input) }];
  }
  const { command } = input;
  if (!SHELL_TOOLS.test(tool) || typeof command !== "string" || !mayWriteARecord(command)) return [];
  return (await import("./shell/shell-writes.ts")).shellWrites(command, tool === "PowerShell", cwd, env);
}

/** Most commands are cleared without loading a shell parser. */
function mayWriteARecord(command: string): boolean {
  // A pattern that ignores case has Node load its Unicode tables.
  const text = command.toLowerCase();
  return REMOVES.test(text) || ([".md", ".jsonl", "*"].some((sign) => text.includes(sign)) && WRITES.test(text));
}
