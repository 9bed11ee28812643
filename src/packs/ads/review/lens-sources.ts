import { fileInside, stemOf } from "../../../base/files/paths.ts";
import { writeAtomic } from "../../../base/files/write-atomic.ts";
import { findWords, quotationsIn } from "../../../copy/matching.ts";
import { passageOf } from "../../../copy/passage.ts";
import { amountsIn, isClaim } from "../../../copy/stated-numbers.ts";
import type { BusinessContext } from "../../../pack-api/offers/resolve-context.ts";
import type { Need } from "../../../pack-api/offers/select-sources.ts";
import type { Catalog } from "../../../records/catalog/catalog.ts";
import type { ParsedRecord } from "../../../records/parse-record.ts";
import { privateFolder, STATE_FOLDER } from "../../../records/state-folder.ts";
import { pushNameOf } from "../batch/batch.ts";
import { readCopy } from "../batch/read-copy.ts";
import { formatSources, sourcesFor } from "../sources.ts";
import type { Lens } from "./review.ts";

const NEEDS: Readonly<Record<Lens, Need>> = {
  ftc: { budget: 12_000, shares: { offer: 3, proof: 2, typicality: 2, angle: 1 } },
  "meta-policy": { budget: 5000, shares: { offer: 1 } },
  copy: { budget: 12_000, shares: { offer: 2, audience: 3, voice: 1 } },
  visual: { budget: 10_000, shares: { visual: 1 } },
  voice: { budget: 16_000, shares: { voice: 4, offer: 1 } },
  proof: { budget: 16_000, shares: { offer: 2, proof: 4, typicality: 1, angle: 1 } },
};
const CHECK_CLAIMS: readonly Lens[] = ["ftc", "proof"];

/** What a lens needs from the business's files to judge this copy. */
export function lensSources(catalog: Catalog, business: BusinessContext, record: ParsedRecord, lens: Lens): string {
  const about = readCopy(passageOf(record.path, record.text)).published.text;
  const need = { ...NEEDS[lens], about, dependsOn: CHECK_CLAIMS.includes(lens) ? bearsOn(about) : undefined };
  return formatSources(sourcesFor(catalog, business, need)) || "There is no file for this lens. Judge the batch alone.";
}

/** Whether a piece of evidence has a figure or a quotation that the copy uses, in the same sense or not. */
function bearsOn(copy: string): Need["dependsOn"] {
  const figuresIn = (text: string): string[] =>
    amountsIn(text)
      .filter(isClaim)
      .flatMap(({ unit, values }) => values.map((value) => `${value} ${unit}`));
  const stated = new Set(figuresIn(copy));
  const quotes = [...new Set(quotationsIn(copy).map(({ start, end }) => copy.slice(start, end)))].filter(
    (quote) => quote.length > 20,
  );
  return (text) =>
    figuresIn(text).some((figure) => stated.has(figure)) || quotes.some((quote) => findWords(text, quote).length > 0);
}

/** A lens can read and cannot run a command, so its sources go in the cache. Undefined if that cannot be written. */
export function saveLensSources(
  catalog: Catalog,
  business: BusinessContext,
  record: ParsedRecord,
  lenses: readonly Lens[],
): string | undefined {
  const { root } = catalog.workspace;
  const folder = `${STATE_FOLDER}/cache/lenses/${pushNameOf(record.path)}/${stemOf(record.path)}`;
  const texts = lenses.map((lens) => [lens, lensSources(catalog, business, record, lens)]);
  try {
    privateFolder(root, "cache");
    for (const [lens, text] of texts)
      writeAtomic(fileInside(root, `${folder}/${lens}.txt`), `${text}\n`, { durable: false });
    return folder;
  } catch {
    return undefined;
  }
}
