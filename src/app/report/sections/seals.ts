import { plural } from "../../../base/text/words.ts";
import { date } from "../format-day.ts";
import { type Content, type Html, html } from "../html.ts";
import type { Pen } from "../pen.ts";
import type { BrokenSeal, Report, SealNote } from "../report.ts";
import { listed } from "../wording.ts";
import { badge, list, type Section } from "./parts.ts";

const WHAT_A_SEAL_IS =
  "Forecasts, bets and briefs are sealed when they are made, so that hindsight cannot rewrite them.";

/** A broken seal changes how every figure should be read, so it stands above the answers. */
export function sealAlert({ seals: { broken }, isShared }: Report): Content {
  const count = plural(broken.length, "record has", "records have");
  return (
    broken.length > 0 &&
    html`<p class="notice bad"><b>${count} a broken seal.</b> ${broken.length === 1 ? "It was" : "They were"} changed or removed after being put on record, and
      ${broken.length === 1 ? "counts" : "count"} in no score until restored. ${!isShared && html`<a href="#seals">See what changed</a>`}</p>`
  );
}

export function sealsSection({ seals, isShared }: Report, pen: Pen): Section | undefined {
  const { broken, amendments, voids } = seals;
  if (isShared || broken.length + amendments.length + voids.length === 0) return undefined;
  const note = ({ path, on, reason }: SealNote): Html =>
    html`<li><div class="line tight"><p>${pen.link(path)}</p>${on && html`<small>${date(on)}</small>`}</div><small>${pen.prose(reason)}</small></li>`;
  const fault = (seal: BrokenSeal): Html =>
    html`<li><div class="line"><p>${pen.link(seal.path)}</p>${badge("bad", "Broken seal")}</div>
      <small>${pen.prose(seal.cause)}</small>${seal.command && pen.command(seal.command)}</li>`;
  const group = <Item>(title: string, items: readonly Item[], row: (item: Item) => Html): Content =>
    items.length > 0 && html`<div class="entry"><h3 class="label">${title}</h3><div>${list(items, row)}</div></div>`;
  return {
    id: "seals",
    title: "Changes to sealed records",
    lead: `${WHAT_A_SEAL_IS} You can still correct or withdraw one, with a reason.`,
    body: html`<div class="card">${group("To restore", broken, fault)}${group("Corrected", amendments, note)}${group("Withdrawn", voids, note)}</div>`,
  };
}

export function sealSummary({ seals: { sealed, broken, amendments, voids }, isShared }: Report): Content {
  const changes = [
    amendments.length > 0 && plural(amendments.length, "correction"),
    voids.length > 0 && plural(voids.length, "withdrawal"),
  ].filter((part) => part !== false);
  const isExplained = !isShared && broken.length + changes.length > 0;
  const state = broken.length > 0 ? `${broken.length} broken` : "none broken";
  const summary = `${plural(sealed, "sealed record")}, ${state}${changes.length > 0 ? `, with ${listed(changes)}` : ""}.`;
  return sealed > 0 && html`<p>${summary} ${!isExplained && WHAT_A_SEAL_IS}</p>`;
}
