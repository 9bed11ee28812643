import { posix } from "node:path";
import { UsageError } from "../../../base/errors.ts";
import { isInstructionFile } from "../../../base/files/host-files.ts";
import { statOf } from "../../../base/files/paths.ts";
import { CONTEXT_PATHS, type ContextFile, resolveContext } from "../../../pack-api/offers/resolve-context.ts";

/** No part is hidden or leads upwards, so the path cannot leave these folders. */
const CORE_PATH = /^(?:core|reference)(?:\/[^./:][^/:]*)+\.md$/;
const OFFER_FILE = /^(?:core|reference)\/offers\/([^/]+)\//;

/** Each core file's place, and then where older layouts kept it. */
const PLACES: Readonly<Record<string, readonly string[]>> = {
  ...CONTEXT_PATHS,
  testimonials: ["core/proof/testimonials.md", "reference/proof/testimonials.md"],
  vocabulary: ["core/vocabulary.md"],
  typicality: ["core/proof/typicality.md", "reference/proof/typicality.md"],
};

/** The file that a path from the root or a name such as `voice` means. It need not exist yet. */
export function corePath(root: string, given: string): string {
  const written = given.trim().replaceAll("\\", "/").replace(/^\.\//, "");
  const name = written.toLowerCase().replace(/\.md$/, "").replaceAll("-", "_");
  if (Object.hasOwn(PLACES, name)) return pathNamed(root, name);
  if (!CORE_PATH.test(written) || isInstructionFile(written)) {
    const fix = "Give offer, audience, voice or soul, or the path of a Markdown file in core/.";
    throw new UsageError("not-a-core-file", `${given} is not a core file.`, fix);
  }
  // A new file in core/ would hide the one that an older layout keeps in reference/.
  const places = Object.values(PLACES).find((each) => each.includes(written));
  const path = firstPresent(root, [written, ...(places ?? [written.replace(/^core\//, "reference/")])]);
  const offer = OFFER_FILE.exec(path)?.[1];
  if (offer !== undefined && !resolveContext(root).offers.includes(offer)) {
    const fix = "Check the name with `onrecord offer list`, or add the offer with `onrecord offer new`.";
    throw new UsageError("unknown-offer", `${posix.dirname(path)} is not an offer's folder.`, fix);
  }
  return path;
}

function pathNamed(root: string, name: string): string {
  const { files, needsChoice, offers } = resolveContext(root);
  if (name === "offer" && needsChoice) {
    const fix = `Give the path: core/offers/${offers[0]}/offer.md, or core/offer.md for what they share.`;
    throw new UsageError("choose-offer", `There are several offers: ${offers.join(", ")}.`, fix);
  }
  return files[name as ContextFile] ?? firstPresent(root, PLACES[name] ?? []);
}

function firstPresent(root: string, places: readonly string[]): string {
  return places.find((place) => statOf(`${root}/${place}`)) ?? places[0] ?? "";
}
