import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const VERSION = "2.1.353";

/** The host is 300 MB, and a plugin install from git would fetch it too if it were among our dependencies. */
export function setup() {
  if (process.env.ONRECORD_TEST_HOST) return;
  const folder = join(tmpdir(), `onrecord-test-host-${VERSION}`);
  const binary = join(folder, `node_modules/@anthropic-ai/claude-code-${process.platform}-${process.arch}/claude`);
  if (!existsSync(binary)) {
    const staging = `${folder}.${process.pid}`;
    mkdirSync(staging);
    const options = ["--prefix", staging, "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];
    execFileSync("npm", ["install", ...options, `@anthropic-ai/claude-code@${VERSION}`], { stdio: "inherit" });
    rmSync(folder, { recursive: true, force: true });
    renameSync(staging, folder);
  }
  process.env.ONRECORD_TEST_HOST = binary;
}
