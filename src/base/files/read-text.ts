import { isUtf8 } from "node:buffer";
import { closeSync, constants, openSync, readSync } from "node:fs";
import { systemCodeOf } from "../errors.ts";
import { linkedFolderIn, statOf } from "./paths.ts";

export const MAX_RECORD_BYTES = 4 * 2 ** 20;

export interface ReadProblem {
  code: "missing" | "symlink" | "not-a-file" | "too-large" | "binary" | "not-utf8" | "unreadable";
  message: string;
  fix: string;
}

/** `text` is as stored: byte-order mark and line ends included. */
export type TextRead = { text: string; problem?: undefined } | { text?: undefined; problem: ReadProblem };

const failed = (code: ReadProblem["code"], message: string, fix: string): TextRead => ({
  problem: { code, message, fix },
});

/** Reads a workspace file as UTF-8. It never throws, follows a link or waits on a pipe. */
export function readText(root: string, path: string, maxBytes = MAX_RECORD_BYTES): TextRead {
  // The path may come from a field of a cloned record.
  if (path.split(/[\\/]/).includes(".."))
    return failed("missing", "It is not a path inside the workspace.", "Give it from the root.");
  const link = linkedFolderIn(root, path);
  return link
    ? failed("symlink", `${link} is a symbolic link, which is not followed.`, "Replace it with the folder itself.")
    : readListedText(root, path, maxBytes);
}

/** The same for a path from a listing, whose folders are known not to be links. */
export function readListedText(root: string, path: string, maxBytes = MAX_RECORD_BYTES): TextRead {
  const file = `${root}/${path}`;
  const stats = statOf(file);
  if (!stats) return failed("missing", "The file does not exist.", "Check the path.");
  if (stats.isSymbolicLink()) {
    return failed("symlink", "It is a symbolic link, which is not followed.", "Replace it with the file itself.");
  }
  if (!stats.isFile()) return failed("not-a-file", "It is not a regular file.", "Rename or remove it.");
  if (stats.size > maxBytes) {
    return failed("too-large", `The file is over the ${maxBytes / 2 ** 20} MB limit.`, "Split it, or move it out.");
  }
  try {
    return decode(readBytes(file, stats.size));
  } catch (error) {
    return failed("unreadable", `The file cannot be read (${systemCodeOf(error)}).`, "Check its permissions.");
  }
}

/** Should the file be swapped after it was looked at, this still follows no link and waits on no pipe. */
function readBytes(file: string, size: number): Buffer {
  const descriptor = openSync(file, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
  try {
    const bytes = Buffer.allocUnsafe(size);
    let filled = 0;
    for (let count = 1; count > 0 && filled < size; filled += count)
      count = readSync(descriptor, bytes, filled, size - filled, null);
    return bytes.subarray(0, filled);
  } finally {
    closeSync(descriptor);
  }
}

function decode(bytes: Buffer): TextRead {
  const resave = "Save it again as UTF-8.";
  if (bytes.length > 1 && [0xfffe, 0xfeff].includes(bytes.readUInt16BE(0))) {
    return failed("not-utf8", "The file is UTF-16, not UTF-8.", resave);
  }
  if (bytes.includes(0)) {
    return failed("binary", "The file is binary, or text that is not UTF-8.", `${resave} If it is no text, rename it.`);
  }
  return isUtf8(bytes) ? { text: bytes.toString() } : failed("not-utf8", "The file is not valid UTF-8.", resave);
}
