import { execFileSync } from "node:child_process";
import { PROJECT } from "../../scripts/build/generate.ts";

export function setup() {
  // Two projects ask for the build, in one process.
  if (process.env.ONRECORD_TEST_BUILT) return;
  execFileSync(process.execPath, ["--import", "tsx", "scripts/build.ts"], { cwd: PROJECT, stdio: "inherit" });
  process.env.ONRECORD_TEST_BUILT = "1";
}
