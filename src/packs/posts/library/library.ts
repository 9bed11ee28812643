import { join } from "node:path";
import { Refusal, UsageError } from "../../../base/errors.ts";
import { realPath, stemOf } from "../../../base/files/paths.ts";
import { shellWord } from "../../../base/text/words.ts";
import type { Passage } from "../../../copy/passage.ts";
import type { VerbContext } from "../../../pack-api/verbs/context.ts";
import { recordArgument } from "../../../pack-api/verbs/verb.ts";
import { type Catalog, loadCatalog } from "../../../records/catalog/catalog.ts";
import type { Entry } from "../../../records/catalog/entry.ts";
import { requireUsable, type Usable } from "../../../records/find-record.ts";
import type { Kind } from "../../../records/kinds/kind.ts";
import type { ParsedRecord } from "../../../records/parse-record.ts";
import { readRecord } from "../../../records/read-record.ts";
import { rootsAround } from "../../../records/state-folder.ts";
import type { Workspace } from "../../../records/workspace.ts";
import { liveEntries } from "../progress.ts";
import { chosenLibrary, readSetting } from "./setting.ts";

/** The workspace that holds the user's posts. A personal library is a workspace too, so it has its own seals. */
export class Library {
  readonly workspace: Workspace;
  readonly isElsewhere: boolean;

  constructor(
    readonly catalog: Catalog,
    /** The workspace that the verb was run in, whose business files are shared with the library. */
    readonly here: Workspace | undefined,
    /** Its catalog, for its decisions. */
    readonly hereCatalog?: Catalog,
  ) {
    this.workspace = catalog.workspace;
    this.isElsewhere = this.workspace.root !== here?.root;
  }

  /** A library path as the user can open it from where they are. */
  displayPath(path: string): string {
    return this.isElsewhere ? join(this.workspace.root, path) : path;
  }

  /** Loads the catalog again. Call it inside a change, where no other writer can get in between. */
  async reloaded(): Promise<Library> {
    return new Library(await loadCatalog(this.workspace), this.here, this.hereCatalog);
  }

  read(path: string): ParsedRecord {
    return readRecord(this.workspace.root, path);
  }

  /** The records of a kind that are not void and could be read. */
  all<Facts>(kind: Kind): Usable<Facts>[] {
    return liveEntries<Facts>(this.catalog, kind).filter((entry): entry is Usable<Facts> => !!entry.facts);
  }

  /** A draft's text, with the path and line that findings about it should give. */
  passageOf({ path, body, bodyLine }: ParsedRecord): Passage {
    return { path: this.displayPath(path), text: body, line: bodyLine };
  }

  /** Reads a record that the runner did not look up, behind the same gate. */
  readUsable(entry: Entry): ParsedRecord {
    return this.read(requireUsable(this.catalog, entry, { isElsewhere: this.isElsewhere }).path);
  }

  /** The record that a draft names. Unlike what a user types, its id must match exactly. */
  byId(kind: Kind, id: unknown): ParsedRecord {
    const entry = this.catalog.ofKind(kind.name).find(({ path }) => stemOf(path) === id);
    if (entry) return this.readUsable(entry);
    const fix = "Put that file back, or save the text again with `onrecord post draft IDEA FILE`.";
    throw new Refusal("missing-source", `The draft names the ${kind.name} ${id}, which does not exist.`, fix);
  }
}

export const libraryCatalog = async (context: VerbContext): Promise<Catalog> => (await openLibrary(context)).catalog;

/** An argument that names a record of the library. */
export function libraryRecord(kind: Kind, about = "Its id, path or title") {
  return { ...recordArgument(kind.name, { catalog: libraryCatalog }), about };
}

export async function openLibraryIfAny(
  context: VerbContext,
  setting = readSetting(context.env),
): Promise<Library | undefined> {
  const here = await context.workspaceIfAny();
  const chosen = chosenLibrary(setting, here?.root);
  const workspace = chosen === undefined || chosen === here?.root ? here : libraryAt(chosen, context);
  return workspace && new Library(await context.catalog(workspace), here, here && (await context.catalog(here)));
}

export async function openLibrary(context: VerbContext): Promise<Library> {
  const library = await openLibraryIfAny(context);
  if (library) return library;
  const fix = "Run `onrecord init --yes` here, or name your own with `onrecord post library DIR --everywhere`.";
  throw new UsageError("no-workspace", `${context.cwd} is in no workspace, and you have no library of posts.`, fix);
}

export function libraryAt(folder: string, context: VerbContext): Workspace {
  const root = realPath(folder);
  if (rootsAround(root)[0] === root) return context.workspaceAt(root);
  const fix = `Run \`onrecord init ${shellWord(root)} --yes\`, or choose another with \`onrecord post library DIR\`.`;
  throw new UsageError("no-library", `${root} is not a workspace, so it cannot hold a library and its seals.`, fix);
}
