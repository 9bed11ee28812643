import { mkdirSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { UsageError } from "../../../base/errors.ts";
import { realPath, statOf } from "../../../base/files/paths.ts";
import { describeFinding, type Finding } from "../../../base/findings.ts";
import { isInRepository } from "../../../base/git.ts";
import { lines, listSome, plural } from "../../../base/text/words.ts";
import { describeApprovals } from "../../../hosts/claude-code/approvals.ts";
import { workspaceStatus } from "../../../pack-api/status.ts";
import { surveyWorkspace } from "../../../pack-api/survey.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { CONFIG_FORMAT, CONFIG_PATH } from "../../../records/config/config.ts";
import { enablePack } from "../../../records/config/set-config.ts";
import { adoptRecords } from "../../../records/seals/adopt.ts";
import { rootsAround, STATE_FOLDER } from "../../../records/state-folder.ts";
import { RECORD_PACKS } from "../../packs.ts";
import { hostInUse } from "../host-in-use.ts";

const STARTER_CONFIG = `# onrecord's settings. Commit this file and the seals folder beside it.
version: ${CONFIG_FORMAT}

# The packs whose next steps status suggests. Records of every pack are checked and guarded either way.
packs: []

# Note each hook event in .onrecord/local/usage.jsonl. No prompt or command text is kept.
usage_log: false
`;

const HISTORY_OFFER =
  "This folder keeps no history yet. A history lets you go back to an earlier day, and shows when each record was sealed. It uses git, and stays on this computer. To start one: `onrecord checkpoint --message '[added] first records' --yes`.";

const SHOWN_OF_A_CAUSE = 3;

export const initVerb = defineVerb({
  name: "init",
  summary: "Make a folder a workspace and seal the records in it, changing none of them",
  reach: "writes",
  confirms: true,
  args: { dir: { about: "The folder. By default, the workspace you are in, or this folder", optional: true } },
  options: {
    pack: { about: "Turn a pack on", value: "NAME", many: true, choices: RECORD_PACKS.map(({ name }) => name) },
  },
  examples: ["onrecord init", "onrecord init --yes", "onrecord init my-business --yes --pack business"],
  async run({ dir, pack }, context) {
    const { cwd, env, packs, isPreview } = context;
    const root = dir ? realPath(resolve(cwd, dir)) : (rootsAround(realPath(cwd))[0] ?? realPath(cwd));
    refuseUnfit(root, realPath(env.HOME ?? homedir()));
    const isNew = !statOf(join(root, CONFIG_PATH));
    const workspace = context.workspaceAt(root);
    if (!isPreview) mkdirSync(join(root, STATE_FOLDER), { recursive: true });
    const catalog = await context.catalog(workspace);
    const { found, unread } = await surveyWorkspace(catalog, packs);
    const inUse = packs.filter(({ kinds }) => kinds.some(({ name, seal }) => seal && catalog.ofKind(name).length > 0));
    const drafts = catalog.entries.filter(({ path }) => catalog.standing(path) === "draft").map(({ path }) => path);
    await change(workspace, (tx) => {
      if (isNew) tx.write(CONFIG_PATH, STARTER_CONFIG);
      for (const name of [...(isNew ? inUse.map((each) => each.name) : []), ...pack]) enablePack(tx, name);
    });
    const sealed = await adoptRecords(catalog);

    const [next] = isPreview
      ? []
      : (await workspaceStatus(await context.catalog(context.workspaceAt(root)), packs)).actions;
    const offersHistory = isNew && !isPreview && !isInRepository(root);
    const describe = (state: string, seals: string, closing: string): string =>
      lines(
        `${root} ${state} a workspace.`,
        ...Object.entries(found).map(([name, phrases]) => `Found for ${name}: ${phrases.join("; ")}.`),
        sealed.length > 0 && `${seals} ${plural(sealed.length, "record")}: ${listSome(sealed)}.`,
        drafts.length > 0 && `Left open, as drafts or with errors to mend: ${listSome(drafts)}.`,
        describeUnread(unread),
        isNew && hostInUse(context) === "claude-code" && describeApprovals(context),
        offersHistory && HISTORY_OFFER,
        closing,
      );
    return {
      data: { root, applied: !isPreview, created: !isPreview && isNew, sealed, drafts, found, not_understood: unread },
      text: describe(
        isNew ? "is now" : "is already",
        "Sealed",
        next ? `Next: ${next.title}: ${next.command}` : "Nothing is due.",
      ),
      preview: describe(
        isNew ? "would become" : "is",
        "It would seal",
        sealed.length > 0 ? "A seal cannot be taken off." : "Nothing here would be sealed.",
      ),
      canProceed: true,
    };
  },
});

/** The first few of each cause, so that one common fault does not hide the others. */
function describeUnread(unread: readonly Finding[]): string {
  const shown = [...new Set(unread.map(({ code }) => code))].flatMap((cause) =>
    unread.filter(({ code }) => code === cause).slice(0, SHOWN_OF_A_CAUSE),
  );
  return lines(
    shown.length > 0 && "Not understood, or not used:",
    ...shown.map((finding) => `  ${describeFinding(finding)}`),
    unread.length > shown.length &&
      `  And ${unread.length - shown.length} more like these: \`onrecord init --json\` lists all.`,
  );
}

function refuseUnfit(root: string, home: string): void {
  if (root === dirname(root) || (root === home && !statOf(join(root, STATE_FOLDER)))) {
    const message = `${root} holds far more than your records, and every hook would scan all of it.`;
    throw new UsageError("folder-too-wide", message, "Name a folder of its own: `onrecord init my-business --yes`.");
  }
  const blocker = [root, join(root, STATE_FOLDER)].find((path) => statOf(path)?.isDirectory() === false);
  if (blocker)
    throw new UsageError("not-a-folder", `${blocker} is not a folder.`, "Move it away, or choose another folder.");
}
