import { spawn, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const INSIDE = fileURLToPath(new URL("in-namespace.mjs", import.meta.url));
const withLoopback = (flags: string) => [
  flags,
  "sh",
  "-c",
  'PATH=$PATH:/usr/sbin:/sbin ip link set lo up && exec "$@"',
  "sh",
];

/** How `unshare` makes a network with only loopback in it: as root, or as anyone. Undefined where it cannot. */
export const NAMESPACE = ["-n", "-rn"]
  .map(withLoopback)
  .find((args) => spawnSync("unshare", [...args, "true"]).status === 0);

/** Every namespace has all ports to itself. */
export const MODEL_PORT = 8701;

interface Options {
  cwd: string;
  env: Record<string, string | undefined>;
  /** Answers a request to the model's port with an event stream. */
  answer?(body: string): Promise<string>;
}

/** Runs a program where it can reach no network. Requests to the model come out over Node's own channel. */
export function isolated(command: string[], { cwd, env, answer }: Options) {
  const args = [...NAMESPACE, process.execPath, INSIDE, String(MODEL_PORT), ...command];
  const child = spawn("unshare", args, { cwd, env, stdio: ["ignore", "pipe", "pipe", "ipc"], timeout: 280_000 });
  let [output, stdout] = ["", ""];
  child.stdout.on("data", (bytes) => (stdout += bytes));
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (bytes) => (output += bytes));
  return new Promise<{ code: number; output: string; stdout: string }>((resolve, reject) => {
    child.on("message", ({ id, body }: { id: number; body: string }) =>
      answer?.(body).then(
        (events) => child.connected && child.send({ id, events }),
        (error) => {
          // A step of the test has failed, which is the news.
          reject(error);
          child.kill();
        },
      ),
    );
    child.on("error", reject).on("close", (code) => resolve({ code: code ?? 1, output, stdout }));
  });
}
