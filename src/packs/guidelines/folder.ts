export const FOLDER = "governance/variables";
export const PROPOSALS_FILE = "governance-learning-proposals.json";

export function pathOf(name: string): string {
  return `${FOLDER}/${name}.md`;
}

/** Whether a file name in the folder is a guideline's. Drafts start with `_`. */
export function isGuidelineFile(file: string): boolean {
  return /^[^_./\\][^/\\]*\.md$/.test(file) && file.toLowerCase() !== "readme.md";
}
