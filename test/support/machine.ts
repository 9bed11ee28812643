import { execFile, execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { PLUGIN_ROOT, Sandbox } from "./sandbox.ts";

/** A sandbox whose PATH has Node and the system's tools, and none of the user's own. */
export class Machine extends Sandbox {
  readonly bin = join(this.scratch, "bin");
  readonly settings = join(this.home, ".claude/settings.json");
  readonly link = join(this.home, ".local/bin/onrecord");

  constructor(files = {}) {
    super(files);
    mkdirSync(this.bin);
    symlinkSync(process.execPath, join(this.bin, "node"));
    this.env.PATH = `${this.bin}:/usr/bin:/bin`;
    this.env.TMPDIR = this.scratch;
    this.fakeProgram("claude", "echo '2.1.353 (Claude Code)'");
  }

  fakeProgram(name: string, script: string) {
    // Writing through the link to Node would replace Node itself.
    rmSync(join(this.bin, name), { force: true });
    writeFileSync(join(this.bin, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }

  /** Writes a file anywhere. An object becomes JSON. */
  put(file: string, content: string | Uint8Array | object) {
    mkdirSync(dirname(file), { recursive: true });
    const isText = typeof content === "string" || content instanceof Uint8Array;
    writeFileSync(file, isText ? content : `${JSON.stringify(content, null, 2)}\n`);
  }

  readSettings() {
    return readFileSync(this.settings, "utf8");
  }

  /** Runs a program in the scratch folder. */
  spawn(program: string, ...args: string[]) {
    return new Promise<{ code: number; output: string }>((resolve) => {
      execFile(program, args, { cwd: this.scratch, env: this.env }, (error, stdout, stderr) =>
        resolve({ code: error ? Number(error.code) || 1 : 0, output: stdout + stderr }),
      );
    });
  }

  /** The project's files as a clone has them: nothing installed, and nothing built. */
  checkout(name = "a checkout") {
    const folder = join(this.scratch, name);
    const args = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
    const paths = execFileSync("git", args, { cwd: PLUGIN_ROOT, encoding: "utf8" }).split("\0");
    for (const path of paths.filter((each) => each && existsSync(join(PLUGIN_ROOT, each)))) {
      cpSync(join(PLUGIN_ROOT, path), join(folder, path));
    }
    return folder;
  }
}

/** Spares a checkout its `npm ci`. */
export function lendDependencies(checkout: string) {
  symlinkSync(realpathSync(join(PLUGIN_ROOT, "node_modules")), join(checkout, "node_modules"));
  return checkout;
}
