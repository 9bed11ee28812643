import { UsageError } from "../../../base/errors.ts";
import { holdsHostFile, isHostFile } from "../../../base/files/host-files.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { loadCatalog } from "../../../records/catalog/catalog.ts";
import { SEAL_FOLDERS } from "../../../records/seals/events.ts";
import { sealPathOf } from "../../../records/seals/has-seal.ts";
import { restoreRecords } from "../../../records/seals/restore.ts";
import { verifySeals } from "../../../records/seals/verify.ts";
import { sealablePath } from "../sealable-path.ts";

export const restoreVerb = defineVerb({
  name: "restore",
  summary: "Put back the sealed parts of a changed or deleted record, and keep a copy of what stood there",
  reach: "writes",
  reachesOutside: async (root, { all }) =>
    all === true && Object.values(SEAL_FOLDERS).some((folder) => holdsHostFile(`${root}/${folder}`)),
  args: { paths: { about: "The records, by path or title", optional: true, many: true } },
  options: { all: { about: "Restore every record that verify reports as an error" } },
  examples: ["onrecord restore predictions/2026-03-02_knife-care.md", "onrecord restore --all"],
  async run({ paths, all }, context) {
    if (paths.length === 0 && !all) throw new UsageError("usage", "No record was named.", "Give its path, or --all.");
    const workspace = await context.workspace();
    const named = await Promise.all(paths.map((given) => sealablePath(given, context)));
    const faults = all ? verifySeals(await loadCatalog(workspace, { fresh: true })).findings : [];
    const broken = faults.filter(({ severity }) => severity === "error").map(({ path }) => path);
    // A clone's history may hold the seal of a host's file, for which nobody was asked.
    const left: string[] = [];
    const mayRestore = (path: string): boolean => {
      const isLeft = isHostFile(path) && !named.includes(path) && !sealPathOf(workspace.root, path);
      if (isLeft) left.push(path);
      return !isLeft;
    };
    const restored = await restoreRecords(workspace, [...new Set([...named, ...broken])], mayRestore);
    const lines = restored.map(
      ({ path, displaced, conflict }) =>
        `Restored ${path}.${conflict ? " Two branches had sealed different text. The earlier stands, and a note in the record quotes the other." : ""}${displaced ? ` What stood there is in ${displaced}.` : ""}`,
    );
    for (const path of left) lines.push(`Left ${path}, which an agent would act on. To restore it, name it.`);
    return { data: { restored }, text: lines.join("\n") || "There was nothing to restore." };
  },
});
