// Plays the user in a scratch home: it sends Codex what its /hooks screen sends when every hook is trusted.
import { spawn } from "node:child_process";
import { on } from "node:events";
import { createInterface } from "node:readline";

const server = spawn("codex", ["app-server"], { stdio: ["pipe", "pipe", "inherit"] });
const lines = on(createInterface(server.stdout), "line");

async function ask(method, params) {
  server.stdin.write(`${JSON.stringify({ id: method, method, params })}\n`);
  for (;;) {
    const { id, result, error } = JSON.parse((await lines.next()).value[0]);
    if (error) throw new Error(error.message);
    if (id === method) return result;
  }
}

await ask("initialize", { clientInfo: { name: "a-user", version: "1" } });
const { data } = await ask("hooks/list", { cwds: [process.cwd()] });
const value = Object.fromEntries(data[0].hooks.map(({ key, currentHash }) => [key, { trusted_hash: currentHash }]));
await ask("config/batchWrite", { edits: [{ keyPath: "hooks.state", mergeStrategy: "upsert", value }] });
server.stdin.end();
