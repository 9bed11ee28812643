// Runs when the hooks cannot: it needs no build and reads no seal, and asks only whether a file has one.
const { existsSync, realpathSync } = require("node:fs");
const { dirname, join, relative, resolve } = require("node:path");

const WRITE_TARGETS = /(?:>>?|\b(?:rm|mv|tee|truncate|sed\s+-i|\w+-(?:Content|Item))\b)([^;|&\n]*)/gi;
const PATCH_TARGETS = /^[ \t]*\*\*\* (?:\w+ File|Move to): (.+)/gm;

/** @param {string} file @returns {string[]} The folders around it that are workspaces. */
function rootsAround(file) {
  const above = dirname(file) === file ? [] : rootsAround(dirname(file));
  return existsSync(join(file, ".onrecord")) ? [file, ...above] : above;
}

/** @param {string} written */
function isSealed(written) {
  const file = existsSync(written) ? realpathSync(written) : written;
  return rootsAround(file).some((root) => {
    const path = relative(root, file);
    const seals = [join(".onrecord", "seals"), join(".onrecord", "local", "seals")];
    return seals.some((folder) => path.startsWith(folder) || existsSync(join(root, folder, `${path}.jsonl`)));
  });
}

/** @param {import("../src/hosts/payload.ts").Payload} payload @returns {string[]} */
function targetsOf({ tool_name: tool, tool_input: input }) {
  if (typeof input?.file_path === "string") return [input.file_path];
  const command = String(input?.command);
  const isPatch = tool === "apply_patch";
  const headers = isPatch || /apply_?patch/.test(command) ? [...command.matchAll(PATCH_TARGETS)] : [];
  const patched = headers.map(([, path = ""]) => path.trim());
  // What a patch writes into a file is no command.
  const script = isPatch ? "" : command.replace(/\*\*\* Begin Patch.*\*\*\* End Patch/s, "");
  const operands = [...script.matchAll(WRITE_TARGETS)].flatMap(
    ([, words]) => words?.match(/"[^"]*"|'[^']*'|\S+/g) ?? [],
  );
  return [...patched, ...operands.map((word) => word.replace(/^["']|["']$/g, ""))];
}

/**
 * A write to a sealed record is refused, and all other work goes on.
 * @param {string} word @param {import("../src/hosts/payload.ts").Payload} payload @param {unknown} error
 */
function fallback(word, payload, error) {
  const cause = `${error instanceof Error ? error.message : error}`
    .replace(/\s+/g, " ")
    .replace(/\.$/, "")
    .slice(0, 400);
  const cwd = typeof payload.cwd === "string" ? payload.cwd : process.cwd();
  const next = "`onrecord doctor` shows how to mend it.";
  if (word === "before-tool") {
    const sealed = targetsOf(payload).find((target) => isSealed(resolve(cwd, target)));
    const permissionDecisionReason = `${sealed} is sealed, and onrecord's guard failed, so this write cannot be checked: ${cause}. ${next} Other files can be written as usual.`;
    const denial = { hookEventName: "PreToolUse", permissionDecision: "deny", permissionDecisionReason };
    return sealed ? JSON.stringify({ hookSpecificOutput: denial }) : "";
  }
  // A plugin that cannot be built says so wherever the first session starts.
  const isWorthSaying = rootsAround(cwd).length > 0 || (word === "session-start" && /not built|needs Node/.test(cause));
  const systemMessage = `onrecord is not working, so changes to sealed records are not being undone: ${cause}. ${next}`;
  return isWorthSaying && !/^(prompt|before-read)$/.test(word) ? JSON.stringify({ systemMessage }) : "";
}

module.exports = { fallback };
