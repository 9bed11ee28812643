// The build loads this file on first use (scripts/build/on-first-use.ts), so it exports only functions.
import { Minimatch } from "minimatch";

export function compileGlob(glob: string): (path: string) => boolean {
  const pattern = new Minimatch(glob, { dot: true, noext: true, nonegate: true, braceExpandMax: 64 });
  return (path) => pattern.match(path);
}
