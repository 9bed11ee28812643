import { basename } from "node:path";
import { statOf } from "../../../base/files/paths.ts";
import { lines } from "../../../base/text/words.ts";
import { BRAND, blankFile, OFFER } from "../../../pack-api/offers/outlines.ts";
import { resolveContext } from "../../../pack-api/offers/resolve-context.ts";
import { refuseSecondOffer, startOffer } from "../../../pack-api/offers/start-offer.ts";
import { slugFor } from "../../../pack-api/verbs/inputs.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import type { Catalog } from "../../../records/catalog/catalog.ts";
import { change } from "../../../records/change/change.ts";
import type { Transaction } from "../../../records/change/transaction.ts";
import { CONFIG_PATH } from "../../../records/config/config.ts";
import { enablePack, setConfig } from "../../../records/config/set-config.ts";
import { essentialFiles, optionalFiles, supportingFiles } from "./expected.ts";
import { essentialGaps, unwrittenPaths } from "./gaps.ts";
import { type Profile, profileOf, STAGES, TEAMS, TYPES } from "./profile.ts";
import { BET_ATTRIBUTES, claudeFile, FOLDER_NOTES, IGNORED, readmeFile } from "./starter-files.ts";

export const setupBusinessVerb = defineVerb({
  name: "setup business",
  summary: "Save the business's profile, and add the folders and templates that it lacks. Nothing is overwritten",
  reach: "writes",
  options: {
    name: { about: "The name of the business", value: "TEXT", type: "line" },
    type: { about: "It decides which operating notes are started", value: "TYPE", choices: TYPES },
    team: { about: "How many people work in it", value: "SIZE", choices: TEAMS },
    stage: { about: "How far along it is", value: "STAGE", choices: STAGES },
    goal: { about: "What you want from the next few months", value: "TEXT", type: "line" },
    about: { about: "For a new CLAUDE.md: what it sells, to whom, and how it sounds", value: "TEXT", type: "line" },
    offer: {
      about: "One of several offers, by a name that will last. Leave it out for one offer",
      value: "NAME",
      type: "line",
      many: true,
    },
  },
  examples: [
    'onrecord setup business --name "Supper Club" --type community --team solo --stage working --goal "500 members"',
    "onrecord setup business --offer club --offer course",
  ],
  async run({ offer: offers, about, ...answers }, context) {
    const catalog = await context.catalog();
    const given = Object.entries(answers).filter(([, value]) => value !== undefined);
    const profile: Profile = { ...profileOf(catalog.workspace), ...Object.fromEntries(given) };
    const { files } = await change(catalog.workspace, (tx) => {
      enablePack(tx, "business");
      for (const [key, value] of given) setConfig(tx, ["business", key], value);
      addCoreFiles(tx, catalog, profile, offers);
      addStarterFiles(tx, profile.name ?? basename(catalog.workspace.root), about, context.spellSkills);
    });
    const created = files.flatMap(({ path, before }) => (before ? [] : path));
    const changed = files.flatMap(({ path, before }) => (before ? path : []));
    const describe = (creates: string, changes: string): string =>
      lines(
        created.length > 0 && `${creates}:\n${created.map((path) => `  ${path}`).join("\n")}`,
        ...changed.map((path) => `${changes} ${path}${path === CONFIG_PATH ? "" : ", keeping what you wrote"}.`),
        files.length === 0 && "Everything is in place.",
      );
    const unwritten = unwrittenPaths(essentialGaps(await context.catalog()));
    return {
      data: { profile, created, changed },
      text: lines(describe("Created", "Changed"), unwritten.length > 0 && `Next, write ${unwritten.join(", ")}.`),
      preview: describe("It would create", "It would change"),
    };
  },
});

function addCoreFiles(tx: Transaction, catalog: Catalog, profile: Profile, names: readonly string[]): void {
  const business = resolveContext(catalog.workspace.root);
  const added = new Map(names.map((name) => [slugFor(name), name]));
  for (const slug of business.offers) added.delete(slug);
  if (added.size > 0) refuseSecondOffer(tx, business, [...added.keys()]);
  const status = profile.stage === "prelaunch" ? "proposed" : "running";
  for (const [slug, title] of added) startOffer(tx, { slug, title, status });

  const offers = business.offers.length + added.size;
  const expected = [
    ...essentialFiles(catalog, offers),
    ...supportingFiles(catalog, profile, offers),
    ...optionalFiles(catalog, profile),
  ];
  for (const { path, file } of expected) {
    // A template that nobody has touched is replaced by the one that fits several offers.
    const isReplaceable = file === BRAND && added.size > 0 && tx.read(path) === blankFile(OFFER);
    if (isReplaceable || !tx.exists(path)) tx.write(path, blankFile(file));
  }
}

function addStarterFiles(
  tx: Transaction,
  name: string,
  about: string | undefined,
  spellSkills: (text: string) => string,
): void {
  const { root } = tx.workspace;
  const addIfAbsent = (path: string, text: string): void => {
    if (!tx.exists(path)) tx.write(path, text);
  };
  for (const [folder, note] of Object.entries(FOLDER_NOTES)) {
    const places = [folder, folder.replace(/^core\//, "reference/")];
    if (!places.some((place) => statOf(`${root}/${place}`))) tx.write(`${folder}/README.md`, `${spellSkills(note)}\n`);
  }
  if (!statOf(`${root}/.claude/CLAUDE.md`)) addIfAbsent("CLAUDE.md", claudeFile(name, about));
  addIfAbsent("README.md", readmeFile(name));
  if (statOf(`${root}/bets`)?.isDirectory() !== false) addIfAbsent("bets/.gitattributes", BET_ATTRIBUTES);

  if (statOf(`${root}/.gitignore`)?.isFile() === false) return;
  const ignored = tx.read(".gitignore") ?? "";
  const present = new Set(ignored.split("\n").map((line) => line.trim()));
  // Ours go first, so that an exception of the user's still applies.
  const missing = IGNORED.filter((line) => !present.has(line)).map((line) => `${line}\n`);
  if (missing.length > 0) tx.write(".gitignore", `${missing.join("")}${ignored && "\n"}${ignored}`);
}
