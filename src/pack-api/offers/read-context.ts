import { readText } from "../../base/files/read-text.ts";
import { normalise } from "../../base/text/line-ends.ts";
import type { Role } from "./must-show.ts";
import type { BusinessContext } from "./resolve-context.ts";

/** The files that a number or a price in copy may come from: the offer, its live pages and the proof. */
export function evidencePaths({ files, proof }: BusinessContext): string[] {
  return [files.offer, files.surfaces, ...proof.all].filter((path) => path !== undefined);
}

/** The normalised text of each file. One that cannot be read is left out: `check` reports it. */
export function readContextFiles(root: string, paths: readonly string[]): { path: string; text: string }[] {
  return paths.flatMap((path) => {
    const { text } = readText(root, path);
    return text === undefined ? [] : [{ path, text: normalise(text) }];
  });
}

/** Every file that copy is written from, with what it is for. */
export function rolesOf({ files, proof }: BusinessContext): Map<string, Role> {
  const roleInProof = (path: string): Role =>
    proof.angles.includes(path) ? "angle" : proof.typicality.includes(path) ? "typicality" : "proof";
  const all: [string | undefined, Role][] = [
    [files.offer, "offer"],
    [files.surfaces, "offer"],
    [files.audience, "audience"],
    [files.voice, "voice"],
    ...proof.all.map((path): [string, Role] => [path, roleInProof(path)]),
    [files.visual_style, "visual"],
  ];
  return new Map(all.filter((entry): entry is [string, Role] => entry[0] !== undefined));
}
