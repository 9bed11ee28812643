import { UsageError } from "../../../base/errors.ts";
import { isMapping } from "../../../base/markdown/parse-yaml.ts";
import { checkAgainst } from "../../../records/schemas/validators.ts";
import type { Copy } from "../batch/read-copy.ts";

/** A lens is one review agent, with one concern. See agents/ads-*.md. */
export const LENSES = ["ftc", "meta-policy", "copy", "visual", "voice", "proof"] as const;

export type Lens = (typeof LENSES)[number];
export type Priority = "P1" | "P2" | "P3";

/** As a lens reports it. See schemas/ad-findings.schema.json. */
export interface LensFinding {
  severity: Priority;
  issue: string;
  /** The exact words at fault. */
  evidence?: string;
  /** What should stand in their place. */
  replacement?: string;
  advice?: string;
  line?: number;
}

export interface LensReport {
  lens: Lens;
  /** Of the copy that the lens read. */
  copy_hash?: string;
  findings: LensFinding[];
}

export interface SavedFinding extends LensFinding {
  /** `ftc-2` */
  id: string;
  lens: Lens;
  fixed?: true;
  /** The owner's reason. */
  dismissed?: string;
}

/** What the lenses said of one version of a batch. The lint is not kept, since it is run afresh each time. */
export interface SavedReview {
  copy_hash: string;
  lenses: Lens[];
  findings: SavedFinding[];
}

export function lensesFor({ ads }: Copy): Lens[] {
  const hasImages = ads.some(({ images }) => images.length > 0);
  return LENSES.filter((lens) => lens !== "visual" || hasImages);
}

/** One report, a list of them, or several in a row, as agents return them: a code fence around each is fine. */
export function parseReports(text: string, label: string): LensReport[] {
  const values = jsonIn(text).flatMap((json) => parseJson(json, label));
  return values.map((value, at) => {
    const name = `The report of ${isMapping(value) && typeof value.lens === "string" ? value.lens : `lens ${at + 1}`}`;
    const fix = "Nothing was saved. Ask that lens again, and send them all.";
    return checked<LensReport>("ad-findings", value, name, fix);
  });
}

/** The JSON in a reply. Fenced and bare reports may be mixed, so text is skipped only if it holds no report. */
function jsonIn(text: string): string[] {
  const pieces = text.split(/^```(?:json)?[ \t]*\r?\n([\s\S]*?)^```/gm);
  if (pieces.length === 1) return pieces;
  return pieces.flatMap((piece, at) => {
    const isFenced = at % 2 === 1;
    if (isFenced) return piece;
    if (!/"lens"\s*:/.test(piece)) return [];
    return (
      piece.slice(piece.search(/[[{]\s*["{]/), Math.max(piece.lastIndexOf("}"), piece.lastIndexOf("]")) + 1) || piece
    );
  });
}

export function parseSaved(text: string | undefined, path: string): SavedReview | undefined {
  const fix = "Delete it, and review the batch again.";
  return text === undefined ? undefined : checked("ad-review-state", parseJson(text, path, fix)[0], path, fix);
}

/** A model writes null for a field that it has nothing for. */
const withoutNull = (_key: string, value: unknown): unknown => value ?? undefined;

function parseJson(
  text: string,
  label: string,
  fix = 'Give {"lens": "ftc", "findings": []}, or a list of those.',
): unknown[] {
  try {
    // `}` and then `{` on a new line can only be the gap between two values, so a comma goes there.
    return JSON.parse(`[${text.replace(/\}[ \t\r]*\n\s*\{/g, "},{")}]`, withoutNull).flat();
  } catch {
    throw new UsageError("invalid-json", `${label} is not JSON.`, fix);
  }
}

function checked<Value>(schema: string, value: unknown, label: string, fix: string): Value {
  const findings = checkAgainst(schema, value, label);
  if (findings.length === 0) return value as Value;
  throw new UsageError("invalid-findings", `${label} does not hold review findings.`, fix, findings);
}
