import { dayInPath } from "../../base/dates.ts";
import { stemOf } from "../../base/files/paths.ts";
import { skill } from "../../pack-api/skill.ts";
import type { Catalog } from "../../records/catalog/catalog.ts";
import { recordsMatching } from "../../records/find-record.ts";
import { sealableRecords } from "../cli/sealable-path.ts";
import { type Hide, namesPrivate } from "./hide-private.ts";
import type { Records } from "./report.ts";

const LAST_WORD = /(?:'(?:[^']|'\\'')*'|\S+)$/;
/** What stands in double quotes as it is, in every shell. */
const QUOTABLE = /^[\p{L}\p{N}][^"$`\\!%“”„\p{C}]{0,69}$/u;
const HASHED = /_(?=[a-f]*\d)[\da-f]{8,}(?![^_./-])/;
const BY_SEAL = /^onrecord (restore|seal) /;

/** The last word of a command, without its quotes. */
export function lastWordOf(command: string): string {
  return (LAST_WORD.exec(command)?.[0] ?? "").replace(/^'(.*)'$/s, "$1").replaceAll("'\\''", "'");
}

type Named = { path: string; title: string };

const foldedNames = new WeakMap<readonly Named[], string[]>();
const folded = (text: string): string => text.normalize("NFC").toLowerCase();

/** A lookup is slow, and there is one for each command, so it gets only the records that have the name in them. */
function mayMatch(among: readonly Named[], name: string): Named[] {
  const names = foldedNames.get(among) ?? among.map(({ path, title }) => folded(`${path}\n${title}`));
  foldedNames.set(among, names);
  const wanted = stemOf(folded(name));
  return among.filter((_, at) => names[at]?.includes(wanted));
}

export type Shorten = (command: string, path?: string) => string;

/** Gives the function that names a command's record by its title, where the command would find that record and no other. */
export function commandShortener(catalog: Catalog, records: Records, hide: Hide): Shorten {
  let sealable: Named[] | undefined;
  const searchedBy = (command: string, path: string): readonly Named[] => {
    if (BY_SEAL.test(command)) {
      sealable ??= sealableRecords(catalog);
      return sealable;
    }
    const entry = catalog.get(path);
    const kind = entry && catalog.kind(entry);
    // A skill looks for a title among its own records. It needs the path of any other.
    const own = kind?.name === "decision" ? "think" : kind?.command;
    return kind && own && command.startsWith(`${skill(own)} `) ? catalog.ofKind(kind.name) : [];
  };
  const nameAmong = (among: readonly Named[], path: string): string | undefined => {
    const slug = records.hasPrivateName(path)
      ? undefined
      : stemOf(path).replace(/^\d{4}-\d\d-\d\d[-_]([\da-f]{12}_)?/, "");
    return [records.titleOf(path), slug, dayInPath(path)].find((name) => {
      if (!name || !QUOTABLE.test(name) || namesPrivate(name, hide)) return false;
      const [found, other] = recordsMatching(mayMatch(among, name), name);
      return found?.path === path && !other;
    });
  };
  const shorten: Shorten = (command, path) => {
    if (!path || lastWordOf(command) !== path) return command;
    if (command.startsWith("onrecord check ") && HASHED.test(path)) return "onrecord check";
    const among = searchedBy(command, path);
    const name = among.length > 0 ? nameAmong(among, path) : undefined;
    return name ? command.replace(LAST_WORD, () => `"${name}"`) : command;
  };
  const known = new Map<string, string>();
  return (command, path) => {
    const short = known.get(command) ?? shorten(command, path);
    known.set(command, short);
    const word = lastWordOf(short);
    const givesAway = path?.includes(word) ? records.hasPrivateName(path) : namesPrivate(word, hide);
    return givesAway ? "onrecord status --all" : short;
  };
}
