/** Where each type of lesson goes. The names are Personize's, so that its users' lessons stay in one place. */
export const TARGETS = {
  "bug-fix": { guideline: "known-bugs-and-workarounds", section: "Bug Fixes & Workarounds" },
  security: { guideline: "security-standards", section: "Security Patterns" },
  performance: { guideline: "performance-guidelines", section: "Performance Patterns" },
  pattern: { guideline: "engineering-standards", section: "Code Patterns & Conventions" },
  process: { guideline: "team-processes", section: "Process Improvements" },
  "api-change": { guideline: "api-migration-guide", section: "API Changes" },
  incident: { guideline: "incident-patterns", section: "Incident Resolutions" },
  custom: { guideline: undefined, section: "Lessons" },
} as const;

export type Category = keyof typeof TARGETS;

export const CATEGORIES = Object.keys(TARGETS) as Category[];
