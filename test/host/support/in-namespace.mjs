// The half of namespace.ts that runs inside: it listens where the model should be, and starts the program.
import { spawn } from "node:child_process";
import { createServer } from "node:http";
import { networkInterfaces } from "node:os";
import { text } from "node:stream/consumers";

const [port, program, ...args] = process.argv.slice(2);
if (Object.keys(networkInterfaces()).join() !== "lo") throw new Error("There is more than loopback here.");

const waiting = [];
process.on("message", ({ id, events }) => waiting[id].setHeader("content-type", "text/event-stream").end(events));

createServer(async (request, response) => {
  const body = await text(request);
  if (request.url === "/v1/responses") process.send({ id: waiting.push(response) - 1, body });
  else response.writeHead(404).end();
}).listen(Number(port), "127.0.0.1", () => {
  const child = spawn(program, args, { stdio: "inherit" }).on("exit", (code) => process.exit(code ?? 1));
  process.on("SIGTERM", () => child.kill("SIGKILL"));
});
