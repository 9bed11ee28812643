import { createServer, type IncomingHttpHeaders } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { onTestFinished } from "vitest";

export interface Received {
  method: string;
  path: string;
  query: Record<string, string>;
  headers: IncomingHttpHeaders;
  body: string;
}

/** `drop` closes the connection with no answer; `hang` never answers. */
export type Reply =
  { status?: number; headers?: Record<string, string>; json?: unknown; body?: string | Uint8Array } | "drop" | "hang";

/**
 * A server on 127.0.0.1 that lives until the test ends and records what it was sent.
 * Give it a handler, or replies to play in order, of which the last repeats.
 */
export async function loopback(script: Reply[] | ((request: Received) => Reply | Promise<Reply>)) {
  const requests: Received[] = [];
  const server = createServer(async (incoming, outgoing) => {
    const url = new URL(incoming.url ?? "/", "http://127.0.0.1");
    const request = {
      method: incoming.method ?? "GET",
      path: url.pathname,
      query: Object.fromEntries(url.searchParams),
      headers: incoming.headers,
      body: (await buffer(incoming)).toString(),
    };
    const turn = requests.push(request) - 1;
    const reply = Array.isArray(script) ? (script[turn] ?? script.at(-1) ?? {}) : await script(request);
    if (reply === "hang") return;
    if (reply === "drop") return void incoming.socket.destroy();
    const type = reply.json === undefined ? {} : { "content-type": "application/json" };
    outgoing.writeHead(reply.status ?? 200, { ...type, ...reply.headers });
    outgoing.end(reply.json === undefined ? reply.body : JSON.stringify(reply.json));
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}

/** A `sleep` that returns at once and records how long it was asked to wait. */
export function recordedSleep() {
  const waits: number[] = [];
  return { waits, sleep: async (ms: number) => void waits.push(ms) };
}
