import { Refusal, UsageError } from "../../../base/errors.ts";
import type { Finding } from "../../../base/findings.ts";
import { shellWord } from "../../../base/text/words.ts";
import { requireContext } from "../../../pack-api/offers/resolve-context.ts";
import { defineVerb, type VerbResult } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { createRecord } from "../../../records/change/create-record.ts";
import { recordPath } from "../../../records/kinds/kind.ts";
import { readRecord } from "../../../records/read-record.ts";
import { BATCH } from "../kinds.ts";
import { MAX_SCORE, type Preflight, scorePreflight } from "../preflight/score.ts";
import { NEXT_STEP, NO_OFFER } from "../preflight/verb.ts";
import { contextFor, PUSH_ARGUMENT } from "../push.ts";
import { pushNameOf } from "./batch.ts";
import { CATEGORIES, FORMATS, platformOf, requireCount, requireTexts, SCOPES, SHAPES } from "./formats.ts";
import { mergeCopy } from "./merge-copy.ts";
import { scaffold } from "./scaffold.ts";
import { afterWriting } from "./write-verb.ts";

export const newVerb = defineVerb({
  name: "ads new",
  summary: "Start a batch of ads in a push",
  reach: "writes",
  args: { format: { about: "What the batch holds", choices: FORMATS } },
  options: {
    push: { ...PUSH_ARGUMENT, about: "The push that it belongs to", value: "PUSH", required: true },
    category: {
      about: "Its special ad category. Credit, insurance, banking, investing and payments are financial",
      value: "CATEGORY",
      choices: CATEGORIES,
      required: true,
    },
    count: { about: "How many ads, hooks or scripts, if not the usual number", value: "N", type: "count" },
    texts: {
      about: "For static ads: 1 to 5 primary texts of any length, in place of the five styles",
      value: "N",
      type: "count",
    },
    scope: { about: "For static ads: which half to write (default full)", value: "SCOPE", choices: SCOPES },
    offer: { about: "Which offer, if not the push's", value: "SLUG" },
    copy: { about: "Its `##` sections, to fill in and lint at once; - for standard input", value: "FILE" },
    acceptGaps: { about: "Leave out the warning about short or missing core files" },
  },
  examples: [
    "onrecord ads new static-ad --push spring-launch --category none",
    "onrecord ads new static-ad --push spring-launch --category none --scope copy --count 1 --texts 1",
    "onrecord ads new hook-library --push hiring --category employment --count 50",
  ],
  async run({ format, category, count, scope, texts, ...input }, context) {
    requireCount(count);
    if (scope && format !== "static-ad") throw new UsageError("usage", "--scope is for static ads.", "Leave it out.");
    requireTexts(texts, { format, scope });
    const { workspace, today } = await context.catalog();
    const push = readRecord(workspace.root, input.push.path);
    const found = contextFor(workspace.root, input.offer, push.fields);
    const business = found.needsChoice ? requireContext(workspace.root) : found;
    const gaps = checkPreflight(scorePreflight(workspace.root, business), business.files.offer ?? push.path);

    const fields = {
      type: "output",
      format,
      date: today,
      platform: platformOf(format),
      offer: business.files.offer,
      special_ad_category: category,
      scope: format === "static-ad" ? (scope ?? "full") : undefined,
      count,
      texts,
    };
    const copy = input.copy === undefined ? undefined : await context.readInput(input.copy);
    const { result } = await change(workspace, (tx) => {
      for (let next = 1; ; next++) {
        const number = String(next).padStart(3, "0");
        const parts = { push: pushNameOf(push.path), format: SHAPES[format].file, number };
        if (tx.exists(recordPath(BATCH, parts))) continue;
        const size = count ?? SHAPES[format].count.min;
        const body = scaffold({ format, scope: scope ?? "full", count: size, texts, number, push: push.title });
        const path = createRecord(tx, BATCH, parts, {
          fields,
          body: copy === undefined ? body : mergeCopy(body, copy),
        });
        return { path, text: tx.read(path) ?? "" };
      }
    });
    const { path } = result;
    const done = `Created ${path}.`;
    const {
      data,
      text,
      findings = [],
    }: VerbResult = copy === undefined
      ? { text: `${done} Fill it in with: onrecord ads write ${shellWord(path)} -` }
      : await afterWriting(context, path, result.text, done);
    return {
      path,
      data: { format, offer: business.offer, files: business.files, proof: business.proof, ...data },
      text,
      findings: [...findings, ...(input.acceptGaps ? [] : gaps)],
    };
  },
});

/** Short files make for generic ads, which is their owner's choice. Only an ad with no offer behind it is refused. */
function checkPreflight({ score, band, missing }: Preflight, path: string): Finding[] {
  const lacking = missing.length > 0 ? ` Missing: ${missing.join(", ")}.` : "";
  const message = `The pre-flight scores ${score} of ${MAX_SCORE}.${lacking}`;
  if (missing.includes("offer")) throw new Refusal("preflight", message, NO_OFFER);
  if (band === "green" && missing.length === 0) return [];
  const fix = `${NEXT_STEP.yellow} \`onrecord ads preflight\` lists them.`;
  return [{ severity: "warning", code: "preflight", path, message, fix }];
}
