import { join } from "node:path";
import { build } from "esbuild";

const DECLARATION = `import type { PageAssets } from "../app/report/render-page.ts";
export const PAGE_ASSETS: PageAssets;
`;

/** The report's script, with markdown-it and the parts of Chart.js that it uses, and its style sheet, as strings to be inlined. */
export async function reportPageSources(folder: string): Promise<Record<string, string>> {
  const [script, style] = await Promise.all(["main.ts", "style.css"].map((entry) => bundle(join(folder, entry))));
  return {
    "report-page.js": `export const PAGE_ASSETS = ${JSON.stringify({ script, style })};\n`,
    "report-page.d.ts": DECLARATION,
  };
}

async function bundle(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    target: "es2022",
    // The libraries' licence notices travel with their code.
    legalComments: "eof",
  });
  return outputFiles.map((file) => file.text).join("");
}
