import { UsageError } from "../../errors.ts";
import { decodeText, guessedCodePage } from "../../text/decode.ts";
import { clip } from "../../text/words.ts";
import type { Caveat, Sheet } from "../sheet.ts";
import { checkFileSize } from "./limits.ts";
import { readWorkbook } from "./read-workbook.ts";
import { splitText } from "./split-text.ts";

export interface OpenedFile {
  sheets: Sheet[];
  /** Unless the file is a workbook. */
  text?: string;
  caveats: Caveat[];
}

const OTHER_FORMATS: readonly [RegExp, string][] = [
  [/^\xd0\xcf.\xe0\xa1\xb1/, "an old .xls workbook, or one with a password"],
  [/^%PDF/, "a PDF"],
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, "an image"],
  [/^(\xef\xbb\xbf)?\s*<(!doctype|html|table|\?xml)/i, "a web page or XML"],
  [/^(\xef\xbb\xbf)?\s*(\[\s*)?\{\s*"/, "JSON"],
];
const ENCODING_FIX =
  "Name the code page with --encoding (gbk, big5, shift_jis, euc-kr, windows-1251), or save as UTF-8.";

/** Goes by the content, not the extension: platforms name tab-separated UTF-16 `.csv`. */
export function openFile(bytes: Uint8Array, encoding?: string): OpenedFile {
  checkFileSize(bytes.length);
  const start = Buffer.from(bytes.subarray(0, 100)).toString("latin1");
  if (start.startsWith("PK\x03\x04")) return { sheets: readWorkbook(bytes), caveats: [] };
  const other = OTHER_FORMATS.find(([signature]) => signature.test(start))?.[1];
  if (other) {
    const fix = "Save it as .xlsx or .csv, or paste its numbers as text.";
    throw new UsageError("not-a-table", `This file is ${other}, which cannot be read as a table.`, fix);
  }
  const text = decodeText(bytes, encoding);
  const caveats = encodingCaveats(bytes, text, encoding ? undefined : guessedCodePage(bytes));
  return { sheets: [splitText(text)], text, caveats };
}

function encodingCaveats(bytes: Uint8Array, text: string, guess: string | undefined): Caveat[] {
  const at = text.search(guess ? /\P{ASCII}/u : /\ufffd/);
  if (at < 0) return [];
  const line = text.slice(0, at).split("\n").length;
  const excerpt = clip(text.slice(at, at + 12).split(/[\n\t,;]/)[0] ?? "", 12);
  if (!guess) return [{ code: "damaged-text", line, message: "A character is damaged.", fix: ENCODING_FIX }];
  if (guess === "gbk" ? !readsAsChinese(bytes) : !readsAsWestern(text)) {
    const message = `The file is in a code page that cannot be told from its bytes: line ${line} reads "${excerpt}".`;
    throw new UsageError("unknown-encoding", message, ENCODING_FIX);
  }
  const message = `The file is not UTF-8, so it was read as ${guess}. Check that "${excerpt}" looks right.`;
  return [{ code: "guessed-encoding", line, message, fix: ENCODING_FIX }];
}

/** Misread, another alphabet gives long runs of accented letters, and Shift JIS puts ƒ or ‚ before each kana. */
function readsAsWestern(text: string): boolean {
  return !/[\x80-\x9f]|[\xc0-\xff]{4}|[ƒ‚].[ƒ‚]/.test(text);
}

/**
 * Cyrillic, Big5 and Korean are often valid GBK. The first two then give rare characters. Korean gives common ones,
 * but only from the first rows of the table, and with spaces between its words.
 */
function readsAsChinese(bytes: Uint8Array): boolean {
  const raw = Buffer.from(bytes).toString("latin1");
  const characters = raw.match(/[\x81-\xfe]./gs) ?? [];
  const common = characters.filter((pair) => /[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]/.test(pair));
  const couldBeKorean = characters.every((pair) => pair < "\xc9") && /[\xa1-\xfe] [\xb0-\xc8]/.test(raw);
  return common.length * 2 > characters.length && !couldBeKorean;
}
