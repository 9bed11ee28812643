import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { bundle } from "./build/bundle.ts";
import { generate, PROJECT } from "./build/generate.ts";

const dist = join(PROJECT, "dist");
const [fresh, retired] = [`${dist}.new-${process.pid}`, `${dist}.old-${process.pid}`];
// Several hooks may start a first build at once. The first to finish wins.
const keepsExisting = process.argv.includes("--if-missing");

try {
  await generate();
  mkdirSync(fresh);
  await bundle(fresh);
  if (existsSync(dist) && !keepsExisting) renameSync(dist, retired);
  try {
    renameSync(fresh, dist);
  } catch (error) {
    if (!existsSync(dist)) throw error;
  }
} finally {
  for (const folder of [fresh, retired]) rmSync(folder, { recursive: true, force: true });
}
