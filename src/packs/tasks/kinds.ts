import type { Kind } from "../../core/records/kind.ts";

export const KINDS: readonly Kind[] = [
  { name: "brief", globs: [".agents/tasks/*/brief.md"], seal: { frozen: ["file"] } },
  { name: "journal", globs: [".agents/tasks/*/journal.md"], verbatim: true, seal: { appendOnly: ["file"] } },
];
