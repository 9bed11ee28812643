import type { Action, ToolCall, Write } from "../action.ts";
import type { Session } from "../session.ts";
import { writeOf } from "../tool-paths.ts";
import { objectionTo } from "./judge-write.ts";

const REMOVES = /\b(rm|rmdir|unlink|shred|mv|del|erase|rd|ri|ren|move|(remove|move|rename)-item)\b/;
const WRITES = />(?!&\d|\s*\/dev\/null)|\b(cp|tee|g?sed|perl|truncate|dd|copy|out-file|\w+-content)\b/;

/** Why a call must be refused, with the permitted way. */
export async function objectionToCall({ actions }: ToolCall, session: Session): Promise<string | undefined> {
  for (const action of actions) {
    for (const write of await certainWrites(action, session)) {
      const objection = await objectionTo(write, await session.packs());
      if (objection) return objection;
    }
  }
  return undefined;
}

async function certainWrites(action: Action, { cwd, env }: Session): Promise<Write[]> {
  if ("file" in action) return [writeOf(action, cwd, env)];
  if (action.type === "other" || !(action.hostProgram || mayWriteARecord(action.command))) return [];
  return (await import("../shell/shell-writes.ts")).shellWrites(action, cwd, env);
}

/** Most commands are cleared without loading a shell parser. */
function mayWriteARecord(command: string): boolean {
  // Lower case is cheaper than the `i` flag, for which Node loads its Unicode tables.
  const text = command.toLowerCase();
  return REMOVES.test(text) || ([".md", ".jsonl", "*"].some((sign) => text.includes(sign)) && WRITES.test(text));
}
