import { readFileSync } from "node:fs";

/** The plugin and its marketplace have one name on every route, so a second install replaces the first. */
export const NAME = "onrecord";
export const PLUGIN_ID = `${NAME}@${NAME}`;

/** From whichever marketplace. */
export const isOurId = (id: string): boolean => id.startsWith(`${NAME}@`);

/** Whether a host's settings have a switch for the plugin. It needs no parser, and holds for a broken file too. */
export function mentionsPlugin(settings: string): boolean {
  try {
    return new RegExp(`^[^#\\n]*["']${NAME}@[\\w.-]+["']`, "m").test(readFileSync(settings, "utf8"));
  } catch {
    return false;
  }
}
