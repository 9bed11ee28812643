import { readdirSync } from "node:fs";
import { fileInside, statOf } from "../../core/files/paths.ts";
import { readListedText } from "../../core/files/read-text.ts";
import type { Finding } from "../../core/findings.ts";
import { parseRecord } from "../../core/records/parse-record.ts";
import { compareText } from "../../core/text/words.ts";
import { FOLDER, isGuidelineFile } from "./folder.ts";
import { type Guideline, guidelineOf } from "./guideline.ts";

export interface Shelf {
  /** In name order. */
  guidelines: Guideline[];
  /** A warning for each file that could not be read. */
  unreadable: Finding[];
}

export function readGuidelines(root: string, folder = FOLDER): Shelf {
  const shelf: Shelf = { guidelines: [], unreadable: [] };
  fileInside(root, `${folder}/any.md`);
  const files = statOf(`${root}/${folder}`)?.isDirectory() ? readdirSync(`${root}/${folder}`) : [];
  for (const file of files.filter(isGuidelineFile)) {
    const path = `${folder}/${file}`;
    const { text, problem } = readListedText(root, path);
    if (problem) shelf.unreadable.push({ severity: "warning", path, ...problem });
    else shelf.guidelines.push(guidelineOf(parseRecord(path, text)));
  }
  shelf.guidelines.sort((a, b) => compareText(a.name, b.name));
  return shelf;
}
