const signed = (sign: string, text: string) => sign + text.replace(/\n$/, "").replaceAll("\n", `\n${sign}`);

/** Codex's patch format. Each part is about one file. */
export const patchOf = (...parts: string[]) => ["*** Begin Patch", ...parts, "*** End Patch"].join("\n");
export const adding = (path: string, text: string) => `*** Add File: ${path}\n${signed("+", text)}`;
export const deleting = (path: string) => `*** Delete File: ${path}`;
export const replacing = (path: string, lines: string, put: string) =>
  `*** Update File: ${path}\n@@\n${signed("-", lines)}\n${signed("+", put)}`;
/** Codex moves no file without a change to it. */
export const moving = (from: string, to: string) => `*** Update File: ${from}\n*** Move to: ${to}\n@@\n+`;
export const typedInShell = (patch: string) => `apply_patch <<'EOF'\n${patch}\nEOF`;
