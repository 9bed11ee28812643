import { pathToFileURL } from "node:url";
import { plural } from "../../../base/text/words.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { sum } from "../../../stats/summarise.ts";

export const reportVerb = defineVerb({
  name: "report",
  summary: "Write one offline page of what is due, how good your forecasts are, what works, your bets and your week",
  reach: "writes",
  options: {
    out: { about: "Where to write it. By default, .onrecord/cache/report.html", value: "FILE" },
    share: { about: "Write it for other people: no text of records, nothing due, no review and no private bets" },
  },
  examples: ["onrecord report", "onrecord report --share --out share.html"],
  async run({ out, share }, context) {
    const [{ gatherReport }, { forSharing }, { pageFile, savePage }] = await Promise.all([
      import("../../report/gather-report.ts"),
      import("../../report/for-sharing.ts"),
      import("../../report/save-page.ts"),
    ]);
    const workspace = await context.workspace();
    const file = pageFile(workspace.root, context.cwd, out);
    const report = await gatherReport(await context.catalog(), context.packs);
    if (!context.isPreview) savePage(share ? forSharing(report) : report, workspace.root, file, context);

    const url = pathToFileURL(file).href;
    const graded = sum(report.tracks.map(({ n }) => n));
    const due = report.datesDue;
    const { sealed, broken } = report.seals;
    const parts = [
      `${due} due now`,
      `${plural(graded, "forecast")} graded`,
      plural(report.bets.length, "bet"),
      `${plural(sealed, "sealed record")}${broken.length > 0 ? ` (${broken.length} broken)` : ""}`,
    ];
    const holds = share
      ? "It is for sharing: scores, the titles of published posts, and public bets."
      : "It holds the text of the records that it names. Add --share for a copy to give to others.";
    return {
      data: { file, url, due, graded, bets: report.bets.length, sealed, broken: broken.length },
      preview: `This would write the report to ${file}: ${parts.join(", ")}.`,
      text: `Wrote the report: ${parts.join(", ")}.\nOpen it in a browser: ${url}\n${holds}`,
    };
  },
});
