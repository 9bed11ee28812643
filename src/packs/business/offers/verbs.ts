import { Refusal } from "../../../base/errors.ts";
import { formatTable, lines, shellWord } from "../../../base/text/words.ts";
import { describeChoice, endedOffers, offerPlaces, resolveContext } from "../../../pack-api/offers/resolve-context.ts";
import { refuseSecondOffer, startOffer } from "../../../pack-api/offers/start-offer.ts";
import { skill } from "../../../pack-api/skill.ts";
import { SLUG_OPTION, slugFor } from "../../../pack-api/verbs/inputs.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { formatParts, partsAbout } from "../core/read-core.ts";
import { createLinked } from "../records/create.ts";
import { filesNamed, LINK_OPTION } from "../records/linking.ts";

export const offerNewVerb = defineVerb({
  name: "offer new",
  summary: "Give one of several offers a folder of its own",
  reach: "writes",
  args: { title: { about: "What it is called", type: "line" } },
  options: {
    status: { about: "By default, proposed", value: "STATUS", choices: ["proposed", "running", "scaling"] },
    link: LINK_OPTION,
    slug: SLUG_OPTION,
  },
  examples: ['onrecord offer new "Knife skills course" --slug course --status running'],
  async run({ title, status = "proposed", ...input }, context) {
    const slug = slugFor(title, input.slug);
    const links = await filesNamed(context, input.link);
    const path = await createLinked(context, links, (tx) => {
      const business = resolveContext(tx.workspace.root);
      if (business.offers.includes(slug)) {
        throw new Refusal("already-exists", `The offer ${slug} already exists.`, "Name another with --slug.");
      }
      refuseSecondOffer(tx, business, [slug]);
      return startOffer(tx, { slug, title, status });
    });
    return {
      path,
      text: `Created ${path}. Write its sections with \`onrecord core update ${shellWord(path)} --file -\`.`,
      data: { slug, status, links },
    };
  },
});

export const offerListVerb = defineVerb({
  name: "offer list",
  summary: "List the offers, with their status",
  reach: "reads",
  examples: ["onrecord offer list"],
  async run(_, context) {
    const catalog = await context.catalog();
    const { offers: slugs, files } = resolveContext(catalog.workspace.root);
    const offers = (slugs.length > 0 ? slugs : [undefined]).flatMap((slug) => {
      const places = slug ? offerPlaces(slug) : [files.offer ?? ""];
      const entry = places.map((place) => catalog.get(place)).find(Boolean);
      return entry ? { slug, path: entry.path, title: entry.title, status: entry.status } : [];
    });
    const rows = offers.map(({ path, title, status = "" }) => [path, status, title]);
    return {
      data: { offers },
      text: formatTable(rows) || `No offer is written down yet. Start with ${skill("setup")}.`,
    };
  },
});

export const offerContextVerb = defineVerb({
  name: "offer context",
  summary: "Name the files to read about an offer: its own, then those in core/, then those of an older layout",
  reach: "reads",
  args: { offer: { about: "Its slug, where there are several", optional: true } },
  options: {
    about: {
      about: "Also print what the offer, audience and soul files say. Long ones give the sections nearest to this",
      value: "TEXT",
    },
  },
  examples: ["onrecord offer context", "onrecord offer context course --about 'yearly price' --json"],
  async run({ offer: wanted, about }, context) {
    const { root } = await context.workspace();
    const business = resolveContext(root, wanted);
    const { offers, offer, needsChoice, files, proof } = business;
    const ended = endedOffers(root, business);
    const rows = [...Object.entries(files), ...proof.all.map((path) => ["proof", path])];
    const read = [files.offer, files.audience, files.soul].filter((path) => path !== undefined);
    const parts = about === undefined ? undefined : partsAbout(root, read, about);
    const text = lines(
      needsChoice && `${describeChoice(business, ended)} Name one, or use these files for the whole brand.`,
      formatTable(rows) || `There are no core files yet. Start with ${skill("setup")}.`,
      parts && parts.length > 0 && `\n${formatParts(parts)}`,
    );
    return { data: { offers, ended, offer, needs_choice: needsChoice, files, proof, parts }, text };
  },
});
