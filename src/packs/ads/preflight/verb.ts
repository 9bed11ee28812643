import { formatTable, listSome, plural } from "../../../base/text/words.ts";
import { requireContext } from "../../../pack-api/offers/resolve-context.ts";
import { skill } from "../../../pack-api/skill.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { adsSettings } from "../settings.ts";
import { formatSources, sourcesFor } from "../sources.ts";
import { type Band, MAX_SCORE, type Part, scorePreflight } from "./score.ts";

const THIN = `You can go on, but ads from this little tend to be generic. Fill the gaps with ${skill("think")}.`;

export const NEXT_STEP: Readonly<Record<Band, string>> = {
  green: "There is enough to write from.",
  yellow: THIN,
  red: THIN,
  blocked: THIN,
};
export const NO_OFFER = `There is no offer to write from. Describe it first, with ${skill("setup")}.`;

/** Claude Code shows the model 30,000 characters of a command's output, and the list of pushes comes in the same call. */
const WRITER = {
  budget: 22_000,
  shares: { offer: 5, proof: 6, audience: 3, voice: 3, angle: 3, typicality: 1, visual: 1 },
};

export const preflightVerb = defineVerb({
  name: "ads preflight",
  summary: "Score from 0 to 18 how much the offer's files give to write ads from",
  reach: "reads",
  options: {
    offer: { about: "Which offer, when there are several", value: "SLUG" },
    about: { about: "Also give the parts of the files that ads on this topic are written from", value: "TEXT" },
  },
  examples: [
    "onrecord ads preflight",
    "onrecord ads preflight --offer club --json",
    "onrecord ads preflight --about 'gifts, beginners'",
  ],
  async run({ offer, about }, context) {
    const { root, config } = await context.workspace();
    const business = requireContext(root, offer);
    const preflight = scorePreflight(root, business);
    const { score, band, parts, missing } = preflight;
    const { META_ACCESS_TOKEN: token, META_AD_ACCOUNT_ID: account = adsSettings(config).meta_account } = context.env;
    const connected = Boolean(token && account);
    const hasOffer = !missing.includes("offer");
    const advice = band === "green" && missing.length > 0 ? `Still missing: ${missing.join(", ")}.` : NEXT_STEP[band];
    const next = hasOffer ? advice : NO_OFFER;
    const { files, proof } = business;
    const selected =
      about !== undefined && hasOffer ? sourcesFor(await context.catalog(), business, { ...WRITER, about }) : undefined;
    const data = { offer: business.offer, ...preflight, max: MAX_SCORE, next, files, proof };
    return {
      data: { ...data, account_connected: connected, ...selected },
      text: [
        `Pre-flight${business.offer ? ` for ${business.offer}` : ""}: ${score} of ${MAX_SCORE}, ${band === "blocked" && hasOffer ? "very thin" : band}. ${next}`,
        formatTable(parts.map(describePart)),
        `Ad account: ${connected ? "set up, so live results can inform new ads" : "not connected (optional; an export works too)"}.`,
        ...(selected ? [formatSources(selected)] : []),
      ].join("\n\n"),
      exitCode: hasOffer ? 0 : 1,
    };
  },
});

function describePart({ name, score, size, paths, gap }: Part): string[] {
  const amount = size === 0 ? "missing" : plural(size, name === "angles" ? "file" : "line");
  return [`  ${name.replace("_", " ")}`, `${score}/3`, amount, listSome(paths, 1), gap ?? ""];
}
