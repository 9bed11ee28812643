import type { Source } from "../../../copy/check-numbers.ts";
import { passageOf } from "../../../copy/passage.ts";
import type { Role } from "../../../pack-api/offers/must-show.ts";
import { evidencePaths, readContextFiles, rolesOf } from "../../../pack-api/offers/read-context.ts";
import { resolveContext } from "../../../pack-api/offers/resolve-context.ts";
import { PRIVATE_NOTES } from "../kinds.ts";
import type { Library } from "../library/library.ts";

interface MemoryPart {
  /** The word that `post remember` and `post memory` take. */
  name: string;
  path: string;
  heading: string;
  /** Whether a post's claims may rest on it. */
  isEvidence: boolean;
  /** What an interview asks when the part is empty. */
  question: string;
}

export const MEMORY_PARTS = [
  {
    name: "identity",
    path: "core/identity.md",
    heading: "Identity",
    isEvidence: true,
    question: "What do you do, for whom, and what do you want to be known for?",
  },
  {
    name: "voice",
    path: "core/voice.md",
    heading: "Voice",
    isEvidence: false,
    question: "Can you paste something you wrote that sounds like you, and something that does not?",
  },
  {
    name: "story",
    path: "core/story-bank.md",
    heading: "Story bank",
    isEvidence: true,
    question: "When did something at work last change your mind? Where were you, and what happened?",
  },
  {
    name: "proof",
    path: "core/proof-ledger.md",
    heading: "Proof ledger",
    isEvidence: true,
    question: "Which number about your work could you show a doubter, and where does it come from?",
  },
  {
    name: "win",
    path: "core/wins-ledger.md",
    heading: "Wins ledger",
    isEvidence: true,
    question: "What went well lately, for you or a customer, and may it be told in public?",
  },
  {
    name: "answer",
    path: "core/answer-bank.md",
    heading: "Answer bank",
    isEvidence: true,
    question: "What do people keep asking you, and what do you tell them?",
  },
  {
    name: "private",
    path: PRIVATE_NOTES,
    heading: "Not for posts",
    isEvidence: false,
    question: "Which names, numbers or subjects must stay out of your posts?",
  },
] as const satisfies readonly MemoryPart[];

export const PART_NAMES = MEMORY_PARTS.map(({ name }) => name);

export function partNamed(name: (typeof PART_NAMES)[number]): MemoryPart {
  return MEMORY_PARTS[PART_NAMES.indexOf(name)] as MemoryPart;
}

export interface MemoryFile extends Source {
  part: string;
  isEvidence: boolean;
  /** Set for the files that the business shares. */
  role?: Role;
  /** With its frontmatter, so that its lines are the file's. */
  whole: string;
}

/** Every file of memory that has something in it: the library's, then the business's voice, offers and proof. */
export function readMemory(library: Library): MemoryFile[] {
  const { workspace, here } = library;
  const files = MEMORY_PARTS.flatMap(({ name, path, isEvidence }) => {
    const read = (root: string, own: string[]): MemoryFile[] => {
      const roles = businessFiles(root, name);
      return readContextFiles(root, [...own, ...roles.keys()]).map(({ path, text: whole }) => {
        return { part: name, path, isEvidence, role: roles.get(path), whole, text: passageOf(path, whole).text.trim() };
      });
    };
    const own = read(workspace.root, [path]).map((file) => ({ ...file, path: library.displayPath(file.path) }));
    return here && library.isElsewhere ? [...own, ...read(here.root, [])] : own;
  });
  return [...new Map(files.map((file) => [file.path, file])).values()].filter(({ text }) => hasContent(text));
}

function businessFiles(root: string, part: string): Map<string, Role | undefined> {
  if (part === "private") return new Map([[PRIVATE_NOTES, undefined]]);
  if (part !== "voice" && part !== "proof") return new Map();
  const context = resolveContext(root);
  if (part === "voice") return new Map(context.files.voice ? [[context.files.voice, "voice"]] : []);
  const contexts = [context, ...context.offers.map((offer) => resolveContext(root, offer))];
  return new Map(
    contexts.flatMap((each) => {
      const roles = rolesOf(each);
      return evidencePaths(each).map((path) => [path, roles.get(path)] as const);
    }),
  );
}

/** A template that nobody has filled in has only headings and comments. */
function hasContent(text: string): boolean {
  return /[\p{L}\p{N}]/u.test(text.replace(/<!--[\s\S]*?(?:-->|$)|^#{1,6} .*/gm, ""));
}
