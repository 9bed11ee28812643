import { spawn } from "node:child_process";
import { dirname } from "node:path";
import { createInterface } from "node:readline";
import { stripVTControlCharacters } from "node:util";
import { clip } from "../../base/text/words.ts";
import type { Machine } from "../machine.ts";
import { NAME } from "../plugin.ts";
import { valueAt } from "../settings/settings-file.ts";
import { codexFiles } from "./host-files.ts";

const PATIENCE_MS = 30_000;

/** Codex's answer for one folder. */
export interface HookListing {
  hooks: {
    pluginId?: string | null;
    enabled: boolean;
    trustStatus: "managed" | "untrusted" | "trusted" | "modified";
  }[];
  warnings?: string[];
  errors?: { message: string }[];
}

/** Asks Codex which hooks a session in `cwd` would have. Only Codex knows how it fingerprints a plugin. */
export function listHooks(program: string, machine: Machine): Promise<HookListing | { failure: string }> {
  const env = { ...machine.env, ...(machine.env.CODEX_HOME && { CODEX_HOME: codexFiles(machine).home }) };
  // On Windows, npm installs it as a batch file.
  const shell = /\.(cmd|bat)$/i.test(program);
  const options = { cwd: dirname(program), env, shell, windowsHide: true };
  const server = spawn(shell ? `"${program}"` : program, ["app-server"], options);
  const send = (message: object): boolean => server.stdin.write(`${JSON.stringify(message)}\n`);
  let answer: HookListing | undefined;
  let complaint = "";
  server.stdin.on("error", () => {});
  server.stderr.on("data", (bytes) => {
    complaint += bytes;
  });
  createInterface(server.stdout).on("line", (line) => {
    const message = parsed(line);
    const id = valueAt(message, "method") ? undefined : valueAt(message, "id");
    if (id === 1) {
      send({ method: "initialized" });
      send({ id: 2, method: "hooks/list", params: { cwds: [machine.cwd] } });
    } else if (id === 2) {
      const [listing] = [valueAt(message, "result", "data")].flat();
      if (Array.isArray(valueAt(listing, "hooks"))) answer = listing as HookListing;
      else complaint += `\n${valueAt(message, "error", "message") ?? "its answer has no hooks"}`;
      server.stdin.end();
    }
  });
  send({ id: 1, method: "initialize", params: { clientInfo: { name: NAME, version: "1" } } });

  return new Promise((resolve) => {
    const finish = (cause?: string): void => {
      clearTimeout(timer);
      server.kill();
      for (const stream of server.stdio) stream?.destroy();
      const lastWords = stripVTControlCharacters(complaint).trim().split("\n").at(-1);
      resolve(answer ?? { failure: clip(cause ?? (lastWords || "it ended without an answer"), 200) });
    };
    const timer = setTimeout(() => finish(`it gave no answer in ${PATIENCE_MS / 1000} seconds`), PATIENCE_MS);
    server.on("error", ({ message }) => finish(message)).on("close", () => finish());
  });
}

function parsed(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}
