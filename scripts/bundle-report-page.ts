import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import type { PageAssets } from "../src/entry/report/render-page.ts";

const PAGE = new URL("../src/entry/report/page/", import.meta.url);

/** The report's script, with the parts of Chart.js that it uses, and its style sheet, ready to be inlined. */
export async function bundleReportPage(): Promise<PageAssets> {
  const [script, style] = await Promise.all([bundle("main.ts"), bundle("style.css")]);
  return { script, style };
}

async function bundle(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(entry, PAGE))],
    bundle: true,
    minify: true,
    write: false,
    target: "es2022",
    // Chart.js's licence notice travels with its code.
    legalComments: "eof",
  });
  return outputFiles.map((file) => file.text).join("");
}
