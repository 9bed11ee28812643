import { readdirSync, statSync } from "node:fs";
import { relative } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { patchActions } from "../../src/hosts/codex/patch-actions.ts";
import { patchCase } from "../support/random-patches.ts";
import { Sandbox } from "../support/sandbox.ts";
import { applyPatch, Codex, HAS_CODEX } from "./support/codex.ts";

const SAMPLE = 200;
const SEEDS = Array.from({ length: Number(process.env.ONRECORD_TEST_PATCH_ROUNDS ?? 1) }, (_, at) => at + 1);

/** Line ends are no part of a seal. */
const withLf = (text: string) => text.replace(/\r\n?/g, "\n");

function filesIn(box: Sandbox, folder: string) {
  const paths = readdirSync(box.file(folder), { recursive: true }).map((name) => `${folder}/${name}`);
  const files = paths.filter((path) => statSync(box.file(path)).isFile());
  return Object.fromEntries(files.map((path) => [path, withLf(box.read(path))]));
}

/** Undefined where the adapter says that the patch cannot be applied. */
function foretell(box: Sandbox, folder: string, patch: string) {
  const files = filesIn(box, folder);
  for (const action of patchActions(patch, box.root)) {
    const path = relative(box.root, action.file);
    const text = action.type === "write" ? action.rewrite("") : "";
    if (text === undefined) return undefined;
    if (action.type === "remove") delete files[path];
    else files[path] = withLf(text);
  }
  return files;
}

test.runIf(HAS_CODEX).each(SEEDS)("the adapter foretells what Codex leaves of each file: seed %i", async (seed) => {
  const box = new Sandbox();
  const cases = fc.sample(patchCase, { seed, numRuns: SAMPLE }).map(({ files, patch: anywhere }, at) => {
    const [folder, patch] = [`case-${at}`, anywhere.replaceAll("FOLDER", `case-${at}`)];
    for (const [name, text] of Object.entries(files)) box.write({ [`${folder}/${name}`]: text });
    return { folder, patch, files, foretold: foretell(box, folder, patch) };
  });
  const steps = [cases.map(({ patch }) => applyPatch(patch))];
  const { results } = await new Codex(box).session({ steps, args: ["--sandbox", "danger-full-access"] });

  const outcomes = cases.map((each, at) => ({ ...each, ...results[at], left: filesIn(box, each.folder) }));
  const applied = outcomes.filter(({ error }) => !error);
  expect(applied.length).toBeGreaterThan(SAMPLE / 4);
  for (const { files, patch, left, foretold } of applied)
    expect(foretold, JSON.stringify({ files, patch })).toEqual(left);
  // Codex also turns down a patch that names one file twice, which the same program accepts when a shell runs it.
  const misfits = outcomes.filter(
    ({ error, text }) => error && /Failed to find|invalid hunk|line of the patch/.test(text),
  );
  expect(misfits.length).toBeGreaterThan(SAMPLE / 10);
  // A misfit goes unseen in a file that is moved and then removed.
  const passedForFits = misfits.filter(({ foretold, patch }) => foretold && !patch.includes("Move to"));
  expect(passedForFits.map(({ files, patch, text }) => JSON.stringify({ files, patch, text }))).toEqual([]);
});
