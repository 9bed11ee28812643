import { dayInPath, dayOf } from "../../base/dates.ts";
import { sectionText } from "../../base/markdown/sections.ts";
import type { Happening } from "../../pack-api/overview.ts";
import type { Catalog } from "../../records/catalog/catalog.ts";
import type { Entry } from "../../records/catalog/entry.ts";
import { DEFAULT_LOG, type Kind } from "../../records/kinds/kind.ts";
import { hasEnded } from "../../records/kinds/lifecycle.ts";
import { readRecord } from "../../records/read-record.ts";

/** What happened in the kinds that the config declares. One that takes the place of a pack's kind is left to the pack. */
export function ownHappenings(catalog: Catalog, packKinds: readonly string[]): Happening[] {
  return catalog.workspace.kinds
    .filter(({ declared, name }) => declared && !packKinds.includes(name))
    .flatMap((kind) =>
      catalog
        .ofKind(kind.name)
        .filter(({ path, unreadable }) => !unreadable && catalog.standing(path) !== "void")
        .flatMap((entry) => happeningsOf(catalog, kind, entry)),
    );
}

/** Its start, by its `date` or its file's name, and each dated line of its log. */
function happeningsOf(catalog: Catalog, kind: Kind, { path, title }: Entry): Happening[] {
  const { fields, text } = readRecord(catalog.workspace.root, path);
  const log = sectionText(text, kind.log ?? DEFAULT_LOG) ?? "";
  const logged = [...log.matchAll(/^[-*+] +(\d{4}-\d\d-\d\d): (.*)/gm)].map(([, on = "", detail = ""]): Happening => {
    const status = /^Status: (.+?)\.(?: |$)/.exec(detail)?.[1];
    return { what: hasEnded(kind.lifecycle, status) ? "ended" : "noted", title, path, on, detail };
  });
  const on = dayOf(fields.date) ?? dayInPath(path);
  const detail = kind.name.replace(/^declared /, "");
  return on ? [{ what: "started", title, path, on, detail }, ...logged] : logged;
}
