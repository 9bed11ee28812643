import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { NAMESPACE } from "./namespace.ts";

const SYSTEM = `${process.platform}-${process.arch}`;
const CODEX_TARGET = `${process.arch === "arm64" ? "aarch64" : "x86_64"}-unknown-linux-musl`;

/** Each host is 300 MB or more, and a plugin install from git would fetch it too if it were among our dependencies. */
export function setup() {
  process.env.ONRECORD_TEST_HOST ||= installed(
    "host",
    "@anthropic-ai/claude-code@2.1.353",
    `@anthropic-ai/claude-code-${SYSTEM}/claude`,
  );
  if (!NAMESPACE) return;
  process.env.ONRECORD_TEST_CODEX ||= installed(
    "codex",
    "@openai/codex@0.177.3",
    `@openai/codex-${SYSTEM}/vendor/${CODEX_TARGET}/bin/codex`,
  );
}

function installed(name: string, release: string, program: string) {
  const folder = join(tmpdir(), `onrecord-test-${name}-${release.split("@").at(-1)}`);
  const binary = join(folder, "node_modules", program);
  if (!existsSync(binary)) {
    const staging = `${folder}.${process.pid}`;
    mkdirSync(staging);
    const options = ["--prefix", staging, "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];
    execFileSync("npm", ["install", ...options, release], { stdio: "inherit" });
    rmSync(folder, { recursive: true, force: true });
    renameSync(staging, folder);
  }
  return binary;
}
