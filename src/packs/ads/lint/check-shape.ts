import type { Severity } from "../../../base/findings.ts";
import { plural } from "../../../base/text/words.ts";
import { countCharacters, countWords } from "../../../copy/characters.ts";
import { type CopyFinding, findingAt, type Passage } from "../../../copy/passage.ts";
import type { BatchFields } from "../batch/batch.ts";
import { formatRange, HEADLINE_TYPES, IMAGE_TYPES, isWithin, type Range, SHAPES, STYLES } from "../batch/formats.ts";
import type { Ad, Copy, Piece } from "../batch/read-copy.ts";
import { charactersShown, textShown, whole } from "./check-openings.ts";
import { readingGrade } from "./reading-grade.ts";

type Place = Pick<Piece, "name" | "line">;
type Report = (place: Place, code: string, problem: string, fix: string, severity?: Severity) => void;

const SHAPE = "batch-shape";
const FEED_HEADLINE = 40;
const INSTAGRAM_TEXT = 2200;
const SEARCH = {
  headlines: { count: { min: 3, max: 15 }, width: 30 },
  descriptions: { count: { min: 2, max: 4 }, width: 90 },
};
const AVATARS: Range = { min: 3, max: 4 };
/** Scripts aim at grade 5. The estimate is rough, so only a clear miss is reported. */
const HIGHEST_GRADE = 8;

/** Whether a batch has all that its format asks for, and each text the length of its style. */
export function checkShape(copy: Copy, { format, scope, count, texts }: BatchFields): CopyFinding[] {
  const { path, line } = copy.published;
  const findings: CopyFinding[] = [];
  const report: Report = ({ name, line }, code, problem, fix, severity = "error") =>
    void findings.push({ severity, code, path, line, quote: name, message: `${name} ${problem}`, fix });
  const warn: Report = (place, code, problem, fix) => report(place, code, problem, fix, "warning");
  // An ad with a text for each style is held to the whole format. A smaller one is only told what it lacks.
  const reportFor = ({ pieces }: Ad): Report =>
    !texts && pieces.filter(isWritten).length >= STYLES.length ? report : warn;
  for (const ad of copy.ads) for (const piece of ad.pieces) checkLength(piece, reportFor(ad));
  for (const piece of copy.pieces) {
    if (piece.kind === "primary" || (piece.kind === "loose" && !format)) checkInstagram(piece, report);
  }
  if (!format) return findings;

  const ads = copy.ads.filter(({ name }) => name !== "");
  const scripts = copy.pieces.filter(({ kind }) => kind === "script");
  const hooks = copy.pieces.filter(({ hook }) => hook);
  const items = format === "video-script" ? scripts : format === "hook-library" ? hooks : ads;
  const batch = { name: "The batch", line };
  const wanted = count ? { min: count, max: count } : SHAPES[format].count;
  const fix = "Write the rest, or change the number with `onrecord ads write BATCH --count N`.";
  checkCount(batch, items.length, wanted, SHAPES[format].item, count || items.length === 0 ? report : warn, fix);

  if (format === "video-script") checkScripts(batch, scripts, report);
  for (const ad of format === "search-ad" ? ads : []) {
    for (const [name, { count: range, width }] of Object.entries(SEARCH)) {
      const texts = name === "headlines" ? ad.headlines : ad.descriptions;
      checkCount(ad, texts.length, range, name.slice(0, -1), report);
      findings.push(...texts.flatMap((text) => tooWide(text, width, "error", "Google refuses more than")));
    }
  }
  if (format !== "static-ad") return findings;
  // Without a `scope`, a batch needs images or copy only if it has some already.
  const hasImages = scope ? scope !== "copy" : ads.some(({ images }) => images.length > 0);
  const hasCopy = scope ? scope !== "images" : !hasImages || copy.pieces.some(({ kind }) => kind === "primary");
  const promptsOf = ({ images }: Ad): number => images.filter(({ prompt }) => prompt.text !== "").length;
  const isStarted = (ad: Ad): boolean => (hasCopy ? ad.pieces.some(isWritten) : promptsOf(ad) > 0);
  for (const ad of ads) {
    if (!isStarted(ad)) {
      const problem = `has no ${hasCopy ? "primary text" : "image prompt"}.`;
      (ads.some(isStarted) ? warn : report)(ad, SHAPE, problem, "Write one, or delete this ad.");
      continue;
    }
    if (hasImages)
      checkCount(ad, promptsOf(ad), exactly(IMAGE_TYPES), "image prompt", hasCopy ? reportFor(ad) : report);
    if (hasCopy) checkStaticCopy(ad, texts, report, reportFor(ad));
    for (const text of ad.headlines)
      findings.push(...tooWide(text, FEED_HEADLINE, "warning", "a feed cuts it after about"));
  }
  return findings;
}

const exactly = ({ length }: readonly unknown[]): Range => ({ min: length, max: length });

function checkCount(place: Place, found: number, range: Range, item: string, report: Report, fix?: string): void {
  if (isWithin(found, range)) return;
  const step = found < range.min ? `Add ${range.min - found}.` : `Remove ${found - range.max}.`;
  report(place, SHAPE, `has ${plural(found, item)}, where its format has ${formatRange(range)}.`, fix ?? step);
}

function checkLength(piece: Piece, report: Report): void {
  if (!piece.style || piece.body.length === 0) return;
  const { name, words } = piece.style;
  const count = countWords(textShown(piece));
  if (isWithin(count, words)) return;
  const fix = count < words.min ? `Add at least ${words.min - count}.` : `Cut at least ${count - words.max}.`;
  report(piece, "style-length", `has ${plural(count, "word")}, and the ${name} style has ${formatRange(words)}.`, fix);
}

function checkInstagram(piece: Piece, report: Report): void {
  const count = charactersShown(piece);
  if (count <= INSTAGRAM_TEXT) return;
  const problem = `has ${count} characters, and Instagram does not deliver an ad with more than ${INSTAGRAM_TEXT}.`;
  const cut = `cut at least ${count - INSTAGRAM_TEXT}`;
  // The Deep style's least number of words rarely fits, so cutting it would only bring another finding.
  const fix = `Run it on Facebook only, ${piece.style?.name === "Deep" ? "and give Instagram a shorter style" : `or ${cut}`}.`;
  report({ ...piece, name: piece.name || "The text" }, "instagram-length", problem, fix, "warning");
}

/** One text makes an ad, so what it lacks goes to `lacks`. More than Meta takes is always an error, and so is half a text. */
function checkStaticCopy(ad: Ad, texts: number | undefined, report: Report, lacks: Report): void {
  const primaries = ad.pieces.filter((piece) => piece.kind === "primary" && isWritten(piece));
  const absent = STYLES.filter((style) => !primaries.some((piece) => piece.style === style)).map(({ name }) => name);
  const fix =
    "Name each style in a heading, as in `### Primary 2: UGC`, or change the number with `onrecord ads write BATCH --texts N`.";
  const checkUpTo = (found: number, { length: max }: readonly unknown[], item: string): void =>
    checkCount(ad, found, { min: texts ?? max, max }, item, found > max ? report : lacks);
  if (!texts && absent.length > 0) lacks(ad, SHAPE, `has no primary text in these styles: ${absent.join(", ")}.`, fix);
  else checkUpTo(primaries.length, STYLES, "primary text");
  checkUpTo(ad.headlines.length, HEADLINE_TYPES, "headline");
  for (const piece of primaries) {
    checkFilled(piece, { text: piece.body[0] }, report);
    if (piece.style) checkFilled(piece, { "a hook": piece.hook }, lacks);
  }
}

const isWritten = ({ hook, body }: Piece): boolean => hook !== undefined || body.length > 0;

function checkScripts(batch: Place, scripts: readonly Piece[], report: Report): void {
  for (const script of scripts) {
    checkFilled(script, { "a hook": script.hook, "a body": script.body[0], "a CTA": script.cta[0] }, report);
    const grade = readingGrade(textShown(script));
    if (grade === undefined || grade <= HIGHEST_GRADE) continue;
    const fix = "Use shorter words and sentences. Fragments are fine.";
    report(script, "reading-level", `reads at about grade ${grade}, and speech works at 5.`, fix, "warning");
  }
  const avatars = new Set(scripts.flatMap(({ avatar }) => avatar?.toLowerCase() ?? [])).size;
  if (scripts.length < SHAPES["video-script"].count.min || isWithin(avatars, AVATARS)) return;
  const problem = `speaks to ${plural(avatars, "avatar")}, where ${formatRange(AVATARS)} give variety with depth.`;
  report(batch, "avatar-spread", problem, "Name each script's buyer on an `**Avatar:**` line.", "warning");
}

function checkFilled(piece: Piece, parts: Record<string, Passage | undefined>, report: Report): void {
  const empty = Object.keys(parts).filter((name) => !parts[name]);
  if (empty.length > 0) report(piece, SHAPE, `lacks ${empty.join(" and ")}.`, "Fill in each part under its label.");
}

/** Both platforms count a Chinese, Japanese or Korean character twice. */
function tooWide(passage: Passage, limit: number, severity: Severity, rule: string): CopyFinding[] {
  const width = countCharacters(passage.text) + (passage.text.match(/[\u2e80-\ud7a3\uff01-\uff60]/g)?.length ?? 0);
  const fault = { severity, code: "line-length", reason: `${width} characters, and ${rule} ${limit}.` };
  return width > limit ? [findingAt(passage, whole(passage), { ...fault, fix: `Cut at least ${width - limit}.` })] : [];
}
