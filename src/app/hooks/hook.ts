import type { Session } from "../../guard/session.ts";
import type { Host } from "../../hosts/host.ts";

/** What every event's handler is given. It has at least one workspace in `roots`. */
export interface Hook extends Session {
  host: Host;
  pluginRoot?: string;
  now(): Date;
}
