import { pathToFileURL } from "node:url";
import { plural } from "../../../base/text/words.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { sum } from "../../../stats/summarise.ts";

export const reportVerb = defineVerb({
  name: "report",
  summary: "Write one HTML page, which works offline, of what is due, your calibration, bets and seals",
  reach: "writes",
  options: {
    out: { about: "Where to write it. By default, .onrecord/cache/report.html", value: "FILE" },
  },
  examples: ["onrecord report", "onrecord report --out report.html"],
  async run({ out }, context) {
    const [{ gatherReport }, { pageFile, savePage }] = await Promise.all([
      import("../../report/gather-report.ts"),
      import("../../report/save-page.ts"),
    ]);
    const workspace = await context.workspace();
    const file = pageFile(workspace.root, context.cwd, out);
    const report = await gatherReport(await context.catalog(), context.packs);
    if (!context.isPreview) savePage(report, workspace.root, file, context.spellSkills);

    const url = pathToFileURL(file).href;
    const graded = sum(report.tracks.map(({ n }) => n));
    const due = report.due.filter(({ on }) => on <= report.today).length;
    const { sealed, broken } = report.seals;
    const parts = [
      `${due} due now`,
      `${plural(graded, "forecast")} graded`,
      plural(report.bets.length, "bet"),
      `${plural(sealed, "sealed record")}${broken.length > 0 ? ` (${broken.length} broken)` : ""}`,
    ];
    return {
      data: { file, url, due, graded, bets: report.bets.length, sealed, broken: broken.length },
      preview: `This would write the report to ${file}: ${parts.join(", ")}.`,
      text: `Wrote the report: ${parts.join(", ")}.\nOpen it in a browser: ${url}`,
    };
  },
});
