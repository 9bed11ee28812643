import { readFileSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { UsageError } from "../../base/errors.ts";
import { pathWithin, realPath, statOf } from "../../base/files/paths.ts";
import { writeAtomic } from "../../base/files/write-atomic.ts";
import { PAGE_ASSETS } from "../../generated/report-page.js";
import type { VerbContext } from "../../pack-api/verbs/context.ts";
import { privateFolder, STATE_FOLDER } from "../../records/state-folder.ts";
import { GENERATOR_TAG, renderPage } from "./render-page.ts";
import type { LinkTo, Report } from "./report.ts";

const ANOTHER_NAME = "Give --out another name, such as report.html.";

/** Where the page goes: the file that was asked for, or else the cache, which git ignores. */
export function pageFile(root: string, cwd: string, out: string | undefined): string {
  if (out === undefined) return join(root, STATE_FOLDER, "cache", "report.html");
  const asked = resolve(cwd, out);
  const file = join(realPath(dirname(asked)), basename(asked));
  const stats = statOf(file);
  if (/[\\/]$/.test(out) || stats?.isFile() === false) {
    throw new UsageError("not-a-file", `${out} is a folder, a link or a device.`, ANOTHER_NAME);
  }
  if (/\.md$/i.test(file) || (pathWithin(join(root, STATE_FOLDER), file) && !file.endsWith(".html"))) {
    throw new UsageError("not-a-page", `${out} would be taken for a record, a seal or a setting.`, ANOTHER_NAME);
  }
  if (stats?.size && !readFileSync(file).subarray(0, 500).includes(GENERATOR_TAG)) {
    const message = `${out} exists and is not a report, so it was left alone.`;
    throw new UsageError("already-exists", message, `${ANOTHER_NAME} Or delete the file first.`);
  }
  return file;
}

export function savePage(
  report: Report,
  root: string,
  file: string,
  { spellSkills, hostApp }: Pick<VerbContext, "spellSkills" | "hostApp">,
): void {
  if (pathWithin(join(root, STATE_FOLDER, "cache"), file)) privateFolder(root, "cache");
  const page = renderPage(report, { linkTo: linksFrom(file, root), hostApp }, PAGE_ASSETS);
  writeAtomic(file, spellSkills(page), { durable: false });
}

/** Relative, so that a page kept with its workspace still works when both are moved or cloned. */
function linksFrom(page: string, root: string): LinkTo {
  return (path) => {
    const address = relative(dirname(page), join(root, path));
    // On Windows nothing relative leads to another drive.
    return isAbsolute(address) ? pathToFileURL(address).href : address.split(sep).map(encodeURIComponent).join("/");
  };
}
