import type { Transaction } from "../../../../core/change/transaction.ts";
import { Refusal, UsageError } from "../../../../core/errors.ts";
import { statOf } from "../../../../core/files/paths.ts";
import type { Finding } from "../../../../core/findings.ts";
import { markdownLink } from "../../../../core/links/format-link.ts";
import { formatRecord, setFields } from "../../../../core/markdown/edit-fields.ts";
import type { Catalog } from "../../../../core/records/catalog.ts";
import { readRecord } from "../../../../core/records/read-record.ts";
import { checkAgainst } from "../../../../core/records/validators.ts";
import { slugify } from "../../../../core/text/words.ts";
import { Moves, obstaclesTo } from "../move/moves.ts";
import type { MovePlan } from "../move/run-move.ts";
import { settleFields } from "./settle-fields.ts";

export interface OffersRequest {
  name: string;
  status?: string;
  add: readonly string[];
}

interface Offer {
  name: string;
  slug: string;
  path: string;
}

const BRAND = "core/offer.md";
const LADDER = "core/product-ladder.md";

export function planOffers(tx: Transaction, catalog: Catalog, { name, status, add }: OffersRequest): MovePlan {
  const [first, others] = [offerNamed(name), add.map(offerNamed)];
  const [wrong] = status === undefined ? [] : checkAgainst("offer", { slug: first.slug, status }, "--status");
  if (wrong) throw new UsageError("bad-status", wrong.message, "Give one of those to --status.");
  const moves = new Moves();
  if (catalog.get(first.path)) return { moves, findings: [], idle: `${first.path} is there already.` };
  refuseUnready(catalog);
  const { hasFrontmatter, problems } = readRecord(tx.workspace.root, BRAND);
  if (problems.length > 0) throw new Refusal("invalid-record", `${BRAND} cannot be read.`, "Mend it first.", problems);
  const [obstacle] = obstaclesTo(catalog, [[BRAND, first.path]]).values();
  if (obstacle) throw new Refusal(obstacle.code, `Nothing was moved: ${obstacle.message}`, obstacle.fix);

  const all = [first, ...others];
  const outlines = new Map(others.map((offer) => [offer.path, offerOutline(offer)]));
  outlines.set(BRAND, outline(BRAND, "What we sell", "The promise that all the offers share.", all));
  if (!tx.exists(LADDER) && !catalog.get("reference/domain/product-ladder.md")) {
    outlines.set(LADDER, outline(LADDER, "Product ladder", "Who starts where, and what moves them on.", all));
  }
  moves.add(BRAND, first.path);
  moves.added.push(...outlines.keys());
  const finish = (): Finding[] => {
    const known = { slug: first.slug, ...(status && { status }) };
    if (hasFrontmatter || status) tx.edit(first.path, (text) => setFields(text, known));
    for (const [path, text] of outlines) tx.create(path, text);
    const fix = "Write it, or ask /onrecord:setup to.";
    const unwritten = [...outlines.keys()].map((path): Finding => {
      return { severity: "warning", code: "outline-only", path, message: "It is only an outline.", fix };
    });
    return [...settleFields(tx, first.path), ...unwritten];
  };
  return { moves, findings: [], finish };
}

function offerNamed(name: string): Offer {
  const slug = slugify(name);
  if (slug) return { name: name.trim(), slug, path: `core/offers/${slug}/offer.md` };
  throw new UsageError("bad-name", `"${name}" has no letter or digit.`, "Name the offer in a word or two.");
}

function refuseUnready(catalog: Catalog): void {
  const [offer] = catalog.ofKind("offer");
  if (offer) {
    const message = `There are offer folders already, such as ${offer.path}, so ${BRAND} is about the brand.`;
    throw new Refusal("several-offers", message, "If it is one offer after all, move it with `onrecord rename`.");
  }
  if (statOf(`${catalog.workspace.root}/${BRAND}`)) return;
  const fix = catalog.get(`reference/${BRAND}`)
    ? "Run `onrecord migrate reference --apply` first."
    : "Describe your offer first, with /onrecord:setup.";
  throw new UsageError("not-found", `${BRAND} does not exist.`, fix);
}

function outline(path: string, title: string, prompt: string, offers: readonly Offer[]): string {
  const list = offers.map((offer) => `- ${markdownLink(path, offer.path, offer.name)}`).join("\n");
  return `# ${title}\n\n<!-- ${prompt} -->\n\n## Offers\n\n${list}\n`;
}

function offerOutline({ name, slug }: Offer): string {
  const body = `# ${name}\n\n<!-- Who it is for, what they get, how it works and what it costs. -->`;
  return formatRecord({ slug, status: "proposed" }, body);
}
