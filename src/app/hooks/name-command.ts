import { shellWord } from "../../base/text/words.ts";

/** For a host that does not put the plugin's `bin` on the PATH. Whether the user's own profile does is not known. */
export function whereCommandIs(pluginRoot: string): string {
  const command = `${process.platform === "win32" ? "node " : ""}${shellWord(`${pluginRoot}/bin/onrecord`)}`;
  return `Where the shell does not find \`onrecord\`, the same command is \`${command}\`.`;
}
