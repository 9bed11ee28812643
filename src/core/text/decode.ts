import { UsageError } from "../errors.ts";

const SAMPLE_BYTES = 65_536;
// biome-ignore lint/suspicious/noControlCharactersInRegex: control characters are what tells binary from text
const CONTROLS = /[\x00-\x08\x0e-\x19\x1c-\x1f]/g;

/**
 * Text as editors and spreadsheets save it: UTF-8 or UTF-16 with or without a byte-order mark, GBK or
 * Windows-1252. Any other code page must be named. The mark is dropped and line ends are left alone.
 */
export function decodeText(bytes: Uint8Array, encoding?: string): string {
  const known = encoding ?? markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  const text = known ? decodeAs(known, bytes) : decodeUnmarked(bytes);
  if (looksBinary(text)) {
    throw new UsageError("not-text", "This is a binary file, not text.", "Save it as UTF-8 text and try again.");
  }
  return text;
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding);
  } catch {
    const fix = "Use a name such as utf-8, gbk, big5, shift_jis or windows-1251.";
    throw new UsageError("unknown-encoding", `"${encoding}" is not a known text encoding.`, fix);
  }
  // Without `stream`, some Node releases read Windows-1252 as Latin-1 and lose the euro sign and curly quotes.
  return decoder.decode(bytes, { stream: decoder.encoding === "windows-1252" });
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : undefined;
}

/** Spaces, digits, commas and line ends leave a zero byte in UTF-16, on the side that gives the byte order. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return undefined;
  const isMarkup = (byte = 0): boolean => byte === 0x09 || byte === 0x0a || (byte >= 0x20 && byte < 0x40);
  const isLetter = (byte = 0): boolean => byte >= 0x40 && byte < 0x7f;
  // A letter counts for less: 一 (U+4E00) has the bytes of "N" in the other order.
  const weight = (byte?: number): number => (isMarkup(byte) ? 4 : Number(isLetter(byte)));
  let little = 0;
  let big = 0;
  for (let at = 0; at + 1 < sample.length; at += 2) {
    if (sample[at + 1] === 0) little += weight(sample[at]);
    if (sample[at] === 0) big += weight(sample[at + 1]);
  }
  if (Math.max(little, big) < sample.length / 25) return undefined;
  return little >= big ? "utf-16le" : "utf-16be";
}

function decodeUnmarked(bytes: Uint8Array): string {
  const utf8 = decodeAs("utf-8", bytes);
  if (!utf8.includes("\ufffd") || isMostlyUtf8(bytes, utf8)) return utf8;
  return looksLikeGbk(bytes.subarray(0, SAMPLE_BYTES)) ? decodeAs("gb18030", bytes) : decodeAs("windows-1252", bytes);
}

/** One damaged character must not turn every other one into mojibake. */
function isMostlyUtf8(bytes: Uint8Array, text: string): boolean {
  if (process.getBuiltinModule("node:buffer").isUtf8(bytes)) return true;
  const wide = text.replace(/\p{ASCII}+/gu, "");
  return wide.replace(/[^\ufffd]+/g, "").length * 5 <= wide.length;
}

/**
 * Most Windows-1252 text is valid GBK too, so validity proves little. Chinese comes in runs of high bytes;
 * accented letters come one or two at a time, inside a Latin word.
 */
function looksLikeGbk(sample: Uint8Array): boolean {
  const raw = Buffer.from(sample).toString("latin1");
  let chinese = 0;
  let western = 0;
  for (const { 0: run, index } of raw.matchAll(/[\x80-\xff]+/g)) {
    const inWord = /[a-z]/i.test(`${raw[index - 1] ?? ""}${raw[index + run.length] ?? ""}`);
    const isPairs = /^(?:[\xa1-\xf7][\xa1-\xfe])+$/.test(run);
    if (run.length >= 4 || (isPairs && !inWord)) chinese += run.length / 2;
    else western += 1;
  }
  return chinese > western && !decodeAs("gb18030", sample).slice(0, -2).includes("\ufffd");
}

function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_BYTES);
  return sample.includes("\0") || (sample.match(CONTROLS)?.length ?? 0) > 1 + sample.length / 20;
}
