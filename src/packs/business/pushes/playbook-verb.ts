import { basename } from "node:path";
import { Refusal, UsageError } from "../../../base/errors.ts";
import { folderOf } from "../../../base/files/paths.ts";
import { LANGUAGE_OPTION, languageOf } from "../../../pack-api/language.ts";
import { checklist, formatBody, prompt } from "../../../pack-api/template.ts";
import { prose, SLUG_OPTION, slugFor } from "../../../pack-api/verbs/inputs.ts";
import { defineVerb } from "../../../pack-api/verbs/verb.ts";
import { change } from "../../../records/change/change.ts";
import { createRecord } from "../../../records/change/create-record.ts";
import { addLink } from "../../../records/links/add-link.ts";
import { PLAYBOOK } from "../kinds.ts";
import { TITLE_ARGUMENT } from "../records/create.ts";
import { PUSH_ARGUMENT } from "./push.ts";

export const playbookNewVerb = defineVerb({
  name: "playbook new",
  summary: "Plan one repeatable part of a push, such as a reply to a keyword. onrecord never runs it",
  reach: "writes",
  args: { push: PUSH_ARGUMENT, title: TITLE_ARGUMENT },
  options: {
    platform: { about: "Where it runs, such as instagram", value: "NAME", type: "line", required: true },
    trigger: {
      about: "What sets it off: comment_keyword, dm_keyword, or a word of your own. By default, manual",
      value: "KIND",
    },
    keyword: { about: "The word that people send", value: "WORD" },
    resourceKind: {
      about: "What the person gets",
      value: "KIND",
      choices: ["url", "file", "repo", "document", "manual"],
    },
    resource: { about: "Its address, path or description", value: "VALUE" },
    provider: { about: "The tool in which you will set it up by hand", value: "NAME" },
    step: { about: "An action to take", value: "TEXT", type: "line", many: true },
    message: { about: "The exact words of one message that people will get", value: "TEXT", many: true },
    turnOff: { about: "When it ends, and who ends it", value: "TEXT" },
    slug: SLUG_OPTION,
    language: LANGUAGE_OPTION,
  },
  examples: [
    'onrecord playbook new annual-plan-launch "Send the price sheet" --platform instagram --trigger comment_keyword --keyword YEAR --resource https://example.com/prices',
  ],
  async run({ push, title, platform, trigger = "manual", keyword, resource, provider, ...input }, context) {
    if (/^(comment|dm)_keyword$/.test(trigger) && !keyword) {
      throw new UsageError("usage", `A ${trigger} trigger needs its word.`, "Give it with --keyword.");
    }
    if (input.resourceKind && !resource) {
      throw new UsageError("usage", "The resource has a kind and no value.", "Give it with --resource.");
    }
    if (push.kind === "campaign") {
      throw new Refusal("legacy-campaign", `${push.path} is a campaign.`, "Run `onrecord migrate campaigns` first.");
    }
    const parts = { push: basename(folderOf(push.path)), slug: slugFor(title, input.slug) };
    const kind = input.resourceKind ?? (resource ? (/^https?:\/\//.test(resource) ? "url" : "manual") : "none");
    const fields = {
      type: "playbook",
      title,
      push: "../push.md",
      platform,
      provider: provider ?? "manual",
      provider_boundary: provider ? "external-manual" : "plan-only",
      trigger: { kind: trigger, keyword },
      resource: { kind, value: resource },
      approval: { required: true, status: "needed" },
      state: {},
      validation: { dry_run: "", smoke_evidence: "" },
      linked_outcomes: [],
    };
    const messages = input.message.map((message) => message.trim().replace(/^/gm, "> ")).join("\n\n");
    const body = formatBody(
      title,
      [
        ["Steps", checklist(input.step) ?? prompt("What is set up, in which tool, and by whom?")],
        ["Messages", messages || prompt("The exact words that people will get.")],
        ["Turning It Off", prose(input.turnOff) ?? prompt("When does it end, and who ends it?")],
      ],
      input.language ?? languageOf(title, input.step, input.message, input.turnOff),
    );
    const { result: path } = await change(await context.workspace(), (tx) => {
      const created = createRecord(tx, PLAYBOOK, parts, { fields, body });
      addLink(tx, push.path, "linked_playbooks", created);
      return created;
    });
    return { path, text: `Created ${path}. It needs approval before it goes live.`, data: { push: push.path } };
  },
});
