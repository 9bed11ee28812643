import type { Finding } from "../../base/findings.ts";
import type { Link } from "../links/link.ts";

/** What the index keeps of one Markdown file. */
export interface Entry<Facts = unknown> {
  path: string;
  /** Absent for a file that no kind claims. */
  kind?: string;
  title: string;
  status?: string;
  /** A sealable record that is marked `status: draft`, is empty or has errors. It is not sealed in that state. */
  draft?: true;
  /** The file is no text, its frontmatter is broken, or it has merge markers. Its findings say which. */
  unreadable?: true;
  /** From the kind's inspector. Absent when it is unreadable. Under a broken seal, the sealed parts are read as sealed. */
  facts?: Facts;
  /** From the inspector too: the path of the file that it is about. */
  subject?: string;
  links: Link[];
  /** What the file shows on its own. */
  findings: Finding[];
}
